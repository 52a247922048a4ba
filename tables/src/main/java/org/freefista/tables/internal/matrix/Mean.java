package org.freefista.tables.internal.matrix;

import java.io.Serializable;

/** A running weighted mean, which no size of the numbers makes overflow. Of nothing it is 0. */
public final class Mean implements Serializable {
  private static final long serialVersionUID = 1L;

  private double value;
  private double weight;

  public void add(double number, double itsWeight) {
    if (itsWeight > 0) {
      weight += itsWeight;
      double share = itsWeight / weight;
      // A constant column must have exactly its constant as its mean.
      value = number == value ? value : value - share * value + share * number;
    }
  }

  public double value() {
    return value;
  }

  public double weight() {
    return weight;
  }
}
