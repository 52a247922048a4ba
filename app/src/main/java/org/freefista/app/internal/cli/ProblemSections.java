package org.freefista.app.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freefista.app.internal.cli.Command.Section;
import org.freefista.core.option.Option;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.ProblemProvider;

/** A problem's own options, for the commands that take a problem. */
final class ProblemSections {
  private ProblemSections() {}

  /** Returns all options of the problem, if one is named. */
  static Section all(Catalog catalog, Optional<String> problem) {
    return new Section(
        "The problem",
        problem.map(name -> catalog.get(ProblemProvider.class, name).options()).orElse(List.of()));
  }

  /** Returns the options of the problem for a command that saves no solution. */
  static Section withoutOutputs(Catalog catalog, Optional<String> problem) {
    Section all = all(catalog, problem);
    List<Option<?>> kept = new ArrayList<>(all.options());
    kept.removeIf(option -> option.kind() == Option.Kind.OUTPUT_FILE && !option.isRequired());
    return new Section(all.heading(), kept);
  }
}
