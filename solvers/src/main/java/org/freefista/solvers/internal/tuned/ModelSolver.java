package org.freefista.solvers.internal.tuned;

import java.util.function.DoubleFunction;
import org.freefista.core.Status;
import org.freefista.solvers.internal.loop.Iterate;
import org.freefista.solvers.internal.loop.Loop;
import org.freefista.solvers.internal.loop.Run;
import org.freefista.solvers.internal.loop.Strategies;
import org.jspecify.annotations.Nullable;

/**
 * Minimises quadratic models with bursts of the loop, which finds the support, and Newton steps on
 * that support, which do not mind the conditioning. Their costs are kept in proportion, so neither
 * can waste much more than the other spends. On sparse columns, sweeps give them their start.
 */
final class ModelSolver {
  private static final int MIN_BURST = 3;
  private static final int MAX_BURST = 1000;
  private static final int MAX_CYCLES = 8;

  /** A Newton step follows once a burst has cost this share of one. */
  private static final double BURST_SHARE = 0.7;

  /** A sweep that moves by more than this share of the one before it hands over to the loop. */
  private static final double SLOW_SWEEP = 0.92;

  private final DoubleFunction<Strategies> strategies;
  private final SupportNewton newton;
  private final Metrics metrics;
  private final Run run;
  private double lipschitz = 2;

  /**
   * Where a model was left, in the problem's variables.
   *
   * @param end why the whole solve must end, if it must
   */
  record Solution(double[] point, boolean converged, @Nullable Status end) {}

  ModelSolver(
      DoubleFunction<Strategies> strategies, SupportNewton newton, Metrics metrics, Run run) {
    this.strategies = strategies;
    this.newton = newton;
    this.metrics = metrics;
    this.run = run;
  }

  /** Returns the latest estimate of a model's L. */
  double lipschitz() {
    return lipschitz;
  }

  /** Iterates until the gradient mapping is within a tolerance. */
  Solution solve(QuadraticModel model, double tolerance) {
    Metric metric = model.metric();
    double[] z = model.firstPoint();
    long before = run.work().trials();
    Status status = Sweeps.suit(metric) ? sweep(model, z, tolerance) : Status.STALLED;
    long sweeps = run.work().trials() - before;
    double factoring = 0;
    if (status == Status.STALLED) {
      Iterate iterate = new Iterate(model, z);
      for (int cycle = 0; cycle < MAX_CYCLES && status == Status.STALLED; cycle++) {
        Loop loop = new Loop(iterate, strategies.apply(lipschitz), run);
        Burst burst = new Burst(loop, iterate, metric, tolerance, cycle == 0 ? sweeps : 0);
        status = loop.run(burst);
        lipschitz = Math.max(loop.lipschitz(), 1);
        if (status == Status.STALLED && burst.hasPaid) {
          factoring += newton.step(metric, iterate);
        }
      }
      z = iterate.values();
    }
    metrics.spent(
        run.work().trials()
            - before
            + (Sweeps.gain(metric.columns(), metric.penalty()) - 1) * sweeps,
        factoring);
    boolean converged = status == Status.CONVERGED;
    return new Solution(
        model.unscale(z), converged, converged || status == Status.STALLED ? null : status);
  }

  /** Sweeps for as long as that gains more than the loop or a Newton step would. */
  private Status sweep(QuadraticModel model, double[] z, double tolerance) {
    Sweeps sweeps = new Sweeps(model);
    double last = Double.POSITIVE_INFINITY;
    double due = 2;
    for (int done = 1; ; done++) {
      Status interruption = run.interruption();
      if (interruption != null) {
        return interruption;
      }
      double moved = sweeps.sweep(z);
      run.tried();
      run.iterated(lipschitz, 1, false, null);
      // What a sweep leaves to do is about half of what it did.
      if (moved / 2 <= tolerance) {
        return Status.CONVERGED;
      }
      due = done >= due ? due(model.metric(), z) : due;
      if (!(moved < SLOW_SWEEP * last) || done >= due) {
        return Status.STALLED;
      }
      last = moved;
    }
  }

  /** Returns after how many trials a Newton step from a point is due. */
  private double due(Metric metric, double[] z) {
    return BURST_SHARE * newton.cost(metric, z) / metric.hessian().trialCost();
  }

  /** Ends a loop at the tolerance or, as stalled, when it has paid for a Newton step. */
  private final class Burst implements Loop.Goal {
    private final Loop loop;
    private final Iterate iterate;
    private final Metric metric;
    private final double tolerance;

    /** The sweeps that went before. */
    private final long credit;

    private long nextLook;
    private boolean hasPaid;

    Burst(Loop loop, Iterate iterate, Metric metric, double tolerance, long credit) {
      this.credit = credit;
      nextLook = Math.max(MIN_BURST, credit + 1);
      this.loop = loop;
      this.iterate = iterate;
      this.metric = metric;
      this.tolerance = tolerance;
    }

    @Override
    public @Nullable Status check(boolean mappingMayStop) {
      if (iterate.gradientMapping() <= tolerance) {
        return Status.CONVERGED;
      }
      long done = credit + loop.index();
      if (done >= nextLook) {
        double due = due(metric, iterate.values());
        hasPaid = done >= due;
        nextLook = (long) Math.min(due + 1, 2.0 * done);
      }
      return hasPaid || done >= MAX_BURST ? Status.STALLED : null;
    }
  }
}
