package org.freefista.tables.internal.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.freefista.tables.internal.Source;
import org.jspecify.annotations.Nullable;

/** A cursor over lines that end in LF, CRLF or CR, which shows each in place in its buffer. */
public final class Lines {
  private final Source source;
  private final @Nullable Decoder rest;
  private char[] buffer;
  private int filled;
  private int start;
  private int end;
  private boolean onLine;
  private String lastEnding = "";
  private long number;

  Lines(Source source, char[] buffer, int filled, @Nullable Decoder rest) {
    this.source = source;
    this.buffer = buffer;
    this.filled = filled;
    this.rest = rest;
  }

  /** Moves to the next line, and returns whether there is one. */
  public boolean next() {
    leaveLine();
    int length = 0;
    do {
      length = lineEnd(start + length) - start;
      source.checkLength(number + 1, length, "The file may have lost its line ends.");
    } while (start + length == filled && fetch());
    end = start + length;
    onLine = start < filled;
    number += onLine ? 1 : 0;
    return onLine;
  }

  public Source source() {
    return source;
  }

  public char[] buffer() {
    return buffer;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public String text() {
    return new String(buffer, start, end - start);
  }

  /** Returns the number of the line, from 1. */
  public long number() {
    return number;
  }

  /** Returns the characters between the line before and this one. */
  public String lastEnding() {
    return lastEnding;
  }

  /**
   * Takes the next whole lines away, to be read on trial. Returns null at the end, or before a line
   * that is longer than a block.
   */
  @Nullable Lines cut(int characters) {
    leaveLine();
    if (buffer.length < characters) {
      buffer = Arrays.copyOf(buffer, characters);
    }
    boolean more = true;
    while (more && filled - start < characters) {
      more = fetch();
    }
    int limit = Math.min(filled, start + characters);
    int to = limit;
    // An LF may follow a CR at the limit.
    while (to > start && buffer[to - 1] != '\n' && (buffer[to - 1] != '\r' || to == limit)) {
      to--;
    }
    char[] block = Arrays.copyOfRange(buffer, start, to);
    start = to;
    end = to;
    return block.length == 0 ? null : new Lines(source.trial(), block, block.length, null);
  }

  /** Counts the lines of a block that was read. */
  void pass(Lines block) {
    number += block.number;
  }

  /** Undoes the last cuts. */
  void putBack(List<Lines> blocks) {
    int length = filled - start;
    for (Lines block : blocks) {
      length += block.filled;
    }
    char[] joined = new char[Math.max(length, buffer.length)];
    int at = 0;
    for (Lines block : blocks) {
      System.arraycopy(block.buffer, 0, joined, at, block.filled);
      at += block.filled;
    }
    System.arraycopy(buffer, start, joined, at, filled - start);
    buffer = joined;
    filled = length;
    start = 0;
    end = 0;
  }

  private void leaveLine() {
    start = end;
    if (onLine && start < filled) {
      boolean carriageReturn = buffer[start++] == '\r';
      lastEnding = carriageReturn ? "\r" : "\n";
      if (carriageReturn && (start < filled || fetch()) && buffer[start] == '\n') {
        start++;
        lastEnding = "\r\n";
      }
    }
    onLine = false;
  }

  private int lineEnd(int from) {
    char[] text = buffer;
    int to = filled;
    for (int at = from; at < to; at++) {
      if (text[at] <= '\r' && (text[at] == '\n' || text[at] == '\r')) {
        return at;
      }
    }
    return to;
  }

  /** Moves the current line to the front, and reads more behind it. */
  private boolean fetch() {
    if (rest == null) {
      return false;
    }
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, filled - start);
      filled -= start;
      start = 0;
    } else if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, (int) Math.min(2L * filled, Integer.MAX_VALUE - 8));
    }
    try {
      int count = rest.read(buffer, filled, buffer.length - filled);
      filled += Math.max(count, 0);
      return count > 0;
    } catch (IOException cause) {
      throw source.unreadable(cause);
    }
  }
}
