package org.freefista.app.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.freefista.core.Listener;
import org.freefista.core.Result;

/**
 * The course of a job's first solve, for charts. Samples lie about 1% apart, which looks continuous
 * on a linear and on a log scale, and makes about a thousand of them in a million iterations.
 */
public final class Curve implements Recorder {
  private static final int DENSITY = 100;

  private final AtomicInteger solves = new AtomicInteger();
  private final List<Sample> samples = new ArrayList<>();
  private final List<Restart> restarts = new ArrayList<>();
  private long sampled;
  private long trialsSinceSample;
  private long lastRestart;

  /**
   * One iteration.
   *
   * @param trials the mean number of trials of the iterations since the sample before
   */
  public record Sample(
      long iteration, double seconds, double objective, double lipschitz, double trials) {}

  /**
   * A restart.
   *
   * @param condition the rule's estimate κ of μ/L, if it makes one
   */
  public record Restart(long iteration, double objective, OptionalDouble condition) {}

  @Override
  public Result record(Function<Listener, Result> solve) {
    if (solves.getAndIncrement() > 0) {
      return solve.apply(event -> {});
    }
    Result result = solve.apply(this::watch);
    if (!samples.isEmpty()) {
      // The solution may be better than the last iterate, after a plain step or a Newton step.
      Sample last = samples.get(samples.size() - 1);
      long iterations = result.work().iterations();
      double trials =
          iterations > sampled ? trialsSinceSample / (double) (iterations - sampled) : last.trials;
      samples.add(
          new Sample(
              iterations, result.work().seconds(), result.objective(), last.lipschitz, trials));
    }
    return result;
  }

  /** Returns how many solves the job made. */
  public int solves() {
    return solves.get();
  }

  public List<Sample> samples() {
    return List.copyOf(samples);
  }

  /** Returns the restarts, thinned like the samples. */
  public List<Restart> restarts() {
    return List.copyOf(restarts);
  }

  private void watch(Listener.Event event) {
    long iteration = event.iteration();
    trialsSinceSample += event.trials();
    if (isFarFrom(sampled, iteration)) {
      double trials = trialsSinceSample / (double) (iteration - sampled);
      samples.add(
          new Sample(iteration, event.seconds(), event.objective(), event.lipschitz(), trials));
      sampled = iteration;
      trialsSinceSample = 0;
    }
    if (event.restart() && isFarFrom(lastRestart, iteration)) {
      restarts.add(new Restart(iteration, event.objective(), event.conditionEstimate()));
      lastRestart = iteration;
    }
  }

  private static boolean isFarFrom(long earlier, long iteration) {
    return iteration > earlier + earlier / DENSITY;
  }
}
