package org.freefista.app.internal.run;

import java.util.List;
import java.util.Optional;
import org.freefista.core.job.Listing;
import org.freefista.core.job.Outcome;

/** What a problem tells people of a run, beside its figures. */
public record Answer(Optional<String> headline, List<String> remarks, List<Listing> listings) {
  /** The answer of a run that only a program will read. */
  public static final Answer NONE = new Answer(Optional.empty(), List.of(), List.of());

  static Answer of(Outcome outcome) {
    return new Answer(
        outcome.headline(), List.copyOf(outcome.remarks()), List.copyOf(outcome.listings()));
  }
}
