package org.freefista.regression.internal.engine;

import java.util.Arrays;
import java.util.Objects;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Loggers;
import org.freefista.core.PluginException;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.job.JobContext;
import org.freefista.core.kernel.Kernels;
import org.freefista.regression.fit.Objective;
import org.freefista.regression.internal.rows.Backend;
import org.freefista.regression.internal.rows.Block;
import org.freefista.regression.internal.rows.Coefficients;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.regression.internal.rows.Formulation;
import org.jspecify.annotations.Nullable;

/**
 * An objective on some rows: its problems, and the model from which their path sets out.
 *
 * @param nullModel the best model with every penalised coefficient zero
 * @param l1Max the smallest l1 at which that model is the solution
 */
record Setup(Formulation formulation, Coefficients nullModel, double l1Max) {
  /** The error in l1_max is about the root of the null model's relative gap. */
  private static final double NULL_TOLERANCE = 1e-13;

  private static final long NULL_ITERATIONS = 20_000;

  /** Slopes that cancel to this share of their sizes show the intercepts to be the best. */
  private static final double FLAT = 1e-9;

  /**
   * Settles an objective.
   *
   * @param data rows in the variables of the recoding
   * @param moments those of the original features, needed only for standardising
   * @param context null to take the family's guess for the null model, with no solve
   */
  static Setup of(
      Dataset data,
      Objective objective,
      Recoding recoding,
      @Nullable Moments moments,
      @Nullable JobContext context) {
    Census census = Census.of(data);
    Formulation formulation =
        new Formulation(
            data.family(),
            data.classes().size(),
            data.rows().features(),
            objective.hasIntercept(),
            objective.lossWeight(census.total()),
            scales(data, objective, recoding, moments),
            objective.hasGroupedClasses() && data.outputs() > 1,
            objective.l2(),
            (1 - objective.alpha()) / objective.alpha());
    Coefficients model = guess(data, formulation, census);
    double[] gradient = gradient(data, formulation, model);
    if (context != null && (objective.unpenalized().length > 0 || !isFlat(formulation, gradient))) {
      model = solveNull(data, formulation, model, context);
      gradient = gradient(data, formulation, model);
    }
    double l1Max = 0;
    for (int j = 0; j < formulation.features(); j++) {
      l1Max = Math.max(l1Max, entry(formulation, gradient, j));
    }
    return new Setup(formulation, model, l1Max);
  }

  /**
   * Returns the l1 at which the feature most correlated with the labels would enter on its own. It
   * lies far below l1_max if the penalty favours weaker features for their units.
   */
  double strongestEntry(Dataset data) {
    double[] gradient = gradient(data, formulation, nullModel);
    Moments moments = Moments.of(data);
    double strongest = 0;
    double entry = l1Max;
    for (int j = 0; j < formulation.features(); j++) {
      double own = entry(formulation, gradient, j);
      double strength = own * formulation.scale(j) / moments.deviation(j);
      if (moments.deviation(j) > 0 && strength > strongest) {
        strongest = strength;
        entry = own;
      }
    }
    return entry;
  }

  private static double @Nullable [] scales(
      Dataset data, Objective objective, Recoding recoding, @Nullable Moments moments) {
    int[] free = objective.unpenalized();
    if (!objective.isStandardized() && free.length == 0 && recoding.features().length == 0) {
      return null;
    }
    double[] scales = new double[data.rows().features()];
    Arrays.fill(scales, 1);
    for (int j = 0; objective.isStandardized() && j < scales.length; j++) {
      double deviation = Objects.requireNonNull(moments).deviation(j);
      // Beside an intercept a constant feature's slope is rounding, which grows with its size.
      double constant = objective.hasIntercept() ? Math.max(1, Math.abs(moments.means()[j])) : 1;
      scales[j] = finite(deviation, data, j) > 0 ? deviation : constant;
    }
    for (int feature : free) {
      if (feature < 0 || feature >= scales.length) {
        throw new InvalidInputException(
            "Feature "
                + feature
                + " cannot be unpenalised: there are "
                + scales.length
                + ", from 0.");
      }
      scales[feature] = 0;
    }
    recoding.rescale(scales);
    return scales;
  }

  private static Coefficients guess(Dataset data, Formulation formulation, Census census) {
    int outputs = formulation.outputs();
    double[] intercepts =
        formulation.hasIntercept() ? data.family().intercepts(census.means()) : new double[outputs];
    if (intercepts.length != outputs) {
      throw new PluginException(
          "The family '" + data.family().name() + "' must give " + outputs + " intercepts.", null);
    }
    if (!Double.isFinite(Kernels.plain().sumAbs(intercepts))) {
      throw new InvalidInputException(
          "The family '"
              + data.family().name()
              + "' has no model for labels whose mean is "
              + census.meanLabel()
              + ", in all rows or in one fold's. Give more rows with other labels.");
    }
    return new Coefficients(formulation.features(), new int[0], new double[outputs][0], intercepts);
  }

  private static Coefficients solveNull(
      Dataset data, Formulation formulation, Coefficients start, JobContext context) {
    SolveSettings settings =
        SolveSettings.defaults()
            .withStart(start.point(formulation.hasIntercept()))
            .withTolerance(NULL_TOLERANCE)
            .withMaxIterations(NULL_ITERATIONS)
            .withMaxSeconds(context.settings().maxSeconds())
            .withCancellation(context.settings()::isCancelled);
    try (Backend.Session session = data.rows().open(formulation)) {
      Result result =
          Separation.solve(
              data, formulation, session, context.solver(), Formulation.PROHIBITIVE, settings);
      if (Separation.isProven(result)) {
        throw new InvalidInputException(
            "The unpenalised columns alone separate the classes, so their coefficients would grow"
                + " for ever. Name fewer in --unpenalized.");
      }
      if (result.work().iterations() >= NULL_ITERATIONS) {
        Loggers.of(Setup.class)
            .warn("The fit of the unpenalised terms did not end, so l1_max is approximate.");
      }
      return Coefficients.of(result.solution(), formulation.features(), formulation.outputs());
    }
  }

  /** Returns the loss's gradient: by coefficient, by intercept, and then the sum of |slopes|. */
  private static double[] gradient(Dataset data, Formulation formulation, Coefficients model) {
    int coefficients = formulation.outputs() * formulation.features();
    double[] gradient =
        data.rows().sum(coefficients + formulation.outputs() + 1, new Gradient(formulation, model));
    if (!Double.isFinite(gradient[gradient.length - 1])) {
      throw new InvalidInputException(
          "The labels or weights are too large to compute with. Rescale them.");
    }
    // A sum over a column is finite only if its entries are, which spares a pass to check them.
    for (int at = 0; at < coefficients; at++) {
      if (!Double.isFinite(gradient[at])) {
        throw notFinite(data, at % formulation.features());
      }
    }
    return gradient;
  }

  private record Gradient(Formulation formulation, Coefficients model)
      implements Backend.Task<double[]> {
    @Override
    public double[] apply(Block block) {
      int outputs = formulation.outputs();
      int rows = block.rows();
      double[] slopes = new double[outputs * rows];
      formulation.loss(block).slope(model.apply(block.matrix()), slopes);
      double[] products = new double[outputs * formulation.features()];
      block.matrix().applyAdjoint(slopes, outputs, products);
      double[] gradient = Arrays.copyOf(products, products.length + outputs + 1);
      for (int k = 0; k < outputs; k++) {
        for (int i = 0; i < rows; i++) {
          gradient[products.length + k] += slopes[k * rows + i];
        }
      }
      gradient[gradient.length - 1] = Kernels.plain().sumAbs(slopes);
      return gradient;
    }
  }

  private static boolean isFlat(Formulation formulation, double[] gradient) {
    int last = gradient.length - 1;
    double[] byIntercept = Arrays.copyOfRange(gradient, last - formulation.outputs(), last);
    return !formulation.hasIntercept()
        || Kernels.plain().sumAbs(byIntercept) <= FLAT * gradient[last];
  }

  /** Returns the l1 below which a feature would leave the null model; 0 if it has no penalty. */
  private static double entry(Formulation formulation, double[] gradient, int feature) {
    double size = 0;
    for (int k = 0; k < formulation.outputs(); k++) {
      double slope = Math.abs(gradient[k * formulation.features() + feature]);
      size = formulation.isGrouped() ? Math.hypot(size, slope) : Math.max(size, slope);
    }
    return formulation.scale(feature) == 0 ? 0 : size / formulation.scale(feature);
  }

  private static double finite(double value, Dataset data, int feature) {
    if (!Double.isFinite(value)) {
      throw notFinite(data, feature);
    }
    return value;
  }

  private static InvalidInputException notFinite(Dataset data, int feature) {
    return new InvalidInputException(
        "Feature '"
            + data.schema().featureNames().get(feature)
            + "' has a value that is NaN, infinite or too large to compute with. Mend or rescale"
            + " it.");
  }
}
