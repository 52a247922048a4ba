package org.freefista.core;

import java.util.Optional;

/**
 * A read-only view of the iteration x → x⁺ that has just been accepted. It is valid only during the
 * call that receives it, and is implemented by the solver.
 */
public interface Iteration {
  /** Returns the number of iterations so far, this one included. */
  long index();

  /** Returns the number of iterations since the last restart, this one included. */
  long sinceRestart();

  /** Returns the estimate of L: the inverse of the accepted step. */
  double lipschitz();

  /** Returns how many trials this iteration took. */
  int trials();

  /** Returns F(x⁺), computed only if asked for. */
  double objective();

  /** Returns ⟨y − x⁺, x⁺ − x⟩, computed only if asked for: positive when momentum points uphill. */
  double uphill();

  /** Returns F(x), before the move, computed only if asked for. */
  default double previousObjective() {
    return Double.NaN;
  }

  /** Returns ‖x⁺ − x‖, computed only if asked for. */
  default double moveLength() {
    return Double.NaN;
  }

  /** Returns the length of the gradient mapping, ‖y − x⁺‖/τ. */
  default double gradientMapping() {
    return Double.NaN;
  }

  /**
   * Returns how the gradient has changed since the last iteration in which a strategy asked, and so
   * nothing the first time. It compares the gradients that the steps used, and costs no new one.
   */
  default Optional<Secant> secant() {
    return Optional.empty();
  }

  /**
   * The change d of ∇f along a move s. The Barzilai–Borwein steps are ‖s‖²/⟨s, d⟩ and ⟨s, d⟩/‖d‖².
   *
   * @param squaredMove ‖s‖²
   * @param product ⟨s, d⟩
   * @param squaredChange ‖d‖²
   */
  record Secant(double squaredMove, double product, double squaredChange) {}
}
