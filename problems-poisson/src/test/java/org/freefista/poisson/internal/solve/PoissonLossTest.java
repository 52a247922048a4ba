package org.freefista.poisson.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoissonLossTest {
  private final PoissonLoss loss = new PoissonLoss(new double[] {4, 0}, new double[] {1, 1});

  @Test
  void followsItsFormulas() {
    double[] u = {1, 2};
    double[] out = new double[2];
    assertThat(loss.value(u)).isCloseTo(4 * Math.log(2) - 2 + 3, within(1e-14));
    loss.curvature(u, out);
    assertThat(out).containsExactly(1, 0);
    loss.slope(u, out);
    assertThat(out).containsExactly(-1, 1);
    // Fenchel's equality: ℓ(u) + ℓ*(ℓ′(u)) = ⟨u, ℓ′(u)⟩.
    assertThat(loss.value(u) + loss.conjugate(out)).isCloseTo(1, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.999, -0.15, -0.147, -0.01, 0.01, 0.173, 0.175, 50})
  void divergenceIsExactOnBothSidesOfTheSeries(double e) {
    assertThat(loss.divergence(new double[] {1, 2}, new double[] {2 * e, 7}))
        .isCloseTo(4 * (e - Math.log1p(e)), withinPercentage(1e-10));
  }

  @Test
  void divergenceKeepsItsDigitsForATinyChange() {
    assertThat(loss.divergence(new double[] {1, 2}, new double[] {2e-14, 0}))
        .isCloseTo(2e-28, withinPercentage(1e-10));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, -1.001, -5, -1000})
  void nothingIsFiniteOutsideTheDomain(double outside) {
    double[] u = {outside, 0};
    double[] slopes = new double[2];
    loss.slope(u, slopes);
    double[] results = {
      slopes[0],
      loss.value(u),
      loss.divergence(u, new double[] {-0.01, 0}),
      loss.divergence(new double[2], u)
    };
    assertThat(Arrays.stream(results).filter(Double::isFinite)).isEmpty();
  }

  @Test
  void aPixelWithNoPhotonHasNoEdgeToItsDomain() {
    assertThat(loss.value(new double[] {3, -3})).isEqualTo(-2);
  }
}
