package org.freefista.spark.internal.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.freefista.core.InvalidInputException;
import org.freefista.core.SolveSettings;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.logistic.internal.ObjectiveOptions;
import org.freefista.logistic.table.internal.TableOptions;
import org.freefista.spark.internal.fit.Plan;

/** The options, which have the names and meanings of {@code free-fista solve logistic}. */
final class Flags {
  static final Option<String> DATA =
      Option.text(
              "data", "A LIBSVM or CSV file, or a folder of them, at any address that Spark reads.")
          .withLabel("F")
          .required();
  static final Option<String> OUT =
      Option.text("out", "Write the model here on the driver, as JSON.").withLabel("F");
  static final Option<Integer> PATH =
      Option.integer(
          "path", "Fit this many values of l1; 20 if cross-validation chooses it.", 1, 10_000);
  static final Option<Integer> FOLDS =
      Option.integer(
              "folds", "Cross-validate with this many folds; 5 if no penalty is given.", 2, 1000)
          .withLabel("K");
  static final Option<Integer> SEED =
      Option.integer("seed", "The seed that deals the folds.", 0, Integer.MAX_VALUE).withDefault(0);
  static final Option<String> METHOD =
      Option.text("method", "The method.").withLabel("NAME").withDefault("auto");
  static final Option<Double> TOLERANCE =
      Option.nonNegative("tol", "The largest duality gap, relative to the objective.")
          .withDefault(SolveSettings.defaults().tolerance());
  static final Option<Integer> MAX_ITERATIONS =
      Option.integer(
              "max-iterations", "The limit on each solve's iterations.", 0, Integer.MAX_VALUE)
          .withDefault((int) SolveSettings.defaults().maxIterations());
  static final Option<Double> MAX_SECONDS =
      Option.nonNegative("max-seconds", "The limit on the time of all solves together.");
  static final Option<Double> DRIVER_BYTES =
      Option.nonNegative(
          "driver-bytes",
          "The driver's heap for rows and columns; by default half of it, up to 3e9.");
  static final Option<Boolean> JSON = Option.flag("json", "Print one JSON object.");

  private Flags() {}

  static List<Option<?>> all() {
    List<Option<?>> all = new ArrayList<>(List.of(DATA));
    all.addAll(
        List.of(
            TableOptions.LABEL, TableOptions.POSITIVE, TableOptions.WEIGHTS, TableOptions.IGNORE));
    all.addAll(ObjectiveOptions.all());
    all.addAll(
        List.of(
            PATH,
            FOLDS,
            SEED,
            OUT,
            METHOD,
            TOLERANCE,
            MAX_ITERATIONS,
            MAX_SECONDS,
            DRIVER_BYTES,
            JSON));
    return all;
  }

  static Options parse(List<String> words) {
    Map<String, String> given = new LinkedHashMap<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (!word.startsWith("--")) {
        throw new InvalidInputException("'" + word + "' is no option. See --help.");
      }
      String[] parts = word.substring(2).split("=", 2);
      boolean takesValue =
          all().stream()
              .anyMatch(
                  option -> option.name().equals(parts[0]) && option.kind() != Option.Kind.FLAG);
      if (takesValue && parts.length == 1 && !rest.hasNext()) {
        throw new InvalidInputException(word + " needs a value.");
      }
      if (given.put(parts[0], parts.length == 2 ? parts[1] : takesValue ? rest.next() : "true")
          != null) {
        throw new InvalidInputException("--" + parts[0] + " is given twice.");
      }
    }
    return Options.parse(all(), given);
  }

  static Plan plan(Options options) {
    SolveSettings settings =
        SolveSettings.defaults()
            .withTolerance(options.get(TOLERANCE))
            .withMaxIterations(options.get(MAX_ITERATIONS))
            .withMaxSeconds(options.find(MAX_SECONDS).orElse(Double.POSITIVE_INFINITY));
    return new Plan(
        ObjectiveOptions.parse(options),
        options.get(METHOD),
        settings,
        options.find(DRIVER_BYTES).map(Double::longValue).orElseGet(Plan::defaultDriverBytes));
  }

  static String help() {
    return all().stream()
        .map(
            option ->
                String.format("  %-24s %s%n", option + " " + option.label(), option.description()))
        .collect(
            Collectors.joining("", String.format("Sparse logistic regression on Spark.%n%n"), ""));
  }
}
