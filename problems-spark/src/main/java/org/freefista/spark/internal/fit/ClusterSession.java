package org.freefista.spark.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.freefista.core.Loggers;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.Work;
import org.freefista.core.linear.LinearProblem;
import org.freefista.regression.family.Targets;
import org.freefista.regression.internal.rows.Backend;
import org.freefista.regression.internal.rows.Formulation;
import org.freefista.spark.internal.data.Blocks;
import org.freefista.spark.internal.data.Driver;
import org.freefista.spark.internal.data.Shared;
import org.jspecify.annotations.Nullable;

/**
 * The solves of one path. They take the tuned path, at one job a round, while the driver has room
 * for their columns; anything else is one job a trial.
 */
final class ClusterSession implements Backend.Session {
  private final Blocks blocks;
  private final Formulation formulation;
  private final Driver driver;
  private @Nullable Near near;
  private @Nullable Shared<Variables> variables;

  /** The problem whose loss and chosen columns are on the driver. */
  private record Near(RemoteColumns columns, LinearProblem base) {}

  ClusterSession(Blocks blocks, Formulation formulation, Driver driver) {
    this.blocks = blocks;
    this.formulation = formulation;
    this.driver = driver;
    long predictions = blocks.rows() * formulation.outputs();
    long room = (driver.bytes() - Driver.BYTES_A_ROW * predictions) / Driver.BYTES_AN_ENTRY;
    if (driver.tuned() && room > 0 && predictions < Integer.MAX_VALUE / 2) {
      List<Targets> parts = blocks.collect(formulation::targets);
      Targets all =
          new Targets(
              joined(parts, Targets::values),
              joined(parts, Targets::weights),
              joined(parts, Targets::exposures),
              formulation.classes());
      RemoteColumns columns =
          new RemoteColumns(blocks, formulation, Math.min(room, Integer.MAX_VALUE / 2));
      near = new Near(columns, formulation.base(formulation.loss(all), columns));
    }
  }

  static <T> double[] joined(List<T> parts, Function<T, double[]> numbers) {
    return parts.stream().map(numbers).flatMapToDouble(Arrays::stream).toArray();
  }

  @Override
  public Result solve(Solver solver, double l1, SolveSettings given) {
    SolveSettings settings = given.withClockStarted();
    if (near == null) {
      return solveFar(solver, l1, settings, Work.NONE);
    }
    RemoteColumns columns = near.columns;
    Work spent = Work.NONE;
    if (columns.prepare(l1, settings.start().orElse(new double[0]))) {
      SolveSettings own = settings;
      Result result =
          solver.solve(
              formulation.at(near.base, l1),
              settings.withCancellation(() -> columns.isFull() || own.isCancelled()));
      if (!columns.isFull()
          || result.converged()
          || result.status() == Status.BUDGET
          || settings.isCancelled()) {
        return result;
      }
      spent = result.work();
      settings =
          settings
              .withStart(result.solution())
              .withMaxIterations(Math.max(0, settings.maxIterations() - spent.iterations()));
    }
    near = null;
    Loggers.of(ClusterSession.class)
        .warn(
            "The working set does not fit on the driver, so each trial is now a job. More driver"
                + " memory would be much faster.");
    return solveFar(solver, l1, settings, spent);
  }

  private Result solveFar(Solver solver, double l1, SolveSettings settings, Work spent) {
    if (variables == null) {
      // A named method runs on the problem as it stands, as it does on one machine.
      variables =
          blocks
              .jobs()
              .share(
                  driver.tuned()
                      ? Variables.standardized(formulation, blocks)
                      : Variables.plain(formulation));
    }
    Variables units = variables.value();
    Result result =
        solver.solve(
            new RemoteProblem(blocks, new BlockLoss(variables, l1)),
            settings.start().map(units::fromEngine).map(settings::withStart).orElse(settings));
    return new Result(
        units.toEngine(result.solution()),
        result.status(),
        result.message(),
        result.objective(),
        result.gap(),
        spent.plus(result.work()),
        result.settings());
  }

  @Override
  public void close() {
    near = null;
  }
}
