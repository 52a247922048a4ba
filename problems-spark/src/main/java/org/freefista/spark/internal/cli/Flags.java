package org.freefista.spark.internal.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.core.InvalidInputException;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.job.JobContext;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.regression.family.Family;
import org.freefista.regression.internal.job.Defaults;
import org.freefista.regression.internal.job.Request;
import org.freefista.solvers.FreeFista;
import org.freefista.spark.internal.Families;
import org.freefista.spark.internal.data.Driver;

/**
 * The words of a submission. The options of reading and fitting are the engine's, and those of a
 * method are the solver's.
 */
record Flags(Defaults defaults, List<Option<?>> declared, Options options, Solver solver) {
  static final Option<String> DATA =
      Option.text(
              "data", "A LIBSVM or CSV file, or a folder of them, at any address that Spark reads.")
          .withLabel("F")
          .required();
  static final Option<String> METHOD =
      Option.text("method", "The method.").withLabel("NAME").withDefault("auto");
  static final Option<Boolean> JSON = Option.flag("json", "Print one JSON object.");
  private static final Option<Integer> SEED =
      Option.integer("seed", "The seed that deals the folds.", 0, Integer.MAX_VALUE).withDefault(0);
  private static final Option<Double> TOLERANCE =
      Option.nonNegative("tol", "The largest duality gap, relative to the objective.")
          .withDefault(SolveSettings.defaults().tolerance());
  private static final Option<Integer> MAX_ITERATIONS =
      Option.integer(
              "max-iterations", "The limit on each solve's iterations.", 0, Integer.MAX_VALUE)
          .withDefault((int) SolveSettings.defaults().maxIterations());
  private static final Option<Double> MAX_SECONDS =
      Option.nonNegative("max-seconds", "The limit on the time of all solves together.");
  private static final Option<Double> DRIVER_BYTES =
      Option.nonNegative(
          "driver-bytes",
          "The driver's heap for rows and columns; by default half of it, up to 3e9.");

  private static List<Option<?>> declared(Defaults defaults) {
    List<Option<?>> all = new ArrayList<>(Request.options(defaults, families(defaults)));
    all.replaceAll(option -> option.name().equals(DATA.name()) ? DATA : option);
    all.addAll(List.of(METHOD, TOLERANCE, MAX_ITERATIONS, MAX_SECONDS, SEED, DRIVER_BYTES, JSON));
    return all;
  }

  private static List<Family> families(Defaults defaults) {
    return defaults == Defaults.LITERAL
        ? List.of(Families.catalog().get(Family.class, "logistic"))
        : Families.catalog().all(Family.class);
  }

  /** The problem is the first word or, with none, {@code logistic} unless a family is named. */
  static Flags parse(List<String> words) {
    Optional<String> problem =
        words.stream().limit(1).filter(word -> word.matches("regression|logistic")).findFirst();
    Map<String, String> given = pairs(words.subList(problem.isPresent() ? 1 : 0, words.size()));
    boolean regression = problem.map("regression"::equals).orElse(given.containsKey("family"));
    Defaults defaults = regression ? Defaults.ANALYST : Defaults.LITERAL;
    List<Option<?>> declared = declared(defaults);
    for (Option<?> option : declared(Defaults.ANALYST)) {
      if (given.containsKey(option.name())
          && declared.stream().noneMatch(own -> own.name().equals(option.name()))) {
        throw new InvalidInputException(
            option
                + " is an option of regression. Give that as the first word, or name a --family.");
      }
    }
    FreeFista.Builder solver =
        FreeFista.builder()
            .catalog(Families.catalog())
            .method(given.getOrDefault("method", "auto"));
    for (Option<?> option : solver.options()) {
      declared.add(option);
      Optional.ofNullable(given.get(option.name()))
          .ifPresent(value -> solver.option(option.name(), value));
    }
    return new Flags(defaults, declared, Options.parse(declared, given), solver.build());
  }

  private static Map<String, String> pairs(List<String> words) {
    List<String> switches =
        declared(Defaults.ANALYST).stream()
            .filter(option -> option.kind() == Option.Kind.FLAG)
            .map(Option::name)
            .toList();
    Map<String, String> given = new LinkedHashMap<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (!word.startsWith("--")) {
        throw new InvalidInputException("'" + word + "' is no option. See --help.");
      }
      String[] parts = word.substring(2).split("=", 2);
      boolean takesNext = parts.length == 1 && !switches.contains(parts[0]);
      if (takesNext && !rest.hasNext()) {
        throw new InvalidInputException(word + " needs a value, or is no option. See --help.");
      }
      if (given.put(parts[0], takesNext ? rest.next() : parts.length == 2 ? parts[1] : "true")
          != null) {
        throw new InvalidInputException("--" + parts[0] + " is given twice.");
      }
    }
    return given;
  }

  Request request() {
    return new Request(defaults, options, families(defaults));
  }

  Driver driver() {
    return new Driver(
        options.find(DRIVER_BYTES).map(Double::longValue).orElseGet(Driver::defaultBytes),
        options.get(METHOD).equals("auto"));
  }

  JobContext context() {
    SolveSettings settings =
        SolveSettings.defaults()
            .withTolerance(options.get(TOLERANCE))
            .withMaxIterations(options.get(MAX_ITERATIONS))
            .withMaxSeconds(options.find(MAX_SECONDS).orElse(Double.POSITIVE_INFINITY));
    return new JobContext() {
      @Override
      public Solver solver() {
        return solver;
      }

      @Override
      public SolveSettings settings() {
        return settings;
      }

      @Override
      public long seed() {
        return options.get(SEED);
      }
    };
  }

  static String help() {
    StringBuilder help =
        new StringBuilder(
            """
            Usage: [regression | logistic] --data F [options]
            Runs 'free-fista solve regression' or 'free-fista solve logistic' on Spark. With neither
            word it is logistic, unless --family is given. The options of regression are:

            """);
    for (Option<?> option : declared(Defaults.ANALYST)) {
      help.append(
          String.format("  %-24s %s%n", option + " " + option.label(), option.description()));
    }
    return help.toString();
  }
}
