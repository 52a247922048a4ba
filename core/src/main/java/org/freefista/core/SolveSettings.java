package org.freefista.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Where one solve starts, when it stops and who watches it. Instances are immutable: each {@code
 * with} method returns a changed copy.
 */
public final class SolveSettings {
  private static final SolveSettings DEFAULTS = new SolveSettings();

  private double @Nullable [] start;
  private @Nullable StopCriterion criterion;
  private double tolerance = 1e-6;
  private long maxIterations = 1_000_000;
  private double maxSeconds = Double.POSITIVE_INFINITY;
  private OptionalLong clockStart = OptionalLong.empty();
  private List<Listener> listeners = List.of();
  private @Nullable BooleanSupplier cancellation;
  private @Nullable Workers workers;

  private SolveSettings() {}

  /** Returns the defaults: the problem's start, a tolerance of 1e-6 and a million iterations. */
  public static SolveSettings defaults() {
    return DEFAULTS;
  }

  /** Starts from a copy of this point, such as the solution of a similar problem. */
  public SolveSettings withStart(double[] point) {
    for (int j = 0; j < point.length; j++) {
      if (!Double.isFinite(point[j])) {
        throw new InvalidInputException("Entry " + j + " of the start is " + point[j] + ".");
      }
    }
    SolveSettings copy = copy();
    copy.start = point.clone();
    return copy;
  }

  /** Chooses the stopping test. The default is the gap or, with none, an estimate of it. */
  public SolveSettings withCriterion(StopCriterion value) {
    SolveSettings copy = copy();
    copy.criterion = value;
    return copy;
  }

  /** Sets the tolerance of the stopping test, finite and at least 0. */
  public SolveSettings withTolerance(double value) {
    require(value >= 0 && Double.isFinite(value), "tolerance", value);
    SolveSettings copy = copy();
    copy.tolerance = value;
    return copy;
  }

  /** Limits the iterations. */
  public SolveSettings withMaxIterations(long value) {
    require(value >= 0, "limit on iterations", value);
    SolveSettings copy = copy();
    copy.maxIterations = value;
    return copy;
  }

  /** Limits the time of each solve, until {@link #withClockStarted} makes them share it. */
  public SolveSettings withMaxSeconds(double value) {
    require(value >= 0, "limit on seconds", value);
    SolveSettings copy = copy();
    copy.maxSeconds = value;
    copy.clockStart = OptionalLong.empty();
    return copy;
  }

  /**
   * Starts the limit on time now, for work made of many solves: all that are given the result, or
   * settings made from it, share that limit. A clock that already runs goes on.
   */
  public SolveSettings withClockStarted() {
    SolveSettings copy = copy();
    copy.clockStart = OptionalLong.of(clockStart.orElse(System.nanoTime()));
    return copy;
  }

  /** Adds a listener, after those already there. */
  public SolveSettings withListener(Listener listener) {
    List<Listener> all = new ArrayList<>(listeners);
    all.add(listener);
    SolveSettings copy = copy();
    copy.listeners = List.copyOf(all);
    return copy;
  }

  /** Ends the solve, with its best point, once this returns true. It is asked every iteration. */
  public SolveSettings withCancellation(BooleanSupplier cancelled) {
    SolveSettings copy = copy();
    copy.cancellation = cancelled;
    return copy;
  }

  /** Runs large products on these workers instead of {@link Workers#current}. */
  public SolveSettings withWorkers(Workers value) {
    SolveSettings copy = copy();
    copy.workers = value;
    return copy;
  }

  /** Returns a copy of the starting point, if one was given. */
  public Optional<double[]> start() {
    return start == null ? Optional.empty() : Optional.of(start.clone());
  }

  /** Returns the stopping test, if one was chosen. */
  public Optional<StopCriterion> criterion() {
    return Optional.ofNullable(criterion);
  }

  /** Returns the tolerance of the stopping test. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the limit on iterations. */
  public long maxIterations() {
    return maxIterations;
  }

  /** Returns the limit on time, or what is left of it once the clock runs; infinite if none. */
  public double maxSeconds() {
    return clockStart.isEmpty()
        ? maxSeconds
        : Math.max(0, maxSeconds - (System.nanoTime() - clockStart.getAsLong()) / 1e9);
  }

  /** Returns the listeners, in the order in which they are called. */
  public List<Listener> listeners() {
    return listeners;
  }

  /** Returns whether the caller has cancelled or the current thread is interrupted. */
  public boolean isCancelled() {
    return (cancellation != null && cancellation.getAsBoolean())
        || Thread.currentThread().isInterrupted();
  }

  /** Returns the workers that were given, or else the current thread's. */
  public Workers workers() {
    return workers == null ? Workers.current() : workers;
  }

  private SolveSettings copy() {
    SolveSettings copy = new SolveSettings();
    copy.start = start;
    copy.criterion = criterion;
    copy.tolerance = tolerance;
    copy.maxIterations = maxIterations;
    copy.maxSeconds = maxSeconds;
    copy.clockStart = clockStart;
    copy.listeners = listeners;
    copy.cancellation = cancellation;
    copy.workers = workers;
    return copy;
  }

  private static void require(boolean valid, String what, Number value) {
    if (!valid) {
      throw new InvalidInputException(
          "The " + what + " must be a number of at least 0, not " + value + ".");
    }
  }
}
