package org.freefista.core.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.freefista.core.Penalty;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.penalty.Penalties;
import org.freefista.core.penalty.SeparablePenalty;

/**
 * Finds a place for ⟨c, x⟩ in the form loss(Ax) + penalty. It cannot be a loss of its own: its
 * conjugate is finite at one point only, which no shrunk dual point hits.
 */
final class LinearTerm {
  private static final Kernels KERNELS = Kernels.best();

  /** Beyond this many columns, factoring the squared terms takes longer than most solves. */
  private static final int MOST_COLUMNS = 2000;

  /** What may be left of c, against c itself, to count as rounding. */
  private static final double ROUNDING = 1e-11;

  private final double[] c;

  LinearTerm(double[] c) {
    this.c = c;
  }

  /** The first two places keep the penalty's kind, and with it the tuned path and the gap. */
  LinearProblem placeIn(List<Term> terms, Penalty penalty) {
    // Here a penalty of another length is named as the cause.
    penalty.value(new double[c.length]);
    return inWeights(penalty)
        .map(merged -> Term.problem(terms, merged))
        .or(() -> inSquares(terms).map(tilted -> Term.problem(tilted, penalty)))
        .orElseGet(() -> Term.problem(terms, new TiltedPenalty(penalty, c)));
  }

  /** Where x ≥ 0, the term is a change of the l1 weights, if those stay at least 0. */
  private Optional<Penalty> inWeights(Penalty penalty) {
    if (penalty instanceof SeparablePenalty h
        && IntStream.range(0, c.length)
            .allMatch(j -> c[j] == 0 || (h.lower(j) >= 0 && h.l1(j) + c[j] >= 0))) {
      return Optional.of(
          Penalties.l1(each(j -> h.l1(j) + c[j]))
              .plusSquares(each(h::l2))
              .within(each(h::lower), each(h::upper)));
    }
    return Optional.empty();
  }

  /** With Aᵀθ = c for the rows of the squared terms, the term is ⟨θ, Ax⟩, if there is such a θ. */
  private Optional<List<Term>> inSquares(List<Term> terms) {
    List<Term> squares = terms.stream().filter(LinearTerm::isSquareOfMatrix).toList();
    if (squares.isEmpty() || c.length > MOST_COLUMNS) {
      return Optional.empty();
    }
    LinearProblem joined = Term.problem(squares, Penalties.none());
    return tilt(joined.loss(), (Matrix) joined.design())
        .map(
            tilt -> {
              List<Term> all = new ArrayList<>(terms);
              all.removeIf(LinearTerm::isSquareOfMatrix);
              all.add(new Term(new TiltedLoss(joined.loss(), tilt), joined.design()));
              return all;
            });
  }

  private static boolean isSquareOfMatrix(Term term) {
    return term.loss() instanceof SquaredLoss && term.operator() instanceof Matrix;
  }

  /** Solves AᵀWA z = c for θ = WAz. Later rounds win back the digits that squaring A lost. */
  private Optional<double[]> tilt(Loss loss, Matrix matrix) {
    double[] tilt = new double[matrix.rows()];
    double[] weights = tilt.clone();
    loss.curvature(tilt, weights);
    SemidefiniteFactor factor =
        SemidefiniteFactor.ofGram(matrix.weightedGram(weights, new double[c.length]));
    double[] change = tilt.clone();
    double[] left = c.clone();
    for (int round = 0; round < 3; round++) {
      matrix.apply(factor.solve(left), change);
      KERNELS.multiply(weights, change, change);
      KERNELS.addScaled(tilt, 1, change, tilt);
      matrix.applyAdjoint(tilt, left);
      KERNELS.addScaled(c, -1, left, left);
    }
    // Each entry is measured against its own column, so that the units of x do not matter.
    double size = KERNELS.maxAbs(each(j -> c[j] == 0 ? 0 : c[j] / factor.scale(j)));
    boolean exact =
        IntStream.range(0, c.length)
            .allMatch(j -> Math.abs(left[j]) <= ROUNDING * size * factor.scale(j));
    return exact && Double.isFinite(size) ? Optional.of(tilt) : Optional.empty();
  }

  private double[] each(IntToDoubleFunction entry) {
    double[] entries = new double[c.length];
    Arrays.setAll(entries, entry);
    return entries;
  }
}
