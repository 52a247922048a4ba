package com.example.nnls;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Penalty;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Job;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.penalty.Penalties;
import org.freefista.core.spi.ProblemProvider;

/** Minimises ½ ‖Ax − b‖² + l1 Σx over x ≥ 0. */
public final class NonNegativeLeastSquares implements ProblemProvider {
  private static final Option<Path> DATA =
      Option.inputFile("data", "A CSV file: a header, then rows of A, each followed by b.")
          .required();
  private static final Option<Double> L1 =
      Option.nonNegative("l1", "The weight of the sum of x.").withDefault(0.0);

  @Override
  public String name() {
    return "nnls";
  }

  @Override
  public String description() {
    return "Non-negative least squares.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(DATA, L1);
  }

  @Override
  public Job load(Options options) {
    List<double[]> rows = read(options.get(DATA));
    int last = rows.get(0).length - 1;
    double[][] a = rows.stream().map(row -> Arrays.copyOf(row, last)).toArray(double[][]::new);
    double[] b = rows.stream().mapToDouble(row -> row[last]).toArray();
    Penalty penalty = Penalties.nonNegativeL1(options.get(L1));
    return Job.of(
        () -> LinearProblem.of(Losses.squared(b), Matrix.denseRows(a), penalty),
        result ->
            List.of(new Figure("x", "x", DoubleStream.of(result.solution()).boxed().toList())));
  }

  private static List<double[]> read(Path file) {
    List<double[]> rows = new ArrayList<>();
    try {
      List<String> lines = Files.readString(file).stripTrailing().lines().toList();
      if (lines.size() < 2) {
        throw new InvalidInputException(file + " needs a header and at least one row.");
      }
      int width = lines.get(0).split(",").length;
      for (String line : lines.subList(1, lines.size())) {
        double[] row = Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
        if (row.length != width || !Arrays.stream(row).allMatch(Double::isFinite)) {
          throw new NumberFormatException("expected " + width + " finite numbers");
        }
        rows.add(row);
      }
      return rows;
    } catch (NumberFormatException bad) {
      throw new InvalidInputException(
          file + ", line " + (rows.size() + 2) + ": " + bad.getMessage());
    } catch (IOException failure) {
      throw new InvalidInputException("Cannot read " + file + ": " + failure, failure);
    }
  }
}
