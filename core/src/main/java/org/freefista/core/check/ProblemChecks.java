package org.freefista.core.check;

import static org.freefista.core.check.Checklist.skipped;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.freefista.core.Problem;
import org.freefista.core.linear.LinearProblem;

/** The list of checks that a problem goes through. */
final class ProblemChecks {
  private ProblemChecks() {}

  static void run(Problem problem, SplittableRandom random, Checklist list) {
    List<Survey> surveyed = new ArrayList<>();
    list.run(
        "start",
        "F and the gradient are finite at the start.",
        () -> {
          if (problem.dimension() == 0) {
            throw skipped("The problem has no variables.");
          }
          surveyed.add(Survey.of(new Subject(problem), random));
        });
    for (Survey survey : surveyed) {
      run(survey, random, list);
    }
    if (problem instanceof LinearProblem composed) {
      run(new OperatorChecks(composed.operator(), random), list);
      for (Survey survey : surveyed) {
        run(new LossChecks(composed, survey, random), list);
      }
    }
  }

  private static void run(OperatorChecks operator, Checklist list) {
    list.run("adjoint", "⟨Ax, r⟩ equals ⟨x, Aᵀr⟩.", operator::adjoint);
    list.run("columns", "The selected columns are those of A.", operator::columns);
  }

  private static void run(LossChecks loss, Checklist list) {
    list.run("loss-arrays", "The loss keeps the same rules for arrays.", loss::arrays);
    list.run("curvature", "The loss's curvature fits its slope and its bound.", loss::curvature);
    list.run("conjugate", "The loss's conjugate fits its value and slope.", loss::conjugate);
  }

  private static void run(Survey survey, SplittableRandom random, Checklist list) {
    SmoothChecks smooth = new SmoothChecks(survey, random);
    OptimumChecks optimum = new OptimumChecks(survey);
    list.run(
        "arrays",
        "Inputs are left unmodified, outputs are filled, and calls are repeatable.",
        () -> ArrayRules.run(survey));
    list.run("gradient", "f lies above the tangents that its gradient gives.", smooth::gradient);
    list.run("prox", "No point tried does better.", () -> ProxCheck.run(survey, random));
    list.run("divergence", "D fits f, and stays accurate for close points.", smooth::divergence);
    list.run("trial", "A whole trial agrees with its parts.", () -> TrialCheck.run(survey));
    list.run("gap", "The gap bounds the way down to the best point found.", optimum::gapIsBound);
    list.run("gap-closes", "The gap vanishes towards a minimiser.", optimum::gapCloses);
    list.run("lipschitz", "The gradient changes no faster than the bound.", smooth::lipschitzBound);
    list.run("strong-convexity", "F curves at least as claimed.", optimum::strongConvexity);
  }
}
