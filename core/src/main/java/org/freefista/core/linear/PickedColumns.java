package org.freefista.core.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Those columns of sparse rows that have been asked for. A working set needs few of them, so a pass
 * over the indices for each new choice costs less than a transposition. It is not thread-safe, but
 * what it has handed out never changes.
 */
final class PickedColumns {
  private final Compressed rows;
  private final int[] counts;
  private final int[] starts;

  /** A column is here once it has as many entries as {@link #counts} says. */
  private final int[] ends;

  private int[] indices = {};
  private double @Nullable [] values;
  private int used;

  PickedColumns(Compressed rows) {
    this.rows = rows;
    counts = rows.counts();
    starts = new int[rows.length()];
    ends = new int[rows.length()];
    values = rows.values() == null ? null : new double[0];
  }

  Compressed select(int[] chosen) {
    byte[] wanted = new byte[rows.length()];
    int before = used;
    for (int column : chosen) {
      if (wanted[column] == 0 && ends[column] - starts[column] < counts[column]) {
        wanted[column] = 1;
        starts[column] = used;
        ends[column] = used;
        used += counts[column];
      }
    }
    if (used > indices.length) {
      indices = Arrays.copyOf(indices, (int) Math.min(used + used / 2L, rows.entries()));
      values = values == null ? null : Arrays.copyOf(values, indices.length);
    }
    int[] places = new int[used > before ? chosen.length + 1 : 0];
    for (int i = 0; used > before && i < rows.lines(); i++) {
      pick(i, wanted, places);
    }
    return new Compressed(rows.lines(), starts, ends, indices, values, used).select(chosen);
  }

  private void pick(int row, byte[] wanted, int[] places) {
    int[] columns = rows.indices();
    int count = 0;
    // Writing every place and advancing only past the wanted ones avoids an unpredictable branch.
    for (int entry = rows.starts()[row], end = rows.ends()[row]; entry < end; entry++) {
      places[count] = entry;
      count += wanted[columns[entry]];
    }
    for (int k = 0; k < count; k++) {
      int place = ends[columns[places[k]]]++;
      indices[place] = row;
      if (values != null) {
        values[place] = rows.value(places[k]);
      }
    }
  }
}
