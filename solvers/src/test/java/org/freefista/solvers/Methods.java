package org.freefista.solvers;

import java.util.List;
import java.util.stream.Stream;
import org.freefista.core.SolveSettings;
import org.freefista.core.StopCriterion;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.MethodProvider;
import org.freefista.core.spi.Provider;

/** The built-in methods, given L and μ where they need them. */
final class Methods {
  private static final List<String> CONSTANT_STEP =
      List.of(
          "forward-backward",
          "fista",
          "fista-restart",
          "fista-fixed-restart",
          "v-fista",
          "pogm",
          "fista-greedy");

  private Methods() {}

  static Stream<String> all() {
    return Catalog.discover().all(MethodProvider.class).stream().map(Provider::name);
  }

  static FreeFista named(String method) {
    return FreeFista.builder().method(method).build();
  }

  static FreeFista knowing(String method, double mu, double lipschitz) {
    FreeFista.Builder builder = FreeFista.builder().method(method);
    return CONSTANT_STEP.contains(method)
        ? builder.option("lipschitz", lipschitz).option("mu", mu).build()
        : builder.build();
  }

  /** Returns the settings of the paper's absolute test. */
  static SolveSettings mapping(double tolerance) {
    return tolerance(tolerance).withCriterion(StopCriterion.GRADIENT_MAPPING);
  }

  static SolveSettings tolerance(double value) {
    return SolveSettings.defaults().withTolerance(value);
  }
}
