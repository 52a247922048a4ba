package org.freefista.solvers.internal.tuned;

import java.util.Arrays;
import org.freefista.core.linear.ColumnOperator;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the coordinates of a round: the intercepts, the support, and those that most violate
 * optimality. A group comes whole or not at all.
 */
final class WorkingSet {
  /** A round may always admit this many coordinates, or as many as the support has. */
  private static final int ADMITTED = 50;

  /** Of a wide problem, whose passes are costly, it may admit the root of the width, up to this. */
  private static final int ADMITTED_IF_WIDE = 100;

  /** A coordinate whose pull is this share of its weight may soon violate, and comes if it fits. */
  private static final double NEAR = 0.8;

  /** Columns that are not needed, not yet or no longer, may add this share to a working set. */
  private static final double SPARE = 0.25;

  private final ColumnOperator design;
  private final int outputs;
  private final int[] intercepts;
  private final int coefficients;
  private final int admitted;
  private @Nullable Columns last;
  private boolean settled;

  WorkingSet(LinearProblem problem) {
    design = (ColumnOperator) problem.design();
    outputs = problem.outputs();
    coefficients = problem.operator().columns();
    admitted = (int) Math.max(ADMITTED, Math.min(Math.sqrt(coefficients), ADMITTED_IF_WIDE));
    intercepts = new int[problem.intercepts()];
    for (int k = 0; k < intercepts.length; k++) {
      intercepts[k] = coefficients + k;
    }
  }

  /** Returns the intercepts, and columns among which are those on which x is not zero. */
  Columns support(double[] x) {
    int size = 0;
    int[] found = new int[64];
    for (int j = 0; j < coefficients; j++) {
      if (x[j] != 0) {
        found = size < found.length ? found : Arrays.copyOf(found, 2 * size);
        found[size++] = j;
      }
    }
    int[] wanted = Indices.union(Arrays.copyOf(found, size), intercepts);
    if (size == 0 || last == null || Indices.union(last.indices(), wanted).length > last.size()) {
      last = Columns.select(design, outputs, wanted);
    }
    return last;
  }

  /** Returns whether the last choice found few violators beside the support. */
  boolean isSettled() {
    return settled;
  }

  /** Chooses, given the point and the negative gradient. */
  Columns choose(WholePenalty penalty, double[] x, double[] descent) {
    int support = 0;
    for (int j : last == null ? new int[0] : last.indices()) {
      support += x[j] != 0 ? 1 : 0;
    }
    int most = Math.max(admitted, support);
    // A matrix thins nothing, so only the best need be collected.
    Candidates candidates = new Candidates(NEAR, design instanceof Matrix ? most : coefficients);
    penalty.offer(x, descent, candidates);
    int[] kept = candidates.kept();
    int violators = candidates.violators();
    settled = violators <= kept.length / 10;
    // What survives a thinning is already a choice, and grows with the size of the problem.
    if (design instanceof Matrix || !candidates.thin(design)) {
      candidates.keepBest(Math.min(most, violators + (int) (SPARE * kept.length) + 10));
    }
    int[] chosen = Indices.union(kept, candidates.indices());
    return columns(Indices.union(penalty.withWholeGroups(chosen), intercepts));
  }

  /**
   * Keeps the old columns while few are unwanted, since what was computed from them still holds.
   */
  private Columns columns(int[] wanted) {
    int[] both = last == null ? wanted : Indices.union(last.indices(), wanted);
    int[] indices = both.length <= (1 + SPARE) * wanted.length ? both : wanted;
    if (last == null || !Arrays.equals(indices, last.indices())) {
      last = Columns.select(design, outputs, indices);
    }
    return last;
  }
}
