package org.freefista.regression.internal.engine;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.freefista.core.SolveSettings;
import org.freefista.core.job.JobContext;
import org.freefista.core.kernel.Kernels;
import org.freefista.regression.fit.Fit;
import org.freefista.regression.fit.Objective;
import org.freefista.regression.internal.rows.Backend;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.regression.model.Model;
import org.freefista.tables.schema.Column;
import org.jspecify.annotations.Nullable;

/**
 * An objective on all rows, in the variables in which it is solved.
 *
 * @param recoded the rows with their own weights, from which folds are cut
 * @param data the same rows with the weights of the objective
 * @param census that of the rows with their own weights
 */
record Whole(
    Dataset recoded,
    Dataset data,
    Census census,
    Objective objective,
    Recoding recoding,
    Setup setup) {
  /**
   * Measures the rows, and settles the objective on them.
   *
   * @param context null to solve nothing, at the price of a rough l1_max
   */
  static Whole of(
      Dataset given, Objective objective, boolean recode, @Nullable JobContext context) {
    Census census = Census.of(given);
    Moments moments = null;
    Recoding recoding = Recoding.NONE;
    if (objective.isStandardized() || (recode && objective.hasIntercept())) {
      Backend rows = weighted(given, census, objective).rows();
      moments = Moments.of(rows, census.total(), objective.isStandardized());
      recoding = recode ? Recoding.of(given, census, moments, objective) : recoding;
    }
    Dataset recoded = recoding.apply(given);
    Dataset data = weighted(recoded, census, objective);
    Setup setup = Setup.of(data, objective, recoding, moments, context);
    return new Whole(recoded, data, census, objective, recoding, setup);
  }

  /** Returns rows with their classes balanced as in a census, if the objective asks for that. */
  static Dataset weighted(Dataset data, Census census, Objective objective) {
    return objective.hasBalancedClasses() && !data.classes().isEmpty()
        ? census.balance(data)
        : data;
  }

  /** Returns the objective's l1, unless it is open. */
  OptionalDouble l1() {
    return objective.l1(setup.l1Max());
  }

  Grid grid(int points) {
    return Grid.of(setup.l1Max(), l1(), census.rows() < data.rows().features(), points);
  }

  /** Returns settings whose start, if they have one, is in the variables of the solves. */
  SolveSettings recoded(SolveSettings settings) {
    int width = data.rows().features();
    int dimension = data.outputs() * (width + (objective.hasIntercept() ? 1 : 0));
    double[] start = settings.start().orElse(null);
    return start == null || start.length != dimension
        ? settings
        : settings.withStart(recoding.apply(start, width, data.outputs()));
  }

  /** Turns a solution into a model in the original units. */
  Fit fit(Follower.Step step) {
    int outputs = data.outputs();
    double[][] coefficients = new double[outputs][];
    double[] intercepts = new double[outputs];
    for (int k = 0; k < outputs; k++) {
      coefficients[k] = step.solution().dense(k);
      intercepts[k] = recoding.undo(coefficients[k], step.solution().intercepts()[k]);
    }
    if (objective.hasIntercept() && objective.unpenalized().length > 0) {
      centreFreeLevels(coefficients, intercepts);
    }
    if (outputs > 1 && ignoresCommonShift()) {
      centre(intercepts, 0, outputs);
      for (int feature : objective.unpenalized()) {
        double[] across = new double[outputs];
        Arrays.setAll(across, k -> coefficients[k][feature]);
        centre(across, 0, outputs);
        for (int k = 0; k < outputs; k++) {
          coefficients[k][feature] = across[k];
        }
      }
    }
    Model model = Model.of(data.schema(), data.family(), data.classes(), coefficients, intercepts);
    return new Fit(
        model, step.l1(), setup.formulation().l2(step.l1()), setup.l1Max(), step.totals());
  }

  /** If so, terms with no penalty are settled only up to that shift, and are made to sum to 0. */
  private boolean ignoresCommonShift() {
    double[] outputs = new double[data.outputs()];
    double[] before = data.family().predict(outputs, 1);
    Arrays.fill(outputs, 1);
    return Arrays.equals(before, data.family().predict(outputs, 1));
  }

  /** The levels of a text add up to the intercept's column, so with no penalty they sum to 0. */
  private void centreFreeLevels(double[][] coefficients, double[] intercepts) {
    int first = 0;
    for (Column column : data.schema().columns()) {
      int end = first + column.featureCount();
      boolean free = column.type() == Column.Type.TEXT && end > first;
      for (int j = first; j < end; j++) {
        free &= setup.formulation().scale(j) == 0;
      }
      for (int k = 0; free && k < intercepts.length; k++) {
        intercepts[k] += centre(coefficients[k], first, end);
      }
      first = end;
    }
  }

  /** Takes their mean from a range of values, and returns it. */
  private static double centre(double[] values, int from, int to) {
    double mean = Kernels.plain().sum(Arrays.copyOfRange(values, from, to)) / (to - from);
    for (int k = from; k < to; k++) {
      values[k] -= mean;
    }
    return mean;
  }
}
