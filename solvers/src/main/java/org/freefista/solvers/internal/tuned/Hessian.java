package org.freefista.solvers.internal.tuned;

/**
 * A symmetric matrix H with a unit diagonal. It is applied in two halves, and the loop keeps the
 * linear image that lies between them beside each point.
 */
interface Hessian {
  int imageLength();

  /** Writes the image of d. */
  void map(double[] d, double[] image);

  /** Writes Hd, given d and its image. */
  void finish(double[] d, double[] image, double[] out);

  /** Returns ⟨d, Hd⟩, given d and its image. */
  double quadratic(double[] d, double[] image);

  /** Returns a new matrix of these rows and columns of H. */
  double[][] block(int[] indices);

  /** Returns the cost of one trial of the loop. */
  double trialCost();

  /** Returns the cost of a block that has this share of the columns. */
  double blockCost(double share);
}
