package org.freefista.core;

/** The test that ends a solve as converged. */
public enum StopCriterion {
  /** The duality gap is at most tolerance · |F|, which proves the accuracy of the answer. */
  GAP,
  /** The paper's absolute test: ‖y − T_τ(y)‖/τ is at most the tolerance. */
  GRADIENT_MAPPING
}
