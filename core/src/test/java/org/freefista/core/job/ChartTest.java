package org.freefista.core.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ChartTest {
  @Test
  void evenValuesFillRoundBarsEvenly() {
    double[] values = new double[100];
    Arrays.setAll(values, i -> 99 - i);
    Chart.Line bars = bars(values);
    assertThat(bars.x()).hasSize(20).startsWith(2.5, 7.5).endsWith(97.5);
    assertThat(bars.y()).containsOnly(5);
  }

  @Test
  void aFarValueIsCountedWithoutFlatteningTheRest() {
    double[] values = new double[1000];
    Arrays.setAll(values, i -> i % 100);
    values[0] = 1e12;
    values[1] = Double.NaN;
    Chart.Line bars = bars(values);
    assertThat(bars.x()).hasSize(50).endsWith(99);
    assertThat(Arrays.stream(bars.y()).sum()).isEqualTo(999);
  }

  @Test
  void equalValuesMakeOneBarAndNoneMakeNone() {
    assertThat(bars(7, 7, 7).y()).containsExactly(3);
    assertThat(bars(0, 0).x()).containsExactly(0);
    assertThat(Chart.histogram("", "", "", new double[] {Double.NaN}).lines()).isEmpty();
  }

  /** Returns the centres and heights of a histogram's bars. */
  private static Chart.Line bars(double... values) {
    Chart.Line outlines = Chart.histogram("", "", "", values).lines().get(0);
    double[] centres = new double[outlines.x().length / 6];
    double[] heights = new double[centres.length];
    Arrays.setAll(centres, bar -> (outlines.x()[6 * bar + 1] + outlines.x()[6 * bar + 2]) / 2);
    Arrays.setAll(heights, bar -> outlines.y()[6 * bar + 1]);
    return new Chart.Line("", centres, heights);
  }
}
