package org.freefista.core.penalty.internal;

/** A penalty Σ weight(g) ‖x_g‖₂ + Σ l1(j) |xⱼ|, over disjoint groups that cover x. */
public interface GroupNorms {
  /** Returns the number of groups. None is empty. */
  int groups();

  /** Returns the coordinates of a group, ascending. The array must not be modified. */
  int[] members(int group);

  /** Returns the weight of a group's norm, which may be 0. */
  double weight(int group);

  /** Returns the weight of |xⱼ|. */
  double l1(int j);
}
