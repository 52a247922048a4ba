package org.freefista.app.internal.run;

import java.util.List;
import org.freefista.core.SolveSettings;
import org.freefista.core.StopCriterion;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;

/** Where solves start and when they stop, whatever the method. */
public final class SolveOptions {
  static final Option<String> START =
      Option.choice(
          "start",
          "Starts at zero, or at random in [-1, 1], not where the problem suggests.",
          "zeros",
          "uniform");

  /** The seed of starts, folds and checks. */
  public static final Option<Integer> SEED =
      Option.integer("seed", "The seed of everything random.", 0, Integer.MAX_VALUE).withDefault(0);

  static final Option<String> STOP =
      Option.choice(
          "stop",
          "The stopping test: gap <= tol * |F|, the default where there is a gap, or"
              + " |gradient mapping| <= tol.",
          "gap",
          "gradient-mapping");
  static final Option<Double> TOLERANCE =
      Option.nonNegative("tol", "The tolerance of the stopping test. Each problem has a default.");
  static final Option<Integer> MAX_ITERATIONS =
      Option.integer(
              "max-iterations", "The limit on each solve's iterations.", 0, Integer.MAX_VALUE)
          .withDefault((int) SolveSettings.defaults().maxIterations());

  /** The budget of a job. */
  public static final Option<Double> MAX_SECONDS =
      Option.nonNegative("max-seconds", "The limit on the time of all solves together.");

  /** All of them, in the order of the help. */
  public static final List<Option<?>> ALL =
      List.of(TOLERANCE, STOP, MAX_ITERATIONS, MAX_SECONDS, START, SEED);

  private SolveOptions() {}

  static SolveSettings settings(Options options, double defaultTolerance) {
    SolveSettings settings =
        SolveSettings.defaults()
            .withTolerance(options.find(TOLERANCE).orElse(defaultTolerance))
            .withMaxIterations(options.get(MAX_ITERATIONS))
            .withMaxSeconds(options.find(MAX_SECONDS).orElse(Double.POSITIVE_INFINITY));
    return options
        .find(STOP)
        .map(stop -> stop.equals("gap") ? StopCriterion.GAP : StopCriterion.GRADIENT_MAPPING)
        .map(settings::withCriterion)
        .orElse(settings);
  }
}
