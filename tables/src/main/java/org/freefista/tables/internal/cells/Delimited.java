package org.freefista.tables.internal.cells;

import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.text.Lines;

/**
 * Cells between separators, quoted as in RFC 4180. Beyond that, a quote may follow padding, and one
 * that would swallow rows is refused. The separator {@link #SPACES} stands for any run of padding.
 */
final class Delimited extends Records {
  static final char SPACES = ' ';

  private static final String STRAY_QUOTE =
      "a quote opens here and does not close at the end of a cell. Close it, or write it twice"
          + " inside a quoted cell.";

  private final Lines lines;
  private final char separator;
  private long earlierLines;

  Delimited(Lines lines, char separator) {
    super(lines.source());
    this.lines = lines;
    this.separator = separator;
  }

  Lines lines() {
    return lines;
  }

  char separator() {
    return separator;
  }

  @Override
  boolean read() {
    if (!lines.next()) {
      return false;
    }
    begin(lines.number());
    earlierLines = 0;
    for (int at = lines.start(); at <= lines.end(); at++) {
      char[] text = lines.buffer();
      int end = lines.end();
      while (at < end && Words.isPadding(text[at]) && (text[at] != '\t' || separator != '\t')) {
        at++;
      }
      if (at == end && separator == SPACES) {
        break;
      }
      if (at < end && text[at] == '"') {
        at = quoted(at + 1);
      } else {
        int from = at;
        // Among spaces, a comment is one cell, as it is in a table with any other separator.
        at = separator == SPACES && size() == 0 && text[at] == '#' ? end : cellEnd(text, at, end);
        append(text, from, at);
      }
      endCell();
    }
    return true;
  }

  private int cellEnd(char[] text, int from, int end) {
    int at = from;
    while (at < end && !separates(text[at])) {
      at++;
    }
    return at;
  }

  private boolean separates(char c) {
    return c == separator || (separator == SPACES && Words.isPadding(c));
  }

  /** Reads a cell from behind its opening quote, and returns its end on the line reached. */
  private int quoted(int from) {
    long opened = lines.number();
    boolean inside = true;
    for (int at = from; ; at++) {
      char[] text = lines.buffer();
      int end = lines.end();
      int start = at;
      for (; at < end && text[at] != '"' && (inside || !separates(text[at])); at++) {
        if (!inside && lines.number() > opened && !Words.isPadding(text[at])) {
          throw source.error(opened, STRAY_QUOTE);
        }
      }
      append(text, start, at);
      if (at < end && text[at] == '"') {
        inside = !inside;
        append(text, at, inside ? at + 1 : at);
      } else if (inside) {
        continueOnNextLine(opened);
        at = lines.start() - 1;
      } else {
        return at;
      }
    }
  }

  private void continueOnNextLine(long opened) {
    earlierLines += lines.end() - lines.start();
    if (!lines.next()) {
      throw source.error(opened, STRAY_QUOTE);
    }
    append(lines.lastEnding());
    earlierLines += lines.lastEnding().length();
    source.checkLength(
        line(),
        earlierLines + lines.end() - lines.start(),
        "A quote or the line ends may be missing.");
  }
}
