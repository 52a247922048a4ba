package org.freefista.core;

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
}
