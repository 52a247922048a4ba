package org.freefista.core.check;

import static org.freefista.core.check.Checklist.require;
import static org.freefista.core.check.Checklist.skipped;
import static org.freefista.core.check.Vectors.dot;
import static org.freefista.core.check.Vectors.norm;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.freefista.core.linear.ColumnOperator;
import org.freefista.core.linear.LinearOperator;

/** The checks of the operator A of a composed problem. */
final class OperatorChecks {
  private static final int AXES = 12;

  private final LinearOperator operator;
  private final SplittableRandom random;

  OperatorChecks(LinearOperator operator, SplittableRandom random) {
    this.operator = operator;
    this.random = random;
  }

  void adjoint() {
    int columns = operator.columns();
    int rows = operator.rows();
    double[] x = Vectors.direction(columns, random);
    double[] r = Vectors.direction(rows, random);
    ArrayRules.map("apply", x, new double[columns], rows, operator::apply);
    ArrayRules.map("applyAdjoint", r, new double[rows], columns, operator::applyAdjoint);
    double[] back = new double[columns];
    operator.applyAdjoint(r, back);
    adjointAt(x, r, back);
    for (int j : Vectors.someIndices(columns, AXES, random)) {
      adjointAt(Vectors.axis(columns, j), r, back);
    }
  }

  private void adjointAt(double[] x, double[] r, double[] back) {
    double[] forward = apply(operator, x);
    // The second term allows for operators such as FFTs, which spread rounding over all entries.
    double rounding = 1e-9 * norm(forward) * norm(r) + 1e-13 * norm(x) * norm(back);
    require(
        Math.abs(dot(forward, r) - dot(x, back)) <= rounding,
        "⟨Ax, r⟩ is %.12g, but ⟨x, Aᵀr⟩ is %.12g.",
        dot(forward, r),
        dot(x, back));
  }

  void columns() {
    if (!(operator instanceof ColumnOperator source) || operator.columns() == 0) {
      throw skipped("The operator hands out no columns, so the tuned path is closed to it.");
    }
    int[] indices = Vectors.someIndices(operator.columns(), AXES, random);
    int[] given = indices.clone();
    LinearOperator selected = source.select(given);
    require(Arrays.equals(given, indices), "select modifies its input.");
    require(
        selected.rows() == operator.rows() && selected.columns() == indices.length,
        "select returns a matrix of %d × %d where %d × %d is right.",
        selected.rows(),
        selected.columns(),
        operator.rows(),
        indices.length);
    double typical = norm(apply(operator, Vectors.direction(operator.columns(), random)));
    for (int k = 0; k < indices.length; k++) {
      double[] expected = apply(operator, Vectors.axis(operator.columns(), indices[k]));
      double[] column = apply(selected, Vectors.axis(indices.length, k));
      require(
          norm(Vectors.minus(column, expected)) <= 1e-8 * norm(expected) + 1e-13 * typical,
          "Column %d from select is not the one that apply uses.",
          indices[k]);
    }
    thinning(source);
  }

  private void thinning(ColumnOperator source) {
    double[] scores = random.doubles(source.columns()).toArray();
    int highest = random.nextInt(scores.length);
    scores[highest] = 2;
    double[] thinned = scores.clone();
    source.thin(thinned);
    require(thinned[highest] == scores[highest], "thin drops the highest score.");
    for (int j = 0; j < scores.length; j++) {
      require(thinned[j] == 0 || thinned[j] == scores[j], "thin may only set scores to zero.");
    }
  }

  static double[] apply(LinearOperator operator, double[] x) {
    double[] out = new double[operator.rows()];
    operator.apply(Arrays.copyOf(x, operator.columns()), out);
    return out;
  }
}
