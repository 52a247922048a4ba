package org.freefista.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Workers;
import org.freefista.logistic.family.LogisticFamily;
import org.freefista.logistic.family.MultinomialFamily;
import org.freefista.regression.Regression;
import org.freefista.regression.RegressionData;
import org.freefista.regression.family.Family;
import org.freefista.regression.family.LinearFamily;
import org.freefista.regression.family.PoissonFamily;
import org.freefista.regression.fit.Fit;
import org.freefista.regression.fit.Objective;
import org.freefista.solvers.FreeFista;

/**
 * A regression to be timed, with an intercept.
 *
 * @param data for several classes, with labels from 0
 * @param fraction l1 as a share of l1_max
 */
record Case(Dataset data, Kind kind, double[] exposures, double fraction, boolean standardized) {
  private static final Solver SOLVER = FreeFista.solver();

  /** The families, under glmnet's names. */
  enum Kind {
    GAUSSIAN(new LinearFamily()),
    BINOMIAL(new LogisticFamily()),
    POISSON(new PoissonFamily()),
    MULTINOMIAL(new MultinomialFamily()),
    GROUPED(new MultinomialFamily());

    @SuppressWarnings("ImmutableEnumChecker") // Families are stateless.
    private final Family family;

    Kind(Family family) {
      this.family = family;
    }
  }

  static Case of(Dataset data, Kind kind, double fraction, boolean standardized) {
    double[] ones = new double[data.rows()];
    Arrays.fill(ones, 1);
    return new Case(data, kind, ones, fraction, standardized);
  }

  String name() {
    return data.name() + ", " + kind.family.name() + (kind == Kind.GROUPED ? ", grouped" : "");
  }

  Objective objective() {
    return Objective.defaults()
        .withL1Fraction(fraction)
        .withStandardizing(standardized)
        .withGroupedClasses(kind == Kind.GROUPED);
  }

  /** Returns Free-FISTA's form, made afresh so that no layout is left from an earlier run. */
  RegressionData converted() {
    RegressionData rows = RegressionData.of(kind.family, data.matrix(), data.labels());
    return kind == Kind.POISSON ? rows.withExposures(exposures) : rows;
  }

  /** Fits at the fraction alone, or along a path that ends there. */
  List<Fit> fit(int points, double tolerance, Workers workers) {
    Regression regression =
        Regression.of(
            SOLVER, SolveSettings.defaults().withTolerance(tolerance).withWorkers(workers));
    return workers.call(
        () ->
            points == 1
                ? List.of(regression.fit(converted(), objective()))
                : regression.path(converted(), objective(), points));
  }

  /** Returns F with no code of any solver, so that all are judged alike. */
  double value(Fit fit) {
    int outputs = fit.model().outputs();
    double[][] x =
        IntStream.range(0, outputs).mapToObj(fit.model()::coefficients).toArray(double[][]::new);
    double loss = 0;
    double[] u = new double[outputs];
    for (int i = 0; i < data.rows(); i++) {
      for (int k = 0; k < outputs; k++) {
        u[k] = data.prediction(i, x[k], fit.model().intercept(k));
      }
      loss += loss(u, data.labels()[i], exposures[i]);
    }
    double penalty = 0;
    for (int j : fit.model().support()) {
      double size = 0;
      for (double[] coefficients : x) {
        size =
            kind == Kind.GROUPED
                ? Math.hypot(size, coefficients[j])
                : size + Math.abs(coefficients[j]);
      }
      penalty += size * (standardized ? data.deviation(j) : 1);
    }
    return loss / data.rows() + fit.l1() * penalty;
  }

  private double loss(double[] u, double y, double exposure) {
    return switch (kind) {
      case GAUSSIAN -> (u[0] - y) * (u[0] - y) / 2;
      case BINOMIAL -> Math.max(-y * u[0], 0) + Math.log1p(Math.exp(-Math.abs(u[0])));
      case POISSON ->
          exposure * Math.exp(u[0]) + (y > 0 ? y * (Math.log(y / exposure) - u[0] - 1) : 0);
      case MULTINOMIAL, GROUPED -> {
        double sum = 0;
        for (double output : u) {
          sum += Math.exp(output - u[(int) y]);
        }
        yield Math.log(sum);
      }
    };
  }
}
