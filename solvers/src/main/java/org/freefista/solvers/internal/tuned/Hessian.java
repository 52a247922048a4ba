package org.freefista.solvers.internal.tuned;

/**
 * The Hessian H of a loss along some centred columns. It is applied in two halves, and the loop
 * keeps the linear image that lies between them beside each point.
 */
interface Hessian {
  int imageLength();

  /** Writes the image of d, which may be overwritten. */
  void map(double[] d, double[] image);

  /** Writes Hd, given the image of d. */
  void finish(double[] image, double[] out);

  /** Returns ⟨d, Hd⟩, given d and its image. */
  double quadratic(double[] d, double[] image);

  /** Returns a new array with the diagonal. */
  double[] diagonal();

  /**
   * Returns the rows of a lower triangle of H, from the row {@code first} on.
   *
   * @param order the position of each row and column; those from {@code first} on ascend
   */
  double[][] triangle(int[] order, int first);

  /** Returns the cost of one trial of the loop. */
  double trialCost();

  /** Returns the cost of so many rows of a triangle of this size. */
  double triangleCost(int rows, int size);
}
