package org.freefista.core.penalty;

import java.util.AbstractList;
import java.util.function.IntFunction;

/** A list of directions that are made when asked for, since all together may not fit in memory. */
final class OnDemand extends AbstractList<double[]> {
  private final int size;
  private final IntFunction<double[]> maker;

  OnDemand(int size, IntFunction<double[]> maker) {
    this.size = size;
    this.maker = maker;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double[] get(int index) {
    return maker.apply(index);
  }
}
