package org.freefista.core.penalty.internal;

import java.util.List;
import org.freefista.core.Penalty;

/** A sum of one penalty for each of the consecutive blocks of x. */
public interface Blocks {
  /** Returns the number of coordinates in each block. The array must not be modified. */
  int[] sizes();

  /** Returns the penalty of each block. */
  List<Penalty> parts();
}
