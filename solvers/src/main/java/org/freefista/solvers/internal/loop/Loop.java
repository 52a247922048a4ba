package org.freefista.solvers.internal.loop;

import org.freefista.core.Backtracker;
import org.freefista.core.RestartRule;
import org.freefista.core.RestartRule.Decision;
import org.freefista.core.Status;
import org.freefista.core.StepRule;
import org.freefista.core.StepRule.Overshoot;
import org.jspecify.annotations.Nullable;

/**
 * The iteration that every method runs. {@link #advance} is the body of the paper's Algorithm 1
 * and, with no momentum and no growth, its Algorithm 2; {@link #run} is the frame of Algorithm 3.
 */
public final class Loop {
  /** These two bound the trials of one iteration. */
  private static final int MAX_TRIALS = 100_000;

  private static final double MIN_STEP = 1e-250;

  /** After this many trials that are not finite, y is taken to lie outside the domain of f. */
  private static final int TRIALS_OUTSIDE = 10;

  private final Iterate iterate;
  private final StepRule stepRule;
  private final RestartRule restartRule;
  private final Backtracker backtracker;
  private final Run run;
  private final Accepted last;

  /** Decides, after each iteration, whether the loop ends. */
  @FunctionalInterface
  public interface Goal {
    /** Returns why to end, or null to go on. The gradient mapping counts only if it may. */
    @Nullable Status check(boolean mappingMayStop);
  }

  public Loop(Iterate iterate, Strategies strategies, Run run) {
    this.iterate = iterate;
    this.run = run;
    stepRule = strategies.stepRule();
    restartRule = strategies.restartRule();
    backtracker = strategies.backtracker();
    last = new Accepted(iterate);
    last.step = backtracker.initialStep();
  }

  /** Iterates until the goal, a budget or a failure ends it. */
  public Status run(Goal goal) {
    restartRule.start(last);
    Status end = run.interruption();
    while (end == null) {
      end = iterate();
      if (end == null) {
        end = goal.check(restartRule.allowsStop());
      }
      if (end == null) {
        end = run.interruption();
      }
    }
    return end;
  }

  private @Nullable Status iterate() {
    Status failure = advance(backtracker.firstTrial(last.step), true);
    if (failure != null) {
      return failure;
    }
    last.index++;
    last.sinceRestart++;
    if (stepRule.declines(last)) {
      iterate.stay();
    }
    backtracker.after(last);
    Decision decision = restartRule.after(last);
    run.iterated(last.lipschitz(), last.trials, decision != Decision.CONTINUE, restartRule);
    if (decision == Decision.RESTART_WITH_PLAIN_STEP) {
      failure = advance(last.step, false);
    }
    if (decision != Decision.CONTINUE) {
      restart();
    }
    return failure;
  }

  /** Tries steps from the first one down until one is accepted; returns null, or why none was. */
  private @Nullable Status advance(double firstStep, boolean accelerated) {
    double trialStep = firstStep;
    int outside = 0;
    for (int trials = 1; ; trials++) {
      double momentum = accelerated ? stepRule.momentum(last.step / trialStep) : 0;
      Overshoot overshoot = accelerated ? stepRule.overshoot().orElse(null) : null;
      run.tried();
      boolean finite = iterate.propose(momentum, overshoot, trialStep);
      if (finite && backtracker.accepts(iterate) && iterate.staysInDomain()) {
        if (accelerated) {
          stepRule.accept(last.step / trialStep);
        }
        iterate.accept();
        last.step = trialStep;
        last.trials = trials;
        return null;
      }
      finite = finite && iterate.staysInDomain();
      if (!finite && momentum != 0 && ++outside == TRIALS_OUTSIDE) {
        restart();
        trialStep = firstStep;
        continue;
      }
      double next = backtracker.nextTrial(trialStep);
      if (next < MIN_STEP
          || trials >= MAX_TRIALS
          || (next == trialStep && (finite || momentum == 0))) {
        return finite ? Status.BACKTRACKING_FAILED : Status.NON_FINITE;
      }
      Status interruption = run.interruption();
      if (interruption != null) {
        return interruption;
      }
      trialStep = next;
    }
  }

  private void restart() {
    stepRule.reset();
    last.sinceRestart = 0;
    run.restarted();
  }

  /** Returns the number of iterations so far. */
  public long index() {
    return last.index;
  }

  /** Returns the inverse of the last accepted step. */
  public double lipschitz() {
    return last.lipschitz();
  }
}
