package org.freefista.core.linear;

import java.util.List;
import org.freefista.core.Penalty;
import org.freefista.core.penalty.Penalties;

/** One loss(Ax) of a sum. */
record Term(Loss loss, LinearOperator operator) {
  /** Returns the term that is 0 everywhere. */
  static Term zero(int dimension) {
    return new Term(
        Losses.squared(new double[1]), Matrix.sparseRows(dimension, new int[2], new int[0], null));
  }

  /** Returns the sum of terms as one loss of one operator, with a penalty. */
  static LinearProblem problem(List<Term> terms, Penalty penalty) {
    if (terms.size() == 1) {
      return LinearProblem.of(terms.get(0).loss, terms.get(0).operator, penalty);
    }
    return LinearProblem.of(
        new SumLoss(terms.stream().map(Term::loss).toList()),
        Operators.stack(terms.stream().map(Term::wholeOperator).toArray(LinearOperator[]::new)),
        penalty);
  }

  /** Returns the map to the predictions of all outputs, having checked that the loss fits it. */
  LinearOperator wholeOperator() {
    return LinearProblem.of(loss, operator, Penalties.none()).operator();
  }
}
