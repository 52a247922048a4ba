package org.freefista.core.linear;

import org.freefista.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Checks the arrays in which a caller gives a sparse matrix. */
final class SparseInput {
  private SparseInput() {}

  /** Returns the lines on these arrays or, if their indices do not ascend, a sorted copy. */
  static Compressed checked(int length, int[] starts, int[] indices, double @Nullable [] values) {
    int room = values == null ? indices.length : Math.min(indices.length, values.length);
    boolean sound = length >= 0 && starts.length > 0 && starts[0] == 0;
    for (int j = 1; sound && j < starts.length; j++) {
      sound = starts[j - 1] <= starts[j] && starts[j] <= room;
    }
    if (!sound) {
      throw new InvalidInputException(
          "The starts of a sparse matrix must rise from 0 to at most the number of indices and"
              + " values.");
    }
    Compressed lines = Compressed.packed(length, starts, indices, values).withoutUnitValues();
    if (ascendsWithinLength(lines)) {
      return lines;
    }
    for (int entry = 0; entry < lines.entries(); entry++) {
      if (indices[entry] < 0 || indices[entry] >= length) {
        throw new InvalidInputException(
            "A sparse matrix has the index "
                + indices[entry]
                + ", outside 0 to "
                + (length - 1)
                + ".");
      }
    }
    Compressed sorted = lines.transposed().transposed();
    if (!ascendsWithinLength(sorted)) {
      throw new InvalidInputException("A sparse matrix has two entries in one place.");
    }
    return sorted;
  }

  private static boolean ascendsWithinLength(Compressed lines) {
    int[] indices = lines.indices();
    for (int j = 0; j < lines.lines(); j++) {
      int last = -1;
      for (int entry = lines.starts()[j], end = lines.ends()[j]; entry < end; entry++) {
        if (indices[entry] <= last) {
          return false;
        }
        last = indices[entry];
      }
      if (last >= lines.length()) {
        return false;
      }
    }
    return true;
  }
}
