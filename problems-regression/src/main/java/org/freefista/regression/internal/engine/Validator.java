package org.freefista.regression.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.freefista.core.SolveSettings;
import org.freefista.core.Workers;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Totals;
import org.freefista.regression.fit.Fit;
import org.freefista.regression.fit.Plan;
import org.freefista.regression.fit.Study;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.regression.internal.score.Scorer;
import org.jspecify.annotations.Nullable;

/**
 * One cross-validation. The folds and the fit to all rows go down the path side by side, so that it
 * can end as soon as the held-out loss has passed its minimum. If memory does not hold them all at
 * once, they take turns at stretches of the path.
 */
final class Validator implements AutoCloseable {
  /** A working set seldom outgrows this, and its Gram matrix is what a session mostly holds. */
  private static final long WORKING_SET = 2000;

  /** A solve holds about this many numbers for each output of each row. */
  private static final int VECTORS = 16;

  private final Whole whole;
  private final Plan plan;
  private final JobContext context;
  private final Thread caller = Thread.currentThread();
  private final Grid grid;
  private final boolean openEnded;
  private final int usualPoints;
  private final Curve curve;
  private final Folds dealt;
  private final int[] used;
  private final @Nullable Fold[] folds;
  private final Follower all;
  private final int capacity;

  Validator(Whole whole, Plan plan, JobContext context) {
    this.whole = whole;
    this.plan = plan;
    this.context = context;
    Dataset data = whole.data();
    grid = whole.grid(plan.points().orElse(whole.l1().isEmpty() ? Curve.POINTS : 1));
    openEnded = whole.l1().isEmpty() && plan.points().isEmpty();
    boolean uneven = openEnded && !whole.objective().isStandardized();
    int leadIn = uneven ? grid.stepsTo(whole.setup().strongestEntry(data)) : 0;
    usualPoints = leadIn + grid.points();
    curve = new Curve(leadIn, !data.classes().isEmpty());
    dealt = Folds.deal(whole, plan);
    used = dealt.used();
    folds = new Fold[used.length];
    all = new Follower(whole.setup(), context.solver());
    long rows = data.rows().rows();
    long side = Math.min(WORKING_SET, Math.min(rows, data.rows().features()) * data.outputs());
    capacity = data.rows().capacity(Double.BYTES * (VECTORS * rows * data.outputs() + side * side));
  }

  Study run() {
    int most = openEnded ? usualPoints + Curve.POINTS : usualPoints;
    try (JobContext.Progress progress = context.progress("Cross-validation", usualPoints)) {
      boolean over = false;
      while (!over) {
        int stretch = takesTurns() && curve.size() > 0 ? Curve.PATIENCE : 1;
        int end = Math.min(curve.size() + stretch, most);
        forEach(used.length + 1, k -> advance(k, end));
        int reached =
            Collections.min(followers(), Comparator.comparingInt(f -> f.steps().size()))
                .steps()
                .size();
        while (!over && curve.size() < reached) {
          curve.add(folds());
          if (curve.size() <= usualPoints) {
            progress.step();
          }
          over = openEnded && curve.hasSettled();
        }
        for (Follower follower : followers()) {
          over |= follower.isInterrupted() || end == most;
        }
      }
    }
    return study(
        whole.l1().isEmpty() ? curve.choice(plan.usesOneStandardError()) : curve.size() - 1);
  }

  /** Takes one fold, or after them all rows, up to a point of the path. */
  private void advance(int k, int end) {
    Fold fold = k < used.length ? fold(k) : null;
    Follower follower = fold == null ? all : fold.follower();
    while (follower.steps().size() < end && !follower.isInterrupted()) {
      double l1 = grid.l1(follower.steps().size());
      if (fold == null) {
        all.advance(whole.data(), l1, context.settings());
      } else {
        fold.advance(l1, unwatched());
      }
    }
    if (takesTurns()) {
      follower.close();
      if (fold != null) {
        fold.close();
      }
    }
  }

  private Fold fold(int k) {
    Fold fold = folds[k];
    if (fold == null) {
      fold = new Fold(whole, dealt, used[k], context);
      folds[k] = fold;
    }
    return fold;
  }

  private Study study(int chosen) {
    Dataset data = whole.data();
    Scorer heldOut = Scorer.of(data.family(), data.classes().size(), 0.5);
    for (Fold fold : folds()) {
      heldOut.merge(fold.score(chosen), true);
      fold.close();
    }
    List<Fit> path = new ArrayList<>();
    for (Follower.Step step : all.steps().subList(0, curve.size())) {
      path.add(whole.fit(step));
    }
    Totals sum = Totals.NONE;
    for (Follower follower : followers()) {
      for (Follower.Step step : follower.steps()) {
        sum = sum.plus(step.totals());
      }
    }
    Totals totals = Engine.totals(path.get(chosen), sum);
    return new Study(
        path, curve.points(), chosen, heldOut.scores().orElseThrow(), used.length, totals);
  }

  private boolean takesTurns() {
    return capacity <= used.length;
  }

  /** Runs tasks on no more threads than there may be sessions. */
  private void forEach(int count, IntConsumer task) {
    int width = whole.data().rows().isConcurrent() ? capacity : 1;
    if (width >= Workers.current().threads()) {
      Workers.current().forEach(count, task);
      return;
    }
    AtomicInteger next = new AtomicInteger();
    Workers.current()
        .forEach(
            width,
            lane -> {
              for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
                task.accept(k);
              }
            });
  }

  private List<Fold> folds() {
    List<Fold> begun = new ArrayList<>();
    for (Fold fold : folds) {
      if (fold != null) {
        begun.add(fold);
      }
    }
    return begun;
  }

  private List<Follower> followers() {
    List<Follower> followers = new ArrayList<>();
    for (Fold fold : folds()) {
      followers.add(fold.follower());
    }
    followers.add(all);
    return followers;
  }

  /** A listener need not be thread-safe, so the folds run without. */
  private SolveSettings unwatched() {
    SolveSettings settings = context.settings();
    SolveSettings copy =
        SolveSettings.defaults()
            .withTolerance(settings.tolerance())
            .withMaxIterations(settings.maxIterations())
            .withMaxSeconds(settings.maxSeconds())
            .withCancellation(() -> caller.isInterrupted() || settings.isCancelled());
    return settings.criterion().map(copy::withCriterion).orElse(copy);
  }

  @Override
  public void close() {
    followers().forEach(Follower::close);
  }
}
