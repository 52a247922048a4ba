package org.freefista.poisson;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.Workers;
import org.freefista.core.job.Totals;
import org.jspecify.annotations.Nullable;

/**
 * Solves frames side by side and hands them on in order, holding only a few at a time. However it
 * ends, what was handed on is an unbroken run from the first frame. An instance runs once.
 *
 * @param <T> what is found in a frame
 */
final class FramePipeline<T> {
  /** Frames in hand for each thread: enough that one slow frame rarely idles the others. */
  private static final int FRAMES_PER_THREAD = 3;

  private final IntFunction<Frame> source;
  private final Solving<T> solve;
  private final Function<T, Result> resultOf;
  private final Consumer<T> sink;
  private final SolveSettings settings;
  private final int count;
  private final Thread caller = Thread.currentThread();

  /** Guards the fields below, and every call to the source and the sink. */
  private final ReentrantLock lock = new ReentrantLock();

  private final Condition advanced = lock.newCondition();
  private final Map<Integer, T> waiting = new HashMap<>();
  private int started;
  private int delivered;
  private Totals totals = Totals.NONE;
  private @Nullable RuntimeException failure;

  /** The first frame that will not be handed on. */
  private volatile int end;

  /** The work on one frame, whose index counts from 0. */
  @FunctionalInterface
  interface Solving<T> {
    T apply(int index, Frame frame, SolveSettings settings);
  }

  private record Task(int index, Frame frame) {}

  FramePipeline(
      int count,
      IntFunction<Frame> source,
      Solving<T> solve,
      Function<T, Result> resultOf,
      Consumer<T> sink,
      SolveSettings settings) {
    this.count = count;
    this.end = count;
    this.source = source;
    this.solve = solve;
    this.resultOf = resultOf;
    this.sink = sink;
    this.settings = settings.withClockStarted();
  }

  /** Runs so many frames at once, and returns the totals of those handed on. */
  Totals run(int threads) {
    settings.workers().forEach(threads, thread -> work(threads * FRAMES_PER_THREAD));
    if (failure != null) {
      throw failure;
    }
    if (delivered == count) {
      return totals;
    }
    boolean cancelled = isCancelled();
    String kept =
        delivered == 1 && totals.status() != Status.CONVERGED
            ? " in the first of " + count + " frames, whose best point is kept."
            : " after " + delivered + " of " + count + " frames, which are kept.";
    String message =
        cancelled
            ? "Cancelled" + kept
            : "The time ran out" + kept + " Allow more seconds, or solve the rest in another run.";
    Status status = cancelled ? Status.CANCELLED : Status.BUDGET;
    return new Totals(status, message, totals.objective(), totals.gap(), totals.work());
  }

  private void work(int window) {
    for (Task task = next(window); task != null; task = next(window)) {
      int index = task.index;
      T solved = null;
      try {
        solved =
            solve.apply(
                index,
                task.frame,
                settings
                    .withWorkers(Workers.current())
                    .withCancellation(() -> index >= end || isCancelled()));
      } catch (RuntimeException thrown) {
        stopAt(index, thrown);
      } finally {
        finish(index, solved);
      }
    }
  }

  /**
   * Reads the next frame once there is room for it, or returns null when there is none to solve.
   */
  private @Nullable Task next(int window) {
    lock.lock();
    try {
      while (started < end && started >= delivered + window) {
        advanced.awaitUninterruptibly();
      }
      if (started >= end || (started > 0 && mustStop())) {
        return null;
      }
      Task task = new Task(started, source.apply(started));
      started++;
      return task;
    } catch (RuntimeException thrown) {
      stopAt(started, thrown);
      return null;
    } finally {
      lock.unlock();
    }
  }

  /** A frame that was cut short would spoil the table, so it is kept only if it is the first. */
  private void finish(int index, @Nullable T solved) {
    if (solved == null || (index > 0 && !resultOf.apply(solved).converged() && mustStop())) {
      stopAt(index, null);
      return;
    }
    lock.lock();
    try {
      waiting.put(index, solved);
      while (delivered < end && waiting.containsKey(delivered)) {
        T ready = waiting.remove(delivered);
        sink.accept(ready);
        totals = totals.plus(Totals.of(resultOf.apply(ready)));
        delivered++;
      }
    } catch (RuntimeException thrown) {
      stopAt(delivered, thrown);
    } catch (Error thrown) {
      stopAt(delivered, null);
      throw thrown;
    } finally {
      advanced.signalAll();
      lock.unlock();
    }
  }

  /** Gives up this frame and all later ones. Earlier frames are still finished. */
  private void stopAt(int index, @Nullable RuntimeException cause) {
    lock.lock();
    try {
      if (index < end) {
        end = index;
        failure = cause;
      }
      advanced.signalAll();
    } finally {
      lock.unlock();
    }
  }

  private boolean mustStop() {
    return isCancelled() || settings.maxSeconds() == 0;
  }

  private boolean isCancelled() {
    return settings.isCancelled() || caller.isInterrupted();
  }
}
