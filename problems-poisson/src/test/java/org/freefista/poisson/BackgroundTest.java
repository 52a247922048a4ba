package org.freefista.poisson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.freefista.poisson.internal.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackgroundTest {
  @ParameterizedTest
  @CsvSource({
    "0, 1, 1.0, 50",
    "10, 2000, 1.1, 20",
    "250, 2000, 1.1, 20",
    "80, 3000, 2.0, 10",
    "80, 500, 1.2, 100",
    "40, 300, 0.8, 1"
  })
  void isFoundAtAnyDensity(int molecules, double photons, double sigma, double background) {
    Simulator camera = new Simulator(70, 60, sigma, new Random(1));
    double[] frame = camera.expose(camera.scatter(molecules, photons), background);
    assertThat(Background.estimate(70, 60, frame)).isCloseTo(background, withinPercentage(15));
  }

  @Test
  void isExactWithoutNoiseWhateverAHotPixelHolds() {
    double[] frame = new double[100];
    frame[44] = 500;
    assertThat(Background.estimate(10, 10, frame)).isZero();
    assertThat(Background.estimate(1, 1, new double[] {7})).isEqualTo(7);
  }
}
