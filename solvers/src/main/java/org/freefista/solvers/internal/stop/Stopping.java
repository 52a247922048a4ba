package org.freefista.solvers.internal.stop;

import java.util.OptionalDouble;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Problem;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.StopCriterion;
import org.freefista.core.linear.LinearProblem;
import org.freefista.solvers.internal.loop.Incumbent;
import org.freefista.solvers.internal.stop.Neighbourhood.Slope;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a solve is over. The loop and the tuned path show it their checkpoints, and it keeps
 * the best point in the incumbent. It asks, in this order: does the gap prove the tolerance; with
 * no gap, is the evidence convincing; and if x has stopped moving, why?
 */
public final class Stopping {
  private final Problem problem;
  private final Incumbent incumbent;
  private final double tolerance;
  private final @Nullable StopCriterion criterion;
  private final Goal goal;
  private final Diagnosis diagnosis;
  private @Nullable Evidence evidence;
  private @Nullable Verdict verdict;
  private StallWatch watch = new StallWatch(0);
  private long nextExamination;

  /** A costly gap is computed once the mapping is this small. */
  private double promisingMapping = Double.NaN;

  /** The gap of the latest checkpoint itself. */
  private double gap = Double.POSITIVE_INFINITY;

  public Stopping(Problem problem, SolveSettings settings, Incumbent incumbent) {
    this.problem = problem;
    this.incumbent = incumbent;
    tolerance = settings.tolerance();
    criterion = settings.criterion().orElse(null);
    goal = new Goal(problem, settings, incumbent);
    diagnosis = new Diagnosis(problem, incumbent, goal);
  }

  /**
   * Begins a stage of the solve, whose time counts from zero.
   *
   * @param patience the least time to wait for an improvement
   */
  public void begin(double[] point, double objective, long patience) {
    goal.begin(point, objective);
    watch = new StallWatch(patience);
    evidence = null;
    verdict = null;
    nextExamination = 0;
  }

  /** Takes in F at the problem's own start, from a caller that knows it; NaN says nothing. */
  public void setColdObjective(double objective) {
    goal.setCold(objective);
  }

  public double tolerance() {
    return tolerance;
  }

  /** Returns whether the test is the paper's, which needs {@link #byMapping} and no gap. */
  public boolean isAbsolute() {
    return criterion == StopCriterion.GRADIENT_MAPPING;
  }

  /** Returns the status if the paper's test holds, and else null. */
  public @Nullable Status byMapping(Checkpoint at) {
    if (!(at.mapping() <= tolerance)) {
      return null;
    }
    return Double.isFinite(at.objective()) ? end(at, Verdict.MAPPING_HOLDS) : Status.NON_FINITE;
  }

  /** Returns why the solve ends at this checkpoint, or null if it goes on. */
  public @Nullable Status check(Checkpoint at) {
    incumbent.offer(at.point(), at.objective());
    if (!Double.isFinite(at.objective())) {
      return Status.NON_FINITE;
    }
    if (!isAbsolute() && (proves(at, at.mapping() <= promisingMapping) || convinces(at))) {
      return status();
    }
    boolean stalled =
        watch.hasStalled(at, incumbent.gap().orElse(Double.POSITIVE_INFINITY), goal.fall());
    if (stalled || (!isAbsolute() && at.time() >= nextExamination && at.isResting())) {
      nextExamination = at.time() + at.time() / 4 + 1;
      return examine(at, stalled);
    }
    return null;
  }

  /** Returns by what factor the error must still fall, or 0 if that is not known. */
  public double shortfall(Checkpoint at) {
    if (isAbsolute()) {
      return tolerance / at.mapping();
    }
    return Double.isFinite(gap) ? goal.allowed() / incumbent.gap().orElseThrow() : 0;
  }

  /** Takes in the last point of a solve that ended with this status, and returns the final one. */
  public Status conclude(Checkpoint at, Status status) {
    if (verdict == null) {
      incumbent.offer(at.point(), at.objective());
    }
    if (isAbsolute() || !Double.isFinite(at.objective())) {
      measure(at, false);
    } else if (verdict == null && proves(at, status != Status.CANCELLED)) {
      return status();
    }
    if (verdict == null) {
      verdict = diagnosis.of(at, status);
    }
    if (incumbent.gap().orElse(0) == Double.POSITIVE_INFINITY
        && problem instanceof LinearProblem linear) {
      incumbent.bound(linear.newDual().leastValue());
    }
    return status;
  }

  /** Returns what was found, if the status alone does not say it. */
  public @Nullable Verdict verdict() {
    return verdict;
  }

  /** Returns the gap to report. An estimate has none, and a fault of the problem voids it. */
  public OptionalDouble gap() {
    boolean isVoid =
        verdict == Verdict.ESTIMATED
            || verdict == Verdict.WRONG_GAP
            || (verdict == Verdict.WRONG_GRADIENT && !isLinear());
    return isVoid ? OptionalDouble.empty() : incumbent.gap();
  }

  /** Returns the name of the test in force, as results record it. */
  public String name() {
    return isAbsolute() ? "gradient-mapping" : gap().isPresent() ? "gap" : "estimate";
  }

  private void measure(Checkpoint at, boolean thorough) {
    OptionalDouble measured = at.gap(thorough);
    if (measured.isPresent()) {
      incumbent.bound(at.objective() - measured.getAsDouble());
      if (at.objective() == incumbent.objective() && Double.isFinite(at.rounding())) {
        incumbent.setUncertainty(at.rounding());
      }
    } else if (criterion == StopCriterion.GAP) {
      throw new InvalidInputException(
          "This problem has no duality gap to stop on. Leave out --stop, or use --stop"
              + " gradient-mapping.");
    }
    gap = measured.orElse(Double.POSITIVE_INFINITY);
  }

  private boolean proves(Checkpoint at, boolean thorough) {
    measure(at, thorough);
    if (incumbent.gap().isEmpty()) {
      return false;
    }
    double allowed = goal.allowed();
    if (Double.isNaN(promisingMapping)) {
      promisingMapping = Math.sqrt(tolerance) * at.mapping();
    } else if (thorough) {
      // A projected gap falls with the square of the mapping.
      promisingMapping = at.mapping() * Math.min(Math.max(Math.sqrt(allowed / gap), 1e-2), 0.7);
    }
    if (!(incumbent.gap().getAsDouble() <= allowed)) {
      // A gap that is no difference of objectives keeps its digits under a large constant in F.
      if (isLinear() || !(gap <= allowed && goal.isReachable())) {
        return false;
      }
      incumbent.replace(at.point(), at.objective());
    }
    verdict = diagnosis.audited(Verdict.PROVEN);
    return true;
  }

  private boolean convinces(Checkpoint at) {
    // A step too short to move x shows nothing.
    boolean blind = at.step() > 0 && at.isResting();
    if (criterion != null || blind || (Double.isFinite(gap) && evidence == null)) {
      return false;
    }
    evidence = evidence == null ? new Evidence(goal.start()) : evidence;
    if (!evidence.convinces(at, incumbent.objective(), tolerance, goal.allowedEstimate())
        || !goal.isReachable()
        || Double.isFinite(gap)) {
      return false;
    }
    if (!proves(at, true) && !Double.isFinite(gap) && !canStillFall(at)) {
      end(at, Verdict.ESTIMATED);
    }
    return verdict != null;
  }

  /** Looks at a point that no longer moves, or no longer improves. */
  private @Nullable Status examine(Checkpoint at, boolean stalled) {
    boolean mayConverge = !isAbsolute() && goal.isReachable();
    if (!mayConverge && !stalled) {
      return null;
    }
    if (mayConverge && proves(at, true)) {
      return status();
    }
    if (mayConverge && incumbent.gap().isPresent() && goal.isAtFloor(at.point(), at.objective())) {
      return end(at, Verdict.PROVEN_TO_ROUNDING);
    }
    Slope slope = new Neighbourhood(problem, at.point()).slope(at.objective());
    if (mayConverge && slope == Slope.LEVEL) {
      // With no fall to measure against, as from a start at the optimum, |F| is all there is.
      if (incumbent.gap().orElse(Double.NaN) <= tolerance * Math.abs(at.objective())) {
        return end(at, Verdict.PROVEN);
      }
      // The gap of a linear problem is tight, so if it stays open, the point is not optimal.
      if (criterion == null
          && !(isLinear() && Double.isFinite(gap))
          && isStill(at, stalled)
          && !canStillFall(at)) {
        return end(at, Verdict.ESTIMATED);
      }
    }
    if (!stalled) {
      return null;
    }
    verdict = diagnosis.of(at, Status.STALLED);
    if (verdict == null) {
      verdict = slope == Slope.DOWNHILL ? Verdict.BADLY_STEPPED : Verdict.BELOW_ROUNDING;
    }
    return status();
  }

  /** Tries to refute an estimate, by a search for a clearly lower F. */
  private boolean canStillFall(Checkpoint at) {
    double target =
        at.objective() - Math.max(goal.allowedEstimate(), goal.noise(at.point(), at.objective()));
    return at.step() > 0 && new Neighbourhood(problem, at.point()).fallsBelow(target, at.step());
  }

  /** Returns whether the loop's steps are no longer than the noise of a gradient can make them. */
  private static boolean isStill(Checkpoint at, boolean stalled) {
    double squares = at.step() * Math.abs(at.objective());
    for (double value : at.point()) {
      squares += value * value;
    }
    return at.step() > 0 && (!stalled || at.step() * at.mapping() <= 1e-12 * Math.sqrt(squares));
  }

  private Status end(Checkpoint at, Verdict claim) {
    incumbent.replace(at.point(), at.objective());
    verdict = claim == Verdict.MAPPING_HOLDS ? claim : diagnosis.audited(claim);
    return status();
  }

  private boolean isLinear() {
    return problem instanceof LinearProblem;
  }

  private Status status() {
    return verdict == null ? Status.STALLED : verdict.status();
  }
}
