package org.freefista.core.linear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Penalty;
import org.freefista.core.Problem;
import org.freefista.core.kernel.Kernels;

/**
 * A sum of smooth terms in one x: losses of operators, quadratic forms and linear terms.
 *
 * <pre>{@code Smooth.quadratic(q).plus(Smooth.linear(c)).problem(Penalties.simplex(1))}</pre>
 *
 * <p>Instances are immutable, copy the arrays they are given, and are as thread-safe as their
 * parts.
 */
public final class Smooth {
  private final List<Term> terms;
  private final double[] linear;

  private Smooth(List<Term> terms, double[] linear) {
    this.terms = terms;
    this.linear = linear;
  }

  /** Returns the term loss(Ax). */
  public static Smooth of(Loss loss, LinearOperator operator) {
    Term term = new Term(loss, operator);
    return new Smooth(List.of(term), new double[term.wholeOperator().columns()]);
  }

  /** Returns the term ⟨c, x⟩. */
  public static Smooth linear(double[] c) {
    return new Smooth(List.of(), RowValues.finite("The linear term's entry", c));
  }

  /**
   * Returns the term ½ xᵀQx. Q is factored here, in about n³/6 multiplications.
   *
   * @param q symmetric and positive semidefinite
   */
  public static Smooth quadratic(double[][] q) {
    Matrix root = SemidefiniteFactor.of(q).root();
    return of(Losses.squared(new double[root.rows()]), root);
  }

  /** Returns the sum of this and another. */
  public Smooth plus(Smooth other) {
    if (other.linear.length != linear.length) {
      throw new InvalidInputException(
          "Terms in %d and in %d coordinates cannot be added."
              .formatted(linear.length, other.linear.length));
    }
    double[] sum = new double[linear.length];
    Kernels.best().addScaled(linear, 1, other.linear, sum);
    return new Smooth(Stream.concat(terms.stream(), other.terms.stream()).toList(), sum);
  }

  /**
   * Returns the problem of minimising this plus a penalty. A solver treats it as a {@link
   * LinearProblem}. Part of the sum may count as h there; F is as posed.
   */
  public Problem problem(Penalty penalty) {
    List<Term> all = terms.isEmpty() ? List.of(Term.zero(linear.length)) : terms;
    if (Arrays.stream(linear).allMatch(entry -> entry == 0)) {
      return Term.problem(all, penalty);
    }
    return new LinearTerm(linear).placeIn(all, penalty);
  }
}
