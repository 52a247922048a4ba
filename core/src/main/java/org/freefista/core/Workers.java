package org.freefista.core;

import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads that parallel work may use. Free-FISTA starts no thread of its own: it borrows from
 * an executor, by default the JVM's common pool, and the calling thread always takes part.
 *
 * <p>Code asks {@link #current} for its workers; {@link #call} sets them for a stretch of work.
 * Inside a parallel task the current workers are serial, so nesting never multiplies threads, and
 * the context class loader is the caller's. Instances are thread-safe.
 */
public final class Workers {
  private static final Workers SERIAL = new Workers(Runnable::run, 1);
  private static final ThreadLocal<@Nullable Workers> CURRENT = new ThreadLocal<>();
  private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

  /** Tasks in a product are short, so the caller spins about this often before it sleeps. */
  private static final int SPINS = 2000;

  private final Executor executor;
  private final int threads;

  private Workers(Executor executor, int threads) {
    this.executor = executor;
    this.threads = threads;
  }

  /** Returns workers that do everything on the calling thread. */
  public static Workers serial() {
    return SERIAL;
  }

  /** Returns workers that use the caller and up to {@code threads − 1} threads of an executor. */
  public static Workers of(Executor executor, int threads) {
    if (threads < 1) {
      throw new InvalidInputException(
          "The number of threads must be at least 1, not " + threads + ".");
    }
    return new Workers(executor, threads);
  }

  /** Returns the workers set by the innermost {@link #call}, or else all cores. */
  public static Workers current() {
    Workers set = CURRENT.get();
    return set == null
        ? new Workers(task -> ForkJoinPool.commonPool().execute(task), PROCESSORS)
        : set;
  }

  /** Returns the largest number of tasks that run at once. */
  public int threads() {
    return threads;
  }

  /** Does some work on the calling thread, with these workers as the current ones. */
  public <T> T call(Supplier<T> work) {
    Workers outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      if (outer == null) {
        CURRENT.remove();
      } else {
        CURRENT.set(outer);
      }
    }
  }

  /**
   * Runs tasks 0 to count − 1, started in that order, and returns when all have ended. After a
   * failure no further task starts, and the first exception is thrown again here.
   */
  public void forEach(int count, IntConsumer task) {
    if (threads == 1 || count <= 1) {
      call(
          () -> {
            for (int index = 0; index < count; index++) {
              task.accept(index);
            }
            return count;
          });
      return;
    }
    Batch batch = new Batch(count, task);
    Runnable helper = batch::help;
    int helpers = Math.min(threads, count) - 1;
    while (helpers > 0 && offer(helper)) {
      helpers--;
    }
    helper.run();
    batch.await();
  }

  private boolean offer(Runnable helper) {
    try {
      executor.execute(helper);
      return true;
    } catch (RejectedExecutionException full) {
      return false;
    }
  }

  /** Tasks handed out by a counter, so that a busy executor delays nothing and cannot deadlock. */
  private static final class Batch {
    private final Thread caller = Thread.currentThread();
    private final @Nullable ClassLoader loader = caller.getContextClassLoader();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger ended = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final int count;
    private final IntConsumer task;

    Batch(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    /** Takes tasks as the caller would: a plugin's libraries rely on its context class loader. */
    void help() {
      Thread thread = Thread.currentThread();
      ClassLoader own = thread.getContextClassLoader();
      boolean differs = own != loader;
      if (differs) {
        thread.setContextClassLoader(loader);
      }
      try {
        SERIAL.call(this::drain);
      } finally {
        if (differs) {
          thread.setContextClassLoader(own);
        }
      }
    }

    private Batch drain() {
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            task.accept(index);
          }
        } catch (RuntimeException | Error thrown) {
          failure.compareAndSet(null, thrown);
        } finally {
          if (ended.incrementAndGet() == count && Thread.currentThread() != caller) {
            LockSupport.unpark(caller);
          }
        }
      }
      return this;
    }

    void await() {
      for (long spin = 0; ended.get() < count; spin++) {
        if (spin < SPINS) {
          Thread.onSpinWait();
        } else {
          LockSupport.park(this);
        }
      }
      Throwable thrown = failure.get();
      if (thrown instanceof Error error) {
        throw error;
      }
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
