package org.freefista.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.AbstractAppender;
import org.apache.logging.log4j.core.config.Property;
import org.junit.jupiter.api.Test;

class RoundsTest extends OnSpark {
  /** The rounds are counted from the solver's log, which also shows that it reaches Spark's own. */
  @Test
  void aRoundOfTheTunedPathIsOneJob() {
    List<String> lines = new ArrayList<>();
    AbstractAppender appender =
        new AbstractAppender("rounds", null, null, false, Property.EMPTY_ARRAY) {
          @Override
          public void append(LogEvent event) {
            lines.add(event.getMessage().getFormattedMessage());
          }
        };
    appender.start();
    Logger logger =
        (Logger) LogManager.getLogger("org.freefista.solvers.internal.tuned.TunedSolve");
    logger.addAppender(appender);
    logger.setAdditive(false);
    logger.setLevel(Level.DEBUG);
    int before = jobsSoFar();
    try {
      Patients.estimator().setL1Fraction(0.01).fit(Patients.of(600, 5000, 0.02).frame(spark, 2));
    } finally {
      logger.removeAppender(appender);
    }
    assertThat(lines).hasSizeGreaterThan(2).allMatch(line -> line.startsWith("Round "));
    // Two jobs come first: caching the blocks, and their column sums.
    assertThat(jobsSoFar() - before).isEqualTo(lines.size() + 2);
  }
}
