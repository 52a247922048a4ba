package org.freefista.tables.internal.cells;

import java.util.Arrays;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.Words;

/**
 * A cursor over the records of a table. Cells are trimmed, and become strings only on demand. A
 * format is a subclass, which says how to {@link #read} one record.
 */
abstract class Records {
  final Source source;
  private final int mostCells;
  private char[] text = new char[1024];
  private int[] starts = new int[64];
  private int length;
  private int size;
  private long line;
  private boolean afterGap;

  Records(Source source) {
    this.source = source;
    this.mostCells = source.limits().columns();
  }

  /** Calls {@link #begin} and writes the cells of one record, or returns false at the end. */
  abstract boolean read();

  /** Moves to the next record that holds anything, and returns whether there is one. */
  final boolean next() {
    afterGap = false;
    while (read()) {
      if (length > 0) {
        return true;
      }
      afterGap = true;
    }
    return false;
  }

  final long line() {
    return line;
  }

  final int size() {
    return size;
  }

  /** Returns whether an empty record came before this one. */
  final boolean isAfterGap() {
    return afterGap;
  }

  /** Returns how many cells hold anything. */
  final int filled() {
    int count = 0;
    for (int cell = 0; cell < size; cell++) {
      count += starts[cell + 1] > starts[cell] ? 1 : 0;
    }
    return count;
  }

  /** Returns a cell, which is empty beyond the end of the record. */
  final String text(int cell) {
    return cell >= size
        ? ""
        : Words.composed(new String(text, starts[cell], starts[cell + 1] - starts[cell]));
  }

  /** Returns the number in a cell, or NaN. */
  final double number(int cell, DecimalMark mark) {
    return cell >= size ? Double.NaN : mark.parse(text, starts[cell], starts[cell + 1]);
  }

  final void begin(long firstLine) {
    line = firstLine;
    size = 0;
    length = 0;
  }

  /** Adds characters to the open cell. */
  final void append(char[] characters, int from, int to) {
    int end = length + to - from;
    if (end > text.length) {
      text = Arrays.copyOf(text, Math.max(end, end + end / 2));
    }
    System.arraycopy(characters, from, text, length, to - from);
    length = end;
  }

  final void append(String characters) {
    append(characters.toCharArray(), 0, characters.length());
  }

  final void endCell() {
    int start = starts[size];
    int from = start;
    while (from < length && Words.isPadding(text[from])) {
      from++;
    }
    while (from < length && Words.isPadding(text[length - 1])) {
      length--;
    }
    if (from > start) {
      System.arraycopy(text, from, text, start, length - from);
      length -= from - start;
    }
    if (size == mostCells) {
      throw source.error(line, "there are more than " + size + " columns. Raise --max-columns.");
    }
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, size + size / 2);
    }
    starts[++size] = length;
  }

  final void add(String cell) {
    append(cell);
    endCell();
  }
}
