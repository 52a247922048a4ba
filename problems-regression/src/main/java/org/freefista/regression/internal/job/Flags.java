package org.freefista.regression.internal.job;

import java.nio.file.Path;
import java.util.List;
import org.freefista.core.option.Option;
import org.freefista.regression.internal.label.Roles;

/** The options of fitting, apart from those of reading. */
final class Flags {
  static final Option<String> FAMILY =
      Option.text(
              "family",
              "linear, logistic, multinomial, poisson or a plugin's, if not what the label"
                  + " suggests.")
          .withLabel("NAME");
  static final Option<Double> L1 =
      Option.nonNegative(
          "l1",
          "The weight of the L1 penalty. With no penalty given, cross-validation chooses it.");
  static final Option<Double> L1_FRACTION =
      Option.nonNegative(
          "l1-fraction",
          "The L1 weight as a fraction of l1_max, at which all coefficients are zero.");
  static final Option<Double> L2 = Option.nonNegative("l2", "The weight of the L2 penalty.");
  static final Option<Double> ALPHA =
      Option.number("alpha", "The elastic net: l2 follows l1, as l1 (1 - A) / A.")
          .where(
              value -> value > 0 && value <= 1,
              "above 0 and at most 1 (for a ridge, give 0.001, or --l2 alone)")
          .withLabel("A");
  static final Option<Double> LOSS_WEIGHT =
      Option.positive(
          "loss-weight", "The factor on the summed loss, if not 1 over the sum of the weights.");
  static final Option<Boolean> NO_INTERCEPT = Option.flag("no-intercept", "Fit no intercept.");
  static final Option<Boolean> STANDARDIZE =
      Option.flag("standardize", "Penalise as if each column had a standard deviation of 1.");
  static final Option<Boolean> NO_STANDARDIZE =
      Option.flag(
          "no-standardize", "Penalise a table's columns in their own units, as for LIBSVM.");
  static final Option<String> UNPENALIZED =
      Option.text("unpenalized", "Columns that are always in the model, with no penalty.")
          .withLabel("COLUMNS");
  static final Option<String> GROUP =
      Option.choice(
          "group", "Let a feature enter for all classes together or for none.", "classes");
  static final Option<Boolean> BALANCE_CLASSES =
      Option.flag("balance-classes", "Weight the rows so that each class counts the same.");
  static final Option<String> EXPOSURE =
      Option.text(Roles.EXPOSURE.name(), "The column of the time or size that each count covers.")
          .withLabel("COLUMN");
  static final Option<String> POSITIVE =
      Option.text("positive", "The positive class, if not the larger number or the later word.")
          .withLabel("VALUE");
  static final Option<Integer> PATH =
      Option.integer(
          "path", "Fit this many values of l1, from l1_max down to the one given.", 1, 10_000);
  static final Option<Integer> FOLDS = folds("10, or 5 from 2,000 rows on,");
  static final Option<String> FOLD_GROUPS =
      Option.text(
              Roles.GROUPS.name(),
              "The column, such as a subject, whose rows are held out together.")
          .withLabel("COLUMN");
  static final Option<Boolean> ONE_STANDARD_ERROR =
      Option.flag(
          "one-standard-error",
          "Choose the largest l1 within one standard error of the best held-out loss.");
  static final Option<Path> OUT = Option.outputFile("out", "Write the model here, as JSON.");
  static final Option<Path> COEFFICIENTS =
      Option.outputFile("coefficients", "Write the coefficient of every feature here, as CSV.");

  private Flags() {}

  static List<Option<?>> of(Defaults defaults) {
    return defaults == Defaults.LITERAL
        ? List.of(
            L1,
            L1_FRACTION,
            L2,
            LOSS_WEIGHT,
            NO_INTERCEPT,
            STANDARDIZE,
            PATH,
            folds("5"),
            ONE_STANDARD_ERROR,
            OUT,
            POSITIVE)
        : List.of(
            FAMILY,
            OUT,
            COEFFICIENTS,
            L1,
            L1_FRACTION,
            L2,
            ALPHA,
            UNPENALIZED,
            PATH,
            FOLDS,
            FOLD_GROUPS,
            ONE_STANDARD_ERROR,
            EXPOSURE,
            POSITIVE,
            BALANCE_CLASSES,
            GROUP,
            LOSS_WEIGHT,
            NO_INTERCEPT,
            STANDARDIZE,
            NO_STANDARDIZE);
  }

  private static Option<Integer> folds(String usual) {
    return Option.integer(
            "folds",
            "Cross-validate with this many folds; " + usual + " if no penalty is given.",
            2,
            1000)
        .withLabel("K");
  }
}
