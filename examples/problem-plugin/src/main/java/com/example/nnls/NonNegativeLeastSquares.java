package com.example.nnls;

import java.util.List;
import java.util.stream.DoubleStream;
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
import org.freefista.tables.Table;
import org.freefista.tables.TableOptions;
import org.freefista.tables.TableReader;

/** Minimises ½ ‖Ax − b‖² + l1 Σx over x ≥ 0, where b is the label or else the last column. */
public final class NonNegativeLeastSquares implements ProblemProvider {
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
    return List.of(TableOptions.DATA, TableOptions.LABEL, L1);
  }

  @Override
  public Job load(Options options) {
    Table table =
        TableReader.of(options).guessLabel((all, named) -> all.get(all.size() - 1)).read();
    Matrix a = table.matrix();
    double[] b = table.labels();
    Penalty penalty = Penalties.nonNegativeL1(options.get(L1));
    return Job.of(
        () -> LinearProblem.of(Losses.squared(b), a, penalty),
        result ->
            List.of(new Figure("x", "x", DoubleStream.of(result.solution()).boxed().toList())));
  }
}
