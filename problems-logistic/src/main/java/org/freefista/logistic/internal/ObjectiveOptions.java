package org.freefista.logistic.internal;

import java.util.List;
import org.freefista.core.InvalidInputException;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.logistic.LogisticObjective;

/** The options that describe a {@link LogisticObjective}. */
public final class ObjectiveOptions {
  static final Option<Double> L1 =
      Option.nonNegative(
          "l1",
          "The weight of the L1 penalty. With no penalty given, cross-validation chooses it.");
  static final Option<Double> L1_FRACTION =
      Option.nonNegative(
          "l1-fraction",
          "The L1 weight as a fraction of l1_max, at which all coefficients are zero.");
  public static final Option<Double> L2 = Option.nonNegative("l2", "The weight of the L2 penalty.");
  static final Option<Double> LOSS_WEIGHT =
      Option.positive(
          "loss-weight", "The factor on the summed loss, if not 1 over the sum of the weights.");
  static final Option<Boolean> NO_INTERCEPT = Option.flag("no-intercept", "Fit no intercept.");
  static final Option<Boolean> STANDARDIZE =
      Option.flag("standardize", "Penalise as if each column had a standard deviation of 1.");

  private ObjectiveOptions() {}

  public static List<Option<?>> all() {
    return List.of(L1, L1_FRACTION, L2, LOSS_WEIGHT, NO_INTERCEPT, STANDARDIZE);
  }

  public static LogisticObjective parse(Options options) {
    if (options.isGiven(L1) && options.isGiven(L1_FRACTION)) {
      throw new InvalidInputException(
          "--l1 and --l1-fraction both set the L1 penalty. Give one of them.");
    }
    LogisticObjective objective =
        LogisticObjective.defaults()
            .withL2(options.find(L2).orElse(0.0))
            .withIntercept(!options.get(NO_INTERCEPT))
            .withStandardizing(options.get(STANDARDIZE));
    if (options.isGiven(LOSS_WEIGHT)) {
      objective = objective.withLossWeight(options.get(LOSS_WEIGHT));
    }
    if (options.isGiven(L1_FRACTION)) {
      return objective.withL1Fraction(options.get(L1_FRACTION));
    }
    return options.isGiven(L1) ? objective.withL1(options.get(L1)) : objective;
  }

  static boolean setsL1(Options options) {
    return options.isGiven(L1) || options.isGiven(L1_FRACTION);
  }
}
