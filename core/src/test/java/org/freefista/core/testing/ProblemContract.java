package org.freefista.core.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.freefista.core.Problem;
import org.freefista.core.check.Check;
import org.freefista.core.check.CheckReport;
import org.freefista.core.check.Checks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every problem must pass. Extend it once for each form of a problem, with small data. */
public abstract class ProblemContract {
  /** Returns a new instance of the problem. */
  protected abstract Problem problem();

  /** Returns the names of optional checks that may not be skipped, such as {@code gap}. */
  protected List<String> offers() {
    return List.of();
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2})
  protected void keepsTheProblemContract(long seed) {
    CheckReport report = Checks.problem(problem(), seed);
    report.assertPassed();
    List<String> passed =
        report.checks().stream()
            .filter(check -> check.verdict() == Check.Verdict.PASSED)
            .map(Check::name)
            .toList();
    assertTrue(passed.containsAll(offers()), () -> "Expected " + offers() + " in\n" + report);
  }
}
