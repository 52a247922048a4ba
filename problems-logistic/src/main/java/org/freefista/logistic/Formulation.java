package org.freefista.logistic;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.job.Totals;
import org.freefista.core.linear.LinearProblem;
import org.freefista.logistic.internal.Grid;
import org.freefista.logistic.internal.PenaltyScales;
import org.freefista.logistic.internal.Separation;

/** An objective on some data: the problems along l1, and what they share. It is immutable. */
final class Formulation {
  private final LogisticData data;
  private final LogisticObjective objective;
  private final LogisticLoss loss;
  private final PenaltyScales scales;
  private final double lossWeight;
  private final double nullIntercept;
  private final double l1Max;

  Formulation(LogisticData data, LogisticObjective objective) {
    this.data = data;
    this.objective = objective;
    lossWeight = objective.lossWeight(data.totalWeight());
    double[] weights = new double[data.rows()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = lossWeight * data.weights()[i];
    }
    loss = LogisticLoss.of(data.labels(), weights);
    nullIntercept =
        objective.hasIntercept()
            ? Math.log(data.classWeight(1)) - Math.log(data.classWeight(-1))
            : 0;
    double[] gradient = nullGradient();
    scales =
        objective.isStandardized()
            ? PenaltyScales.of(finite(data.standardDeviations()))
            : PenaltyScales.NONE;
    l1Max = scales.l1Max(gradient);
  }

  LogisticData data() {
    return data;
  }

  double l1Max() {
    return l1Max;
  }

  /** Returns the objective's l1, unless it is open. */
  OptionalDouble l1() {
    return objective.l1(l1Max);
  }

  /**
   * Returns the l1 at which the feature most correlated with the labels would enter on its own. It
   * lies far below l1_max if weaker features have much larger units.
   */
  double strongestEntry() {
    if (objective.isStandardized()) {
      return l1Max;
    }
    double[] gradient = nullGradient();
    double[] deviations = data.standardDeviations();
    double strongest = 0;
    double entry = l1Max;
    for (int j = 0; j < gradient.length; j++) {
      if (deviations[j] > 0 && Math.abs(gradient[j]) / deviations[j] > strongest) {
        entry = Math.abs(gradient[j]);
        strongest = entry / deviations[j];
      }
    }
    return entry;
  }

  Grid grid(int points) {
    long rows = Arrays.stream(data.weights()).filter(weight -> weight > 0).count();
    return Grid.of(l1Max, l1(), rows < data.matrix().columns(), points);
  }

  LinearProblem problem(double l1) {
    return scales.problem(loss, data.matrix(), l1, objective);
  }

  /** Returns the best point with every coefficient zero, which is the solution from l1_max up. */
  double[] nullPoint() {
    int features = data.matrix().columns();
    double[] point = new double[objective.hasIntercept() ? features + 1 : features];
    Arrays.fill(point, features, point.length, nullIntercept);
    return point;
  }

  /** Solves at one l1. */
  Result solve(Solver solver, double l1, SolveSettings settings) {
    // Starting at the solution keeps its zeros exact; another start would only approach them.
    SolveSettings started = l1 >= l1Max ? settings.withStart(nullPoint()) : settings;
    return l1 == 0 && objective.l2() == 0
        ? Separation.solve(
            solver, problem(0), started, lossWeight * lightestWeight(), this::margins)
        : solver.solve(problem(l1), started);
  }

  private double lightestWeight() {
    return Arrays.stream(data.weights()).filter(weight -> weight > 0).min().orElseThrow();
  }

  private DoubleSummaryStatistics margins(double[] solution) {
    int features = data.matrix().columns();
    double intercept = solution.length > features ? solution[features] : 0;
    double[] sums = new double[data.rows()];
    data.matrix().apply(Arrays.copyOf(solution, features), sums);
    return IntStream.range(0, sums.length)
        .filter(i -> data.weights()[i] > 0)
        .mapToDouble(i -> data.labels()[i] * (sums[i] + intercept))
        .summaryStatistics();
  }

  /** Turns a solution into a model. */
  LogisticFit fit(double l1, Result result) {
    int features = data.matrix().columns();
    double[] x = result.solution();
    LogisticModel model =
        LogisticModel.of(
            data.schema(), Arrays.copyOf(x, features), objective.hasIntercept() ? x[features] : 0);
    return new LogisticFit(model, l1, l1Max, Totals.of(result));
  }

  private double[] nullGradient() {
    double[] predictions = new double[data.rows()];
    double[] slopes = new double[data.rows()];
    double[] gradient = new double[data.matrix().columns()];
    Arrays.fill(predictions, nullIntercept);
    loss.slope(predictions, slopes);
    data.matrix().applyAdjoint(slopes, gradient);
    return finite(gradient);
  }

  /** A sum over a column is finite only if its entries are, which spares a pass to check them. */
  private double[] finite(double[] byFeature) {
    for (int j = 0; j < byFeature.length; j++) {
      if (!Double.isFinite(byFeature[j])) {
        throw new InvalidInputException(
            "Feature '"
                + data.schema().featureNames().get(j)
                + "' has a value that is NaN, infinite or too large to compute with. Mend or"
                + " rescale it.");
      }
    }
    return byFeature;
  }
}
