package org.freefista.logistic.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Loggers;
import org.freefista.core.Problem;
import org.freefista.core.job.Job;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Outcome;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.logistic.CrossValidation;
import org.freefista.logistic.LogisticData;
import org.freefista.logistic.LogisticFit;
import org.freefista.logistic.LogisticObjective;
import org.freefista.logistic.LogisticRegression;
import org.freefista.logistic.ValidationPlan;
import org.freefista.logistic.table.Table;

/** A parsed table, and the fit, path or cross-validation that the options ask for. */
final class LogisticJob implements Job {
  static final Option<Integer> PATH =
      Option.integer(
          "path", "Fit this many values of l1, from l1_max down to the one given.", 1, 10_000);
  static final Option<Integer> FOLDS =
      Option.integer(
              "folds", "Cross-validate with this many folds; 5 if no penalty is given.", 2, 1000)
          .withLabel("K");
  static final Option<Boolean> ONE_STANDARD_ERROR =
      Option.flag(
          "one-standard-error",
          "Choose the largest l1 within one standard error of the best held-out loss.");
  static final Option<Path> OUT = Option.outputFile("out", "Write the model here, as JSON.");

  /** Standard deviations further apart than this factor earn a warning. */
  private static final double UNEVEN = 1000;

  /** Stands for the l1 that cross-validation will choose, where one problem is asked for. */
  private static final double TYPICAL_FRACTION = 0.05;

  private final Options options;
  private final LogisticObjective objective;
  private final Table table;

  LogisticJob(Options options) {
    this.options = options;
    objective = ObjectiveOptions.parse(options);
    if (options.get(ONE_STANDARD_ERROR) && ObjectiveOptions.setsL1(options)) {
      throw new InvalidInputException(
          "--one-standard-error chooses l1, so it cannot go with --l1 or --l1-fraction. Leave one"
              + " out.");
    }
    table = ReadingOptions.reader(options).read();
    boolean penalised = choosesL1() || objective.l2() > 0 || objective.l1(1).orElse(0) > 0;
    if (penalised && !objective.isStandardized()) {
      warnOfUnevenScales();
    }
  }

  @Override
  public Problem problem() {
    return (choosesL1() ? objective.withL1Fraction(TYPICAL_FRACTION) : objective)
        .problem(LogisticData.of(table));
  }

  @Override
  public Outcome run(JobContext context) {
    LogisticRegression regression = LogisticRegression.of(context);
    LogisticData data = LogisticData.of(table);
    if (choosesL1() || options.isGiven(FOLDS)) {
      CrossValidation validation = regression.crossValidate(data, objective, plan(context.seed()));
      return new LogisticOutcome(data, objective, validation.path(), validation, options.find(OUT));
    }
    List<LogisticFit> path =
        options.isGiven(PATH)
            ? regression.path(data, objective, options.get(PATH))
            : List.of(regression.fit(data, objective));
    return new LogisticOutcome(data, objective, path, null, options.find(OUT));
  }

  /** An l2 with nothing else asks for one ridge fit; whatever else leaves l1 open has it chosen. */
  private boolean choosesL1() {
    boolean ridgeAlone =
        options.isGiven(ObjectiveOptions.L2)
            && !options.isGiven(PATH)
            && !options.isGiven(FOLDS)
            && !options.get(ONE_STANDARD_ERROR);
    return !ObjectiveOptions.setsL1(options) && !ridgeAlone;
  }

  private ValidationPlan plan(long seed) {
    ValidationPlan plan =
        ValidationPlan.defaults()
            .withSeed(seed)
            .withOneStandardError(options.get(ONE_STANDARD_ERROR));
    plan = options.find(FOLDS).map(plan::withFolds).orElse(plan);
    return options.find(PATH).map(plan::withPoints).orElse(plan);
  }

  private void warnOfUnevenScales() {
    double[] deviations = LogisticData.of(table).standardDeviations();
    int least = -1;
    int most = -1;
    for (int j = 0; j < deviations.length; j++) {
      if (deviations[j] > 0) {
        least = least < 0 || deviations[j] < deviations[least] ? j : least;
        most = most < 0 || deviations[j] > deviations[most] ? j : most;
      }
    }
    if (least >= 0 && deviations[most] > UNEVEN * deviations[least]) {
      List<String> names = table.schema().featureNames();
      Loggers.of(LogisticJob.class)
          .warn(
              "The columns differ hugely in scale: '{}' has a standard deviation of {}, and '{}' of"
                  + " {}. The penalty favours the large ones; --standardize treats all alike.",
              names.get(most),
              String.format(Locale.ROOT, "%.3g", deviations[most]),
              names.get(least),
              String.format(Locale.ROOT, "%.3g", deviations[least]));
    }
  }
}
