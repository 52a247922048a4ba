package org.freefista.spark.internal.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.broadcast.Broadcast;
import org.freefista.core.Loggers;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.Work;
import org.freefista.core.job.Totals;
import org.freefista.core.kernel.Kernels;
import org.freefista.logistic.LogisticFit;
import org.freefista.logistic.LogisticModel;
import org.freefista.logistic.LogisticObjective;
import org.freefista.logistic.internal.PenaltyScales;
import org.freefista.logistic.internal.Separation;
import org.freefista.logistic.table.Schema;
import org.freefista.spark.internal.data.Blocks;
import org.freefista.spark.internal.data.ColumnStatistics;
import org.freefista.spark.internal.data.View;
import org.jspecify.annotations.Nullable;

/**
 * Fits models to one view of some blocks, each started from the one before. The method {@code auto}
 * takes the tuned path while the driver has room for its columns; anything else is one job a trial.
 * It is not thread-safe.
 */
public final class Trainer {
  /** The tuned path keeps about twenty vectors over the rows. */
  private static final int BYTES_A_ROW = 160;

  /** A non-zero is held as it came, in two working sets, and in a transpose. */
  private static final int BYTES_AN_ENTRY = 48;

  private final Blocks blocks;
  private final View view;
  private final Plan plan;
  private final LogisticObjective objective;
  private final Solver solver;
  private final ColumnStatistics statistics;
  private final PenaltyScales scales;
  private final double lossWeight;
  private final double l1Max;
  private final int width;
  private final @Nullable RemoteColumns columns;
  private @Nullable Broadcast<Variables> variables;

  /** The best model with every coefficient zero, and the latest. The intercept comes last. */
  private final double[] nullModel;

  private double[] model;

  public Trainer(Blocks blocks, View view, Plan plan) {
    this.blocks = blocks;
    this.view = view;
    this.plan = plan;
    objective = plan.objective();
    solver = plan.solver();
    width = blocks.census().width();
    long room = (plan.driverBytes() - BYTES_A_ROW * blocks.census().rows()) / BYTES_AN_ENTRY;
    boolean tuned = plan.isAuto() && room > 0;
    statistics = new ColumnStatistics(blocks, view, tuned);
    scales =
        objective.isStandardized() ? PenaltyScales.of(statistics.deviations()) : PenaltyScales.NONE;
    lossWeight = objective.lossWeight(statistics.totalWeight());
    columns =
        tuned
            ? new RemoteColumns(
                blocks, statistics.counts(), scales, (double) Math.min(room, Integer.MAX_VALUE / 2))
            : null;

    double[] positives = statistics.classSums(1);
    double[] negatives = statistics.classSums(-1);
    double p = objective.hasIntercept() ? positives[width] / statistics.totalWeight() : 0.5;
    l1Max =
        scales.l1Max(
            IntStream.range(0, width)
                .mapToDouble(j -> lossWeight * (p * negatives[j] - (1 - p) * positives[j]))
                .toArray());
    nullModel = new double[width + 1];
    nullModel[width] =
        objective.hasIntercept() ? Math.log(positives[width]) - Math.log(negatives[width]) : 0;
    model = nullModel;
  }

  public double l1Max() {
    return l1Max;
  }

  /** Fits at the objective's l1, or with none if that is open. */
  public LogisticFit fit(Schema schema) {
    return fit(objective.l1(l1Max).orElse(0), schema, plan.settings());
  }

  LogisticFit fit(double l1, Schema schema, SolveSettings settings) {
    model = l1 >= l1Max ? nullModel : model;
    Totals totals;
    if (columns != null && columns.prepare(l1, model)) {
      totals = solveTuned(columns, l1, settings);
      if (totals.status() == Status.CANCELLED && !settings.isCancelled()) {
        Loggers.of(Trainer.class)
            .warn(
                "The working set no longer fits on the driver, so each trial is now a job. More"
                    + " driver memory would be much faster.");
        Work spent = totals.work();
        Totals rest =
            solveRemote(
                l1,
                settings
                    .withMaxIterations(Math.max(0, settings.maxIterations() - spent.iterations()))
                    .withMaxSeconds(Math.max(0, settings.maxSeconds() - spent.seconds())));
        totals =
            new Totals(
                rest.status(),
                rest.message(),
                rest.objective(),
                rest.gap(),
                spent.plus(rest.work()));
      }
    } else {
      totals = solveRemote(l1, settings);
    }
    return new LogisticFit(
        LogisticModel.of(schema, Arrays.copyOf(model, width), model[width]), l1, l1Max, totals);
  }

  private Totals solveTuned(RemoteColumns operator, double l1, SolveSettings settings) {
    Problem problem = scales.problem(statistics.loss(lossWeight), operator, l1, objective);
    return solve(
        problem,
        l1,
        point -> Arrays.copyOf(point, width + 1),
        settings
            .withStart(Arrays.copyOf(model, problem.dimension()))
            .withCancellation(() -> operator.isFull() || settings.isCancelled()));
  }

  private Totals solveRemote(double l1, SolveSettings settings) {
    if (variables == null) {
      variables = blocks.share(chooseVariables());
    }
    Problem problem =
        new RemoteProblem(
            blocks, new BlockLoss(view, lossWeight, variables, l1, objective.l2()), statistics);
    return solve(
        problem,
        l1,
        variables.value()::toModel,
        settings.withStart(variables.value().fromModel(model)));
  }

  /** A named method runs on the problem as it stands, as it does on one machine. */
  private Variables chooseVariables() {
    double[] units = new double[width];
    double[] centres = new double[width];
    if (plan.isAuto()) {
      double[] means = statistics.means();
      double[] deviations = statistics.deviations();
      Arrays.setAll(centres, j -> objective.hasIntercept() ? means[j] : 0);
      Arrays.setAll(units, j -> Math.hypot(deviations[j], means[j] - centres[j]));
    }
    Arrays.setAll(units, j -> units[j] > 0 ? units[j] : 1);
    return new Variables(units, centres, objective.hasIntercept(), scales);
  }

  private Totals solve(
      Problem problem, double l1, Function<double[], double[]> toModel, SolveSettings settings) {
    Result result =
        l1 == 0 && objective.l2() == 0
            ? Separation.solve(
                solver,
                problem,
                settings,
                lossWeight * blocks.census().lightest(),
                point -> margins(toModel.apply(point)))
            : solver.solve(problem, settings);
    model = toModel.apply(result.solution());
    return Totals.of(result);
  }

  /** Only the least and the greatest margin are meaningful. */
  private DoubleSummaryStatistics margins(double[] candidate) {
    View sent = view;
    return blocks
        .collect(
            block -> {
              double[] margins = block.predict(candidate);
              Kernels.best().multiply(margins, sent.signs(block), margins);
              DoubleSummaryStatistics own = Arrays.stream(margins).summaryStatistics();
              return own.getCount() == 0
                  ? new double[0]
                  : new double[] {own.getMin(), own.getMax()};
            })
        .stream()
        .flatMapToDouble(Arrays::stream)
        .summaryStatistics();
  }
}
