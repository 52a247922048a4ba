package org.freefista.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.solvers.KnownFit.Shape;
import org.freefista.solvers.KnownFit.Units;

/** A verdict is true, and depends neither on the units of F and x nor on a constant in F. */
class StoppingLawsTest {
  private static final SolveSettings SHORT = SolveSettings.defaults().withMaxIterations(20_000);
  private static final Map<String, Solver> SOLVERS = new HashMap<>();

  @Provide
  Arbitrary<Units> units() {
    return Combinators.combine(
            Arbitraries.integers().between(-20, 20), Arbitraries.integers().between(-10, 10))
        .as((f, x) -> new Units(Math.pow(10, f), Math.pow(10, x)));
  }

  @Provide
  Arbitrary<Double> constants() {
    return Arbitraries.of(0.0, 1e3, -1e6, 1e9, 1e13);
  }

  @Provide
  Arbitrary<String> searching() {
    return Arbitraries.of(
        "auto",
        "free-fista",
        "fista-adabt",
        "fista-function-restart",
        "fista-gradient-restart",
        "fista-monotone");
  }

  @Provide
  Arbitrary<String> withBounds() {
    return Arbitraries.of(
        "auto", "free-fista", "fista", "fista-restart", "forward-backward", "pogm", "fista-greedy");
  }

  private static Result solved(
      String method, KnownFit fit, Problem problem, Units units, SolveSettings settings) {
    Result result = SOLVERS.computeIfAbsent(method, Methods::named).solve(problem, settings);
    double excess = fit.relativeExcess(result.solution(), units);
    assertThat(result.status()).as(result.message()).isEqualTo(Status.CONVERGED);
    assertThat(excess).isLessThan(1e-4);
    assertThat(result.gap().orElse(Double.POSITIVE_INFINITY) / (units.f() * fit.fall()))
        .isGreaterThan(excess - 1e-13);
    return result;
  }

  @Property(tries = 400, seed = "13")
  void aLinearProblemIsProvenInAnyUnits(
      @ForAll long seed,
      @ForAll Shape shape,
      @ForAll boolean exact,
      @ForAll("units") Units units,
      @ForAll("withBounds") String method) {
    KnownFit fit = new KnownFit(seed, shape, exact);
    assertThat(solved(method, fit, fit.linear(units), units, SHORT).proven()).isTrue();
  }

  @Property(tries = 400, seed = "13")
  void lambdasAreSolvedInAnyUnitsAndProvenOnABoundedSet(
      @ForAll long seed,
      @ForAll Shape shape,
      @ForAll boolean exact,
      @ForAll("units") Units units,
      @ForAll("constants") double constant,
      @ForAll("searching") String method) {
    KnownFit fit = new KnownFit(seed, shape, exact);
    Result result = solved(method, fit, fit.lambdas(units, constant), units, SHORT);
    if (shape != Shape.WIDE_BOX) {
      assertThat(result.proven()).isEqualTo(shape == Shape.BOX || shape == Shape.SIMPLEX);
    }
    assertThat(result.message()).contains(result.proven() ? "proves" : "estimate");
  }

  @Property(tries = 200, seed = "13")
  void unitsAndConstantsChangeTheWorkOfAutoLittle(
      @ForAll long seed,
      @ForAll Shape shape,
      @ForAll boolean exact,
      @ForAll("units") Units units,
      @ForAll("constants") double constant) {
    KnownFit fit = new KnownFit(seed, shape, exact);
    assertSimilarWork(fit, fit.linear(Units.NATURAL), fit.linear(units), units);
    assertSimilarWork(fit, fit.lambdas(Units.NATURAL, 0), fit.lambdas(units, constant), units);
  }

  private static void assertSimilarWork(KnownFit fit, Problem natural, Problem other, Units units) {
    double first = 10 + solved("auto", fit, natural, Units.NATURAL, SHORT).work().trials();
    double second = 10 + solved("auto", fit, other, units, SHORT).work().trials();
    assertThat(second / first).isBetween(0.2, 5.0);
  }

  @Property(tries = 200, seed = "13")
  void aStartAtTheMinimiserConverges(
      @ForAll long seed,
      @ForAll Shape shape,
      @ForAll boolean exact,
      @ForAll("units") Units units,
      @ForAll("searching") String method) {
    KnownFit fit = new KnownFit(seed, shape, exact);
    SolveSettings warm = SHORT.withStart(fit.minimiser(units));
    solved(method, fit, fit.linear(units), units, warm);
    solved(method, fit, fit.lambdas(units, 0), units, warm);
  }

  @Property(tries = 100, seed = "13")
  void aStepThatCannotGrowIsNeverMistakenForConvergence(
      @ForAll long seed,
      @ForAll Shape shape,
      @ForAll("units") Units units,
      @ForAll("constants") double constant) {
    KnownFit fit = new KnownFit(seed, shape, false);
    Result result =
        SOLVERS
            .computeIfAbsent("fista-armijo", Methods::named)
            .solve(fit.lambdas(units, constant), SHORT.withMaxIterations(1500));
    assertThat(result.converged() || units.f() < units.x() * units.x()).isTrue();
    assertThat(!result.converged() || fit.relativeExcess(result.solution(), units) < 1e-4).isTrue();
  }
}
