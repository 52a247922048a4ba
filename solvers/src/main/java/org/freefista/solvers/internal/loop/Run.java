package org.freefista.solvers.internal.loop;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.freefista.core.Listener;
import org.freefista.core.RestartRule;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.Work;
import org.jspecify.annotations.Nullable;

/** The books of one solve, over all its loops: counts, clock, budgets, listeners and best point. */
public final class Run implements Listener.Event {
  private final SolveSettings settings;
  private final List<Listener> listeners;
  private final double maxSeconds;
  private final Incumbent incumbent = new Incumbent();
  private DoubleSupplier objective = incumbent::objective;

  /** When the solve began, moved forward by the time spent in listeners. */
  private long origin = System.nanoTime();

  private long iterations;
  private long allTrials;
  private long restarts;

  private double eventSeconds;
  private double lipschitz;
  private int trials;
  private boolean restart;
  private OptionalDouble conditionEstimate = OptionalDouble.empty();

  public Run(SolveSettings settings) {
    this.settings = settings;
    listeners = settings.listeners();
    maxSeconds = settings.maxSeconds();
  }

  public Incumbent incumbent() {
    return incumbent;
  }

  public SolveSettings settings() {
    return settings;
  }

  /** Sets where listeners get F from. */
  public void observe(DoubleSupplier currentObjective) {
    objective = currentObjective;
  }

  /** Returns why no further iteration may start, or null if one may. */
  public @Nullable Status interruption() {
    if (settings.isCancelled()) {
      return Status.CANCELLED;
    }
    boolean late = Double.isFinite(maxSeconds) && elapsed() >= maxSeconds;
    return late || iterations >= settings.maxIterations() ? Status.BUDGET : null;
  }

  public void tried() {
    allTrials++;
  }

  void restarted() {
    restarts++;
  }

  /** Counts an iteration and tells the listeners, off the clock. */
  public void iterated(double estimate, int tried, boolean restarting, @Nullable RestartRule rule) {
    iterations++;
    if (listeners.isEmpty()) {
      return;
    }
    long paused = System.nanoTime();
    eventSeconds = (paused - origin) / 1e9;
    lipschitz = estimate;
    trials = tried;
    restart = restarting;
    conditionEstimate = rule == null ? OptionalDouble.empty() : rule.conditionEstimate();
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).onIteration(this);
    }
    origin += System.nanoTime() - paused;
  }

  public Work work() {
    return new Work(iterations, allTrials, restarts, elapsed());
  }

  private double elapsed() {
    return (System.nanoTime() - origin) / 1e9;
  }

  @Override
  public long iteration() {
    return iterations;
  }

  @Override
  public double seconds() {
    return eventSeconds;
  }

  @Override
  public double objective() {
    return objective.getAsDouble();
  }

  @Override
  public double bestObjective() {
    return incumbent.objective();
  }

  @Override
  public double lipschitz() {
    return lipschitz;
  }

  @Override
  public int trials() {
    return trials;
  }

  @Override
  public boolean restart() {
    return restart;
  }

  @Override
  public OptionalDouble conditionEstimate() {
    return conditionEstimate;
  }

  @Override
  public OptionalDouble gap() {
    return incumbent.gap();
  }
}
