package org.freefista.regression.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RankingTest {
  @Test
  void countsWeightsAndHalfOfEachTieAndNeedsBothClasses() {
    Ranking ranking = new Ranking();
    ranking.add(-1, false, 2);
    ranking.add(-0.0, false, 1);
    assertThat(ranking.area()).isNaN();
    ranking.add(0.0, true, 1);
    ranking.add(1, true, 1);
    assertThat(ranking.area()).isCloseTo(5.5 / 6, within(1e-15));
  }

  /** Two uniform variables a half apart are in order with probability 7/8. */
  @Test
  void staysAccurateInPiecesOfMoreRowsThanBins() {
    Ranking few = new Ranking();
    Ranking many = new Ranking();
    int count = 100_003;
    for (long i = 0; i < count; i++) {
      double spread = (i * 61_803 % count + 0.5) / count;
      (i < 100 ? few : many).add(spread - 0.7, false, 1);
      many.add(spread - 0.2, true, 1);
    }
    few.merge(many);
    assertThat(few.area()).isCloseTo(0.875, within(1e-6));
  }
}
