package org.freefista.poisson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.freefista.imaging.blur.Grid;
import org.junit.jupiter.api.Test;

class LocalizerTest {
  private static final Tuning TUNING = new Tuning(1, 0, 0, 0.7, 50, 0.25);
  private final double[] solution = new double[40 * 24];

  private void light(int x, int y, double photons) {
    solution[40 * y + x] = photons;
  }

  private List<Localization> find(boolean periodic, Tuning tuning) {
    double[] visible = new double[solution.length];
    Arrays.fill(visible, 1);
    return new Localizer(new Grid(10, 6, 4, periodic), tuning).find(solution, visible);
  }

  @Test
  void nearPixelsMergeIntoTheirCentreOfMass() {
    light(4, 8, 300);
    light(6, 8, 100);
    light(10, 9, 400);
    assertThat(find(false, TUNING))
        .containsExactly(new Localization(1.25, 2.125, 400), new Localization(2.625, 2.375, 400));
  }

  @Test
  void faintSpotsAndFragmentsOfBrightOnesAreDropped() {
    light(4, 4, 1000);
    light(12, 4, 200);
    light(30, 4, 200);
    light(20, 20, 49);
    assertThat(find(false, TUNING)).extracting(Localization::x).containsExactly(1.125, 7.625);
    assertThat(find(false, new Tuning(1, 0, 0, 0.7, 0, 0))).hasSize(4);
  }

  @Test
  void onlyAPeriodicFrameMergesAcrossItsEdge() {
    light(0, 0, 100);
    light(39, 0, 300);
    assertThat(find(true, TUNING)).containsExactly(new Localization(9.9375, 0.125, 400));
    assertThat(find(false, TUNING)).hasSize(2);
  }
}
