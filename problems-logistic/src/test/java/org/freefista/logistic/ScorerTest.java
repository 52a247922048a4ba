package org.freefista.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ScorerTest {
  @Test
  void countsWeightsAndHalfOfEachTie() {
    Scorer scorer = new Scorer();
    scorer.add(-Math.log(3), -1, 2);
    scorer.add(-0.0, -1, 1);
    scorer.add(0.0, 1, 1);
    scorer.add(Math.log(3), 1, 1);
    Scores scores = scorer.scores().orElseThrow();
    assertThat(scores.auc()).isCloseTo(5.5 / 6, within(1e-15));
    assertThat(scores.accuracy()).isEqualTo(0.8);
    assertThat(scores.logLoss())
        .isCloseTo((3 * Math.log(4.0 / 3) + 2 * Math.log(2)) / 5, within(1e-15));
  }

  @Test
  void needsRowsAndForTheAucBothClasses() {
    Scorer scorer = new Scorer();
    assertThat(scorer.scores()).isEmpty();
    scorer.add(1, 1, 1);
    assertThat(scorer.scores().orElseThrow().auc()).isNaN();
  }

  /** Two uniform variables a half apart are in order with probability 7/8. */
  @Test
  void staysAccurateWithMoreRowsThanBins() {
    Scorer scorer = new Scorer();
    int count = 100_003;
    for (long i = 0; i < count; i++) {
      double spread = (i * 61_803 % count + 0.5) / count;
      scorer.add(spread - 0.7, -1, 1);
      scorer.add(spread - 0.2, 1, 1);
    }
    assertThat(scorer.scores().orElseThrow().auc()).isCloseTo(0.875, within(1e-6));
  }
}
