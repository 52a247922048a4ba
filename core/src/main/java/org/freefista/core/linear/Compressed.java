package org.freefista.core.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sparse lines, which are the rows or the columns of a matrix. Line j has the entries from
 * starts[j] up to but without ends[j], in ascending order of their indices; without values, each
 * entry is 1.
 *
 * @param entries how many entries the lines have; the arrays may hold others between them
 */
record Compressed(
    int length, int[] starts, int[] ends, int[] indices, double @Nullable [] values, int entries) {
  /** Returns lines that each end where the next starts. */
  static Compressed packed(int length, int[] starts, int[] indices, double @Nullable [] values) {
    int[] ends = Arrays.copyOfRange(starts, 1, starts.length);
    return new Compressed(length, starts, ends, indices, values, starts[ends.length]);
  }

  /** Returns the entries of dense lines that are not zero. */
  static Compressed of(int length, double[][] lines) {
    int[] starts = new int[lines.length + 1];
    for (int j = 0; j < lines.length; j++) {
      int count = 0;
      for (double value : lines[j]) {
        count += value != 0 ? 1 : 0;
      }
      starts[j + 1] = Math.addExact(starts[j], count);
    }
    int[] indices = new int[starts[lines.length]];
    double[] values = new double[indices.length];
    for (int j = 0; j < lines.length; j++) {
      double[] line = lines[j];
      // Writing every entry and advancing only past the wanted ones avoids an unpredictable branch.
      for (int i = 0, entry = starts[j], end = starts[j + 1]; entry < end; i++) {
        indices[entry] = i;
        values[entry] = line[i];
        entry += line[i] != 0 ? 1 : 0;
      }
    }
    return packed(length, starts, indices, values).withoutUnitValues();
  }

  int lines() {
    return ends.length;
  }

  double value(int entry) {
    return values == null ? 1 : values[entry];
  }

  /** Returns these packed lines, without their values if those are all 1. */
  Compressed withoutUnitValues() {
    for (int entry = 0; entry < entries; entry++) {
      if (values == null || values[entry] != 1) {
        return this;
      }
    }
    return new Compressed(length, starts, ends, indices, null, entries);
  }

  /** Returns a dense array for each line or, across, for each index. */
  double[][] expanded(boolean across) {
    double[][] dense = across ? new double[length][lines()] : new double[lines()][length];
    for (int j = 0; j < lines(); j++) {
      for (int entry = starts[j], end = ends[j]; across && entry < end; entry++) {
        dense[indices[entry]][j] = value(entry);
      }
      if (!across) {
        scatter(starts[j], ends[j], 1, dense[j]);
      }
    }
    return dense;
  }

  /** Returns how many entries have each index, with room for one more number. */
  int[] counts() {
    int[] counts = new int[length + 1];
    for (int j = 0; j < lines(); j++) {
      for (int entry = starts[j], end = ends[j]; entry < end; entry++) {
        counts[indices[entry]]++;
      }
    }
    return counts;
  }

  /** Returns the same matrix stored the other way, with ascending indices. */
  Compressed transposed() {
    int[] newStarts = counts();
    for (int i = 0, sum = 0; i <= length; i++) {
      sum += newStarts[i];
      newStarts[i] = sum - newStarts[i];
    }
    int[] free = Arrays.copyOf(newStarts, length);
    int[] newIndices = new int[entries];
    double[] newValues = values == null ? null : new double[entries];
    for (int j = 0; j < lines(); j++) {
      for (int entry = starts[j], end = ends[j]; entry < end; entry++) {
        int place = free[indices[entry]]++;
        newIndices[place] = j;
        if (newValues != null) {
          newValues[place] = value(entry);
        }
      }
    }
    return new Compressed(lines(), newStarts, free, newIndices, newValues, entries);
  }

  /** Returns some of the lines, on the same arrays of entries. */
  Compressed select(int[] chosen) {
    int[] newStarts = new int[chosen.length];
    int[] newEnds = new int[chosen.length];
    int count = 0;
    for (int k = 0; k < chosen.length; k++) {
      newStarts[k] = starts[chosen[k]];
      newEnds[k] = ends[chosen[k]];
      count += count(chosen[k]);
    }
    return new Compressed(length, newStarts, newEnds, indices, values, count);
  }

  /**
   * Returns the entries that have some ascending indices, numbered by their places among those.
   *
   * @param count how many entries that is
   */
  Compressed restricted(int[] chosen, int count) {
    int[] places = new int[length];
    Arrays.fill(places, -1);
    for (int k = 0; k < chosen.length; k++) {
      places[chosen[k]] = k;
    }
    int[] newStarts = new int[lines() + 1];
    int[] newIndices = new int[count + 1];
    double[] newValues = values == null ? null : new double[count + 1];
    for (int j = 0, free = 0; j < lines(); j++) {
      for (int entry = starts[j], end = ends[j]; entry < end; entry++) {
        int place = places[indices[entry]];
        newIndices[free] = place;
        if (newValues != null) {
          newValues[free] = value(entry);
        }
        // Adds 1 unless the place is −1, with no branch. The arrays have one spare entry for this.
        free += ~place >>> 31;
      }
      newStarts[j + 1] = free;
    }
    return packed(chosen.length, newStarts, newIndices, newValues);
  }

  /** Returns these lines with the chosen ones, which ascend, replaced by others. */
  Compressed replaced(int[] chosen, Compressed others) {
    int[] newStarts = new int[lines() + 1];
    for (int j = 0, k = 0; j < lines(); j++) {
      boolean other = k < chosen.length && chosen[k] == j;
      newStarts[j + 1] = Math.addExact(newStarts[j], other ? others.count(k++) : count(j));
    }
    int[] newIndices = new int[newStarts[lines()]];
    double[] newValues = new double[newIndices.length];
    for (int j = 0, k = 0; j < lines(); j++) {
      boolean other = k < chosen.length && chosen[k] == j;
      Compressed source = other ? others : this;
      int entry = other ? others.starts[k++] : starts[j];
      for (int place = newStarts[j]; place < newStarts[j + 1]; place++, entry++) {
        newIndices[place] = source.indices[entry];
        newValues[place] = source.value(entry);
      }
    }
    return packed(length, newStarts, newIndices, newValues);
  }

  int count(int line) {
    return ends[line] - starts[line];
  }

  /** Returns the inner product of a line with a dense vector. */
  double dot(int line, double[] dense) {
    int entry = starts[line];
    int end = ends[line];
    // Two sums, because each addition waits for the one before it.
    double even = 0;
    double odd = 0;
    if (values == null) {
      for (; entry < end - 1; entry += 2) {
        even += dense[indices[entry]];
        odd += dense[indices[entry + 1]];
      }
    } else {
      for (; entry < end - 1; entry += 2) {
        even += values[entry] * dense[indices[entry]];
        odd += values[entry + 1] * dense[indices[entry + 1]];
      }
    }
    return entry < end ? even + odd + value(entry) * dense[indices[entry]] : even + odd;
  }

  /**
   * Writes Σ factors[j] · line j, at the indices from {@code from} up to but without {@code to}.
   */
  void combine(double[] factors, int from, int to, double[] out) {
    Arrays.fill(out, from, to, 0);
    for (int j = 0; j < lines(); j++) {
      if (factors[j] != 0) {
        scatter(seek(j, from), seek(j, to), factors[j], out);
      }
    }
  }

  /** Adds weight · line · lineᵀ to the lower triangle of a matrix. */
  void addOuterProduct(int line, double weight, double[][] lower) {
    int start = starts[line];
    int entry = ends[line] - 1;
    // Two rows of the triangle at a time halve the number of short loops.
    for (; entry > start; entry -= 2) {
      double[] row = lower[indices[entry]];
      double[] rowAbove = lower[indices[entry - 1]];
      double factor = weight * value(entry);
      double factorAbove = weight * value(entry - 1);
      for (int other = start; other < entry; other++) {
        double value = value(other);
        row[indices[other]] += factor * value;
        rowAbove[indices[other]] += factorAbove * value;
      }
      row[indices[entry]] += factor * value(entry);
    }
    if (entry == start) {
      lower[indices[entry]][indices[entry]] += weight * value(entry) * value(entry);
    }
  }

  /** Adds a multiple of the entries from {@code from} up to but without {@code to} to a vector. */
  void scatter(int from, int to, double factor, double[] dense) {
    if (values == null) {
      for (int entry = from; entry < to; entry++) {
        dense[indices[entry]] += factor;
      }
    } else {
      for (int entry = from; entry < to; entry++) {
        dense[indices[entry]] += factor * values[entry];
      }
    }
  }

  /** Adds a multiple of a line, each entry times the weight of its index, to a vector. */
  void addWeighted(int line, double factor, double[] weights, double[] dense) {
    for (int entry = starts[line], end = ends[line]; entry < end; entry++) {
      int index = indices[entry];
      dense[index] += factor * value(entry) * weights[index];
    }
  }

  /** Returns the first entry of a line whose index is at least the given one. */
  private int seek(int line, int index) {
    if (index == 0 || index == length) {
      return index == 0 ? starts[line] : ends[line];
    }
    int found = Arrays.binarySearch(indices, starts[line], ends[line], index);
    return found >= 0 ? found : -found - 1;
  }
}
