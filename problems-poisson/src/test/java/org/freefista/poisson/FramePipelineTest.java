package org.freefista.poisson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.Work;
import org.freefista.core.Workers;
import org.freefista.core.job.Totals;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class FramePipelineTest {
  private static final int THREADS = 4;
  private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);
  private final SolveSettings settings =
      SolveSettings.defaults().withWorkers(Workers.of(pool, THREADS));
  private final List<Integer> delivered = new ArrayList<>();

  @AfterEach
  void stopPool() {
    pool.shutdownNow();
  }

  private static Frame frame(int index) {
    return new Frame(1, 1, new double[] {index});
  }

  /** Stands in for a solve: its objective is the frame's index. */
  private static Reconstruction echo(Frame frame, SolveSettings own) {
    Status status = own.isCancelled() ? Status.CANCELLED : Status.CONVERGED;
    Result result =
        new Result(
            new double[1],
            status,
            "",
            frame.counts()[0],
            OptionalDouble.of(0),
            Work.NONE,
            Map.of());
    return new Reconstruction(result, 1, 1, new Tuning(1, 0, 0, 0, 0, 0), List.of());
  }

  private static FramePipeline<Reconstruction> pipeline(
      int count,
      IntFunction<Frame> source,
      BiFunction<Frame, SolveSettings, Reconstruction> solve,
      Consumer<Reconstruction> sink,
      SolveSettings settings) {
    return new FramePipeline<>(
        count,
        source,
        (index, frame, own) -> solve.apply(frame, own),
        Reconstruction::result,
        sink,
        settings);
  }

  private void keep(Reconstruction solved) {
    delivered.add((int) solved.result().objective());
  }

  private void assertDelivered(int count) {
    assertThat(delivered).isEqualTo(IntStream.range(0, count).boxed().toList());
  }

  @Test
  void framesArriveInOrderAndFewAreHeldWhileTheFirstIsSlow() {
    CountDownLatch othersSolved = new CountDownLatch(8);
    AtomicInteger mostHeld = new AtomicInteger();
    Totals totals =
        pipeline(
                10_000,
                index -> {
                  mostHeld.accumulateAndGet(index + 1 - delivered.size(), Math::max);
                  return frame(index);
                },
                (frame, own) -> {
                  while (frame.counts()[0] == 0 && othersSolved.getCount() > 0) {
                    Thread.yield();
                  }
                  othersSolved.countDown();
                  return echo(frame, own);
                },
                this::keep,
                settings)
            .run(THREADS);
    assertDelivered(10_000);
    assertThat(mostHeld.get()).isBetween(9, 3 * THREADS);
    assertThat(totals.objective()).isEqualTo(9_999 * 10_000 / 2);
    assertThat(totals.status()).isEqualTo(Status.CONVERGED);
  }

  @Test
  void everyFrameBeforeAnUnreadableOneIsKept() {
    IntFunction<Frame> source =
        index -> {
          if (index == 37) {
            throw new InvalidInputException("cut off");
          }
          return frame(index);
        };
    FramePipeline<Reconstruction> pipeline =
        pipeline(100, source, FramePipelineTest::echo, this::keep, settings);
    assertThatThrownBy(() -> pipeline.run(THREADS)).hasMessage("cut off");
    assertDelivered(37);
  }

  @Test
  void anErrorInASolveLeavesNoThreadWaiting() {
    BiFunction<Frame, SolveSettings, Reconstruction> solve =
        (frame, own) -> {
          if (frame.counts()[0] == 5) {
            throw new OutOfMemoryError("full");
          }
          return echo(frame, own);
        };
    FramePipeline<Reconstruction> pipeline =
        pipeline(100, FramePipelineTest::frame, solve, this::keep, settings);
    assertThatThrownBy(() -> pipeline.run(THREADS)).hasMessage("full");
    assertDelivered(5);
  }

  @Test
  void cancellingKeepsAnUnbrokenRunAndSaysSo() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Consumer<Reconstruction> sink =
        solved -> {
          keep(solved);
          cancelled.set(delivered.size() >= 20);
        };
    Totals totals =
        pipeline(
                100,
                FramePipelineTest::frame,
                FramePipelineTest::echo,
                sink,
                settings.withCancellation(cancelled::get))
            .run(THREADS);
    assertThat(delivered.size()).isBetween(20, 20 + 3 * THREADS);
    assertDelivered(delivered.size());
    assertThat(totals.status()).isEqualTo(Status.CANCELLED);
    assertThat(totals.message()).contains(delivered.size() + " of 100 frames");
  }

  @Test
  void theTimeLimitIsForTheWholeStack() {
    Totals totals =
        pipeline(
                100,
                FramePipelineTest::frame,
                FramePipelineTest::echo,
                this::keep,
                settings.withMaxSeconds(0))
            .run(THREADS);
    assertDelivered(1);
    assertThat(totals.status()).isEqualTo(Status.BUDGET);
  }
}
