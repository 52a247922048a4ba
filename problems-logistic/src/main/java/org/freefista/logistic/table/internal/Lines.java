package org.freefista.logistic.table.internal;

import java.util.Arrays;

/** A cursor over lines that end in LF, CRLF or CR, which shows each in place in its buffer. */
final class Lines {
  private final Source source;
  private char[] buffer = new char[1 << 16];
  private int filled;
  private int start;
  private int end = -1;
  private long number;

  Lines(Source source) {
    this.source = source;
  }

  /** Moves to the next line, and returns whether there is one. */
  boolean next() {
    boolean afterReturn = end >= 0 && end < filled && buffer[end] == '\r';
    start = Math.min(end + 1, filled);
    if (afterReturn && (start < filled || fetch()) && buffer[start] == '\n') {
      start++;
    }
    number++;
    int length = 0;
    do {
      length = lineEnd(start + length) - start;
      source.checkLength(number, length, "The file may have lost its line ends.");
    } while (start + length == filled && fetch());
    end = start + length;
    return start < filled;
  }

  char[] buffer() {
    return buffer;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** Returns the number of the line, from 1. */
  long number() {
    return number;
  }

  private int lineEnd(int from) {
    char[] text = buffer;
    for (int at = from; at < filled; at++) {
      if (text[at] <= '\r' && (text[at] == '\n' || text[at] == '\r')) {
        return at;
      }
    }
    return filled;
  }

  /** Moves the current line to the front, and reads more behind it. */
  private boolean fetch() {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, filled - start);
      filled -= start;
      start = 0;
    } else if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, (int) Math.min(2L * filled, Integer.MAX_VALUE - 8));
    }
    int count = source.read(buffer, filled, buffer.length - filled);
    filled += Math.max(count, 0);
    return count > 0;
  }
}
