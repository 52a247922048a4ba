package org.freefista.logistic.table.internal;

import java.io.Reader;
import org.freefista.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Stands before the CSV parser, which would let a stray quote swallow rows in silence, let a record
 * grow without end, and miss a quote that follows a space.
 */
final class QuoteGuard extends Reader {
  private static final String STRAY_QUOTE =
      "a quote opens here and does not close at the end of a cell. Close it, or write it twice"
          + " inside a quoted cell.";

  private enum State {
    BEFORE_CELL,
    PLAIN,
    QUOTED,
    AFTER_QUOTE
  }

  /** Where the characters come from. */
  @FunctionalInterface
  interface Text {
    int read(char[] into, int offset, int length);
  }

  private final Source source;
  private final Text text;
  private final char separator;
  private State state = State.BEFORE_CELL;
  private char previous;
  private long line = 1;
  private long recordLine = 1;
  private long quoteLine;
  private long recordLength;
  private @Nullable InvalidInputException fault;

  QuoteGuard(Source source, Text text, char separator) {
    this.source = source;
    this.text = text;
    this.separator = separator;
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    int kept = offset;
    while (kept == offset && length > 0) {
      // A fault waits until the rows before it have been delivered.
      if (fault != null) {
        throw fault;
      }
      source.checkLength(recordLine, recordLength, "A quote or the line ends may be missing.");
      int count = text.read(buffer, offset, length);
      if (count < 0) {
        if (state == State.QUOTED) {
          throw source.error(quoteLine, STRAY_QUOTE);
        }
        return -1;
      }
      for (int at = offset; at < offset + count && fault == null; at++) {
        if (passes(buffer[at])) {
          buffer[kept++] = buffer[at];
        }
      }
    }
    return kept - offset;
  }

  @Override
  public void close() {}

  private boolean passes(char c) {
    boolean lineEnd = c == '\r' || c == '\n';
    line += lineEnd && !(c == '\n' && previous == '\r') ? 1 : 0;
    previous = c;
    recordLength++;
    if (state == State.QUOTED) {
      state = c == '"' ? State.AFTER_QUOTE : state;
    } else if (lineEnd) {
      source.checkLength(recordLine, recordLength - 1, "A quote or the line ends may be missing.");
      state = State.BEFORE_CELL;
      recordLine = line;
      recordLength = 0;
    } else if (c == separator) {
      state = State.BEFORE_CELL;
    } else if (state == State.BEFORE_CELL) {
      if (Words.isPadding(c)) {
        return false;
      }
      state = c == '"' ? State.QUOTED : State.PLAIN;
      quoteLine = line;
    } else if (state == State.AFTER_QUOTE) {
      if (c == '"') {
        state = State.QUOTED;
      } else if (line > quoteLine && !Words.isPadding(c)) {
        fault = source.error(quoteLine, STRAY_QUOTE);
      }
    }
    return true;
  }
}
