package org.freefista.solvers.internal.tuned;

import org.jspecify.annotations.Nullable;

/** The products Bᵀ W B of some centred columns, under one curvature. It is immutable. */
record Gram(int[] indices, double[][] entries) {
  /** Returns how many of some columns an earlier Gram matrix lacks. */
  static int lacking(@Nullable Gram earlier, Columns columns) {
    return earlier == null
        ? columns.size()
        : Indices.missing(Indices.positions(columns.indices(), earlier.indices)).length;
  }

  /** Computes only what an earlier Gram matrix, under the same curvature, lacks. */
  static Gram of(Curvature curvature, Columns columns, double[] centres, @Nullable Gram earlier) {
    int[] indices = columns.indices();
    int[] old = Indices.positions(indices, earlier == null ? new int[0] : earlier.indices);
    int[] fresh = Indices.missing(old);
    if (earlier == null || 2 * fresh.length > indices.length) {
      return new Gram(indices, curvature.products(columns, centres, Indices.all(indices.length)));
    }
    if (fresh.length == 0 && indices.length == earlier.indices.length) {
      return earlier;
    }
    double[][] rows =
        fresh.length == 0 ? new double[0][] : curvature.products(columns, centres, fresh);
    double[][] entries = new double[indices.length][];
    for (int a = 0, next = 0; a < entries.length; a++) {
      if (old[a] < 0) {
        entries[a] = rows[next++];
        continue;
      }
      double[] known = earlier.entries[old[a]];
      double[] row = new double[indices.length];
      for (int b = 0, added = 0; b < row.length; b++) {
        row[b] = old[b] < 0 ? rows[added++][a] : known[old[b]];
      }
      entries[a] = row;
    }
    return new Gram(indices, entries);
  }
}
