package org.freefista.poisson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PsfTest {
  /** Returns a Gaussian of 2 pixels around a place, wrapped at the edges. */
  private static double[] spot(int side, double x, double y) {
    return IntStream.range(0, side * side)
        .mapToDouble(
            i ->
                Math.hypot(
                    Math.IEEEremainder(i % side - x, side), Math.IEEEremainder(i / side - y, side)))
        .map(distance -> 900 * Math.exp(-distance * distance / 8))
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {31, 32})
  void aSampledGaussianOfAnyParityAndScaleHasItsWidth(int side) {
    Psf psf = Psf.sampled(side, side, spot(side, side / 2, side / 2));
    assertThat(psf.taps(4).sigma()).isCloseTo(2, within(1e-9));
    assertThat(Arrays.stream(psf.taps(4).values()).sum()).isCloseTo(1, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "31, 31", "16, 0", "19, 16", "16, 15"})
  void aPeakAwayFromTheCentreIsRefused(int x, int y) {
    assertThatThrownBy(() -> Psf.sampled(32, 32, spot(32, x, y)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(
            "peaks at x = " + x + ", y = " + y + ", far from its centre at x = 16");
  }

  @Test
  void anEvenPsfThatPeaksBetweenItsMiddlePixelsIsAccepted() {
    assertThat(Psf.sampled(32, 32, spot(32, 15.5, 15.5)).taps(4).sigma())
        .isCloseTo(2, within(1e-9));
  }

  @Test
  void negativeNoiseCountsAsZero() {
    assertThat(Psf.sampled(5, 1, new double[] {-1, 1, 6, 1, -2}).taps(1).values())
        .containsExactly(new double[] {0.125, 0.75, 0.125}, within(1e-15));
  }

  @Test
  void nonsenseIsRefused() {
    assertThatThrownBy(() -> Psf.sampled(2, 1, new double[2]))
        .hasMessageContaining("no pixel above 0");
    assertThatThrownBy(() -> Psf.sampled(2, 1, new double[] {1, Double.NaN}))
        .hasMessageContaining("x = 1, y = 0 is NaN");
    assertThatThrownBy(() -> Psf.sampled(2, 2, new double[3])).hasMessageContaining("2×2");
    assertThatThrownBy(() -> Psf.gaussian(Double.NaN)).isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> Psf.gaussian(110).taps(4)).hasMessageContaining("not in nm");
  }
}
