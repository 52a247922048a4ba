package org.freefista.core.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.freefista.core.Status;
import org.freefista.core.Work;
import org.junit.jupiter.api.Test;

/** Sums of solves. */
class TotalsTest {
  @Test
  void theWorstStatusStandsAndAGapNeedsEveryPart() {
    Totals good =
        new Totals(Status.CONVERGED, "good", 1, OptionalDouble.of(0.25), new Work(1, 2, 3, 4));
    Totals late =
        new Totals(Status.BUDGET, "late", 2, OptionalDouble.empty(), new Work(10, 20, 30, 40));
    assertThat(Totals.NONE.plus(good)).isEqualTo(good);
    assertThat(good.plus(good).gap()).hasValue(0.5);
    assertThat(good.plus(late).plus(good))
        .isEqualTo(
            new Totals(Status.BUDGET, "late", 4, OptionalDouble.empty(), new Work(12, 24, 36, 48)));
  }
}
