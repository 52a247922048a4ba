package org.freefista.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

/** Tasks run once each, whatever the executor does. */
class WorkersTest {
  @Test
  void everyTaskRunsOnceAndNestedWorkIsSerial() {
    AtomicIntegerArray threads = new AtomicIntegerArray(500);
    Workers.of(ForkJoinPool.commonPool(), 4)
        .forEach(500, index -> threads.addAndGet(index, Workers.current().threads()));
    assertThat(threads).containsOnly(1);
  }

  @Test
  void anExecutorThatRefusesOrNeverRunsDelaysNothing() {
    Executor refusing =
        task -> {
          throw new RejectedExecutionException();
        };
    for (Executor executor : List.of(refusing, task -> {})) {
      AtomicInteger sum = new AtomicInteger();
      Workers.of(executor, 3).forEach(5, sum::addAndGet);
      assertThat(sum).hasValue(10);
    }
  }

  @Test
  void aFailureReachesTheCallerAndRestoresTheCurrentWorkers() {
    Workers workers = Workers.of(ForkJoinPool.commonPool(), 7);
    RuntimeException fault = new IllegalStateException();
    Workers after =
        workers.call(
            () -> {
              assertThatThrownBy(
                      () ->
                          workers.forEach(
                              9,
                              index -> {
                                throw fault;
                              }))
                  .isSameAs(fault);
              return Workers.current();
            });
    assertThat(after).isSameAs(workers);
  }
}
