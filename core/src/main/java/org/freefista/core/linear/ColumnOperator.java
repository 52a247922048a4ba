package org.freefista.core.linear;

/** An operator that can hand out some of its columns, which opens the tuned path to it. */
public interface ColumnOperator extends LinearOperator {
  /**
   * Returns the matrix of these columns, from which negligible entries may be left out. The indices
   * ascend, and are not modified.
   */
  Matrix select(int[] indices);

  /**
   * Sets to zero the scores of columns that nearly repeat a column with a higher score, as the
   * neighbours of a peak on a pixel grid do. The solver then tries them later. The highest score
   * must stay. By default nothing changes.
   *
   * @param scores for each column, how much it is wanted, at least 0; modified in place
   */
  default void thin(double[] scores) {}
}
