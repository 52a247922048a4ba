package org.freefista.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.Workers;
import org.freefista.core.job.Chart;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Job;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Listing;
import org.freefista.core.job.Outcome;
import org.freefista.core.job.OutputFile;
import org.freefista.core.job.Picture;
import org.freefista.core.job.Totals;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.ProblemProvider;
import org.slf4j.LoggerFactory;

/**
 * F(x) = ½ (x₀ − 1)² + (c/2) (x₁ − 1)² + 1 on x ≥ 0, whose least value is 1, at (1, 1). It has
 * neither a gap nor a known μ, and can be told to misbehave.
 */
public final class Bowl implements ProblemProvider {
  private static final Option<Double> FLATNESS =
      Option.positive("flatness", "c, at most 100%.").withDefault(0.01);
  private static final Option<Integer> PARTS =
      Option.integer("parts", "Solves.", 1, 100).withDefault(1);
  private static final Option<String> NAME =
      Option.text("name", "Shown everywhere.").withDefault("soup");
  private static final Option<Path> DATA = Option.inputFile("data", "Never read.");
  private static final Option<Path> OUT = Option.outputFile("out", "The solution.");
  private static final Option<String> FAULT =
      Option.choice(
              "fault",
              "What goes wrong.",
              "none",
              "nan",
              "throw",
              "memory",
              "gradient",
              "warning",
              "load")
          .withDefault("none");

  @Override
  public String name() {
    return "bowl";
  }

  @Override
  public String description() {
    return "A quadratic in two variables.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FLATNESS, PARTS, NAME, DATA, OUT, FAULT);
  }

  @Override
  public Job load(Options options) {
    if (options.get(FAULT).equals("load")) {
      throw new IllegalStateException("the input was read");
    }
    return new Job() {
      @Override
      public Problem problem() {
        return new Quadratic(options.get(FLATNESS), options.get(FAULT));
      }

      @Override
      public Outcome run(JobContext context) {
        if (options.get(FAULT).equals("warning")) {
          LoggerFactory.getLogger(Bowl.class).warn("The bowl is {}.", "chipped");
        }
        Result[] results = new Result[options.get(PARTS)];
        Workers.current()
            .forEach(
                results.length,
                part -> results[part] = context.solver().solve(problem(), context.settings()));
        return new Found(options, List.of(results), Workers.current().threads());
      }
    };
  }

  private record Quadratic(double c, String fault) implements Problem {
    @Override
    public int dimension() {
      return 2;
    }

    @Override
    public double smoothValue(double[] x) {
      return (x[0] - 1) * (x[0] - 1) / 2 + c * (x[1] - 1) * (x[1] - 1) / 2 + 1;
    }

    @Override
    public void gradient(double[] x, double[] out) {
      out[0] = x[0] - 1;
      out[1] = c * (x[1] - 1);
      switch (fault) {
        case "nan" -> out[0] = Double.NaN;
        case "gradient" -> out[0] *= 2;
        case "throw" -> throw new ArithmeticException("cracked");
        case "memory" -> throw new OutOfMemoryError("Java heap space");
        default -> {}
      }
    }

    @Override
    public double penaltyValue(double[] x) {
      return x[0] < 0 || x[1] < 0 ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
      Arrays.setAll(out, j -> Math.max(0, v[j]));
    }

    @Override
    public OptionalDouble lipschitzBound() {
      return OptionalDouble.of(Math.max(1, c));
    }
  }

  private record Found(Options options, List<Result> results, int threads) implements Outcome {
    @Override
    public Totals totals() {
      return results.stream().map(Totals::of).reduce(Totals.NONE, Totals::plus);
    }

    @Override
    public List<Figure> figures() {
      double[] x = results.get(0).solution();
      return List.of(
          new Figure("x", "Solution", List.of(x[0], x[1])),
          new Figure("threads", "", threads),
          new Figure("names", "Names", List.of(Map.of("name", options.get(NAME)))));
    }

    @Override
    public Optional<String> headline() {
      return Optional.of("The bottom of the " + options.get(NAME) + " bowl is found.");
    }

    @Override
    public List<String> remarks() {
      return List.of("It has two variables.");
    }

    @Override
    public List<Listing> listings() {
      List<List<Object>> squares =
          IntStream.range(0, 40).mapToObj(i -> List.<Object>of(i, 1000.0 * i * i)).toList();
      return List.of(
          new Listing("Squares", List.of("root", "square"), squares, 3),
          new Listing("Small print", List.of("name"), List.of(List.of(options.get(NAME))), 0));
    }

    @Override
    public List<Picture> pictures() {
      return List.of(new Picture(options.get(NAME), 2, 1, new int[] {0xff000000, 0xffffffff}));
    }

    @Override
    public List<Chart> charts() {
      String name = options.get(NAME);
      Chart.Axis axis = new Chart.Axis(name, false);
      Chart.Line line = new Chart.Line(name, new double[] {0, 1}, results.get(0).solution());
      return List.of(new Chart(name, axis, axis, List.of(line), Map.of(name, 0.5)));
    }

    @Override
    public void save() {
      byte[] text = Arrays.toString(results.get(0).solution()).getBytes(UTF_8);
      options.find(OUT).ifPresent(file -> OutputFile.write(file, out -> out.write(text)));
    }
  }
}
