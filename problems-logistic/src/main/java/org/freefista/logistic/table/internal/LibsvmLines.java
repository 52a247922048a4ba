package org.freefista.logistic.table.internal;

import java.util.Arrays;
import java.util.StringTokenizer;
import org.freefista.core.InvalidInputException;

/** A cursor over the rows of a LIBSVM file: a label, if any, and pairs sorted by index. */
public final class LibsvmLines {
  private static final int LINES_EXAMINED = 20;
  private static final int TOKENS_EXAMINED = 8;

  private final Source source;
  private final Lines lines;
  private int[] indices = new int[64];
  private double[] values = new double[64];
  private int size;
  private boolean incomplete;
  private char[] labelAsWritten = {};
  private String lastLabel = "";
  private boolean labelled;

  public LibsvmLines(Source source) {
    this.source = source;
    this.lines = new Lines(source);
  }

  /** Returns whether the first lines of a file look more like LIBSVM than like a table. */
  public static boolean recognises(String head, boolean ifUnclear) {
    int libsvm = 0;
    int table = 0;
    StringTokenizer lines = new StringTokenizer(head, "\r\n");
    while (lines.hasMoreTokens() && libsvm + table < LINES_EXAMINED) {
      String line = lines.nextToken();
      int comment = line.indexOf('#');
      StringTokenizer tokens = new StringTokenizer(comment < 0 ? line : line.substring(0, comment));
      int count = 0;
      int pairs = 0;
      boolean separated = false;
      while (tokens.hasMoreTokens() && count++ < TOKENS_EXAMINED) {
        String token = tokens.nextToken();
        int colon = token.indexOf(':');
        boolean indexed =
            colon > 0 && (Numbers.isDigit(token.charAt(colon - 1)) || token.startsWith("qid:"));
        pairs += indexed && colon == token.lastIndexOf(':') ? 1 : 0;
        separated |= token.contains(",") || token.contains(";") || token.contains("|");
      }
      // One pair beside a separator is a time of day in a table.
      if (pairs > (separated ? 1 : 0) && pairs >= count - 1 - count / 4) {
        libsvm++;
      } else if (separated || count > 1) {
        table++;
      }
    }
    return libsvm + table == 0 ? ifUnclear : libsvm >= table;
  }

  /**
   * Moves to the next row, past blank lines and comments, and returns whether there is one.
   *
   * @param allowMissing whether a missing value makes the row incomplete, instead of an error
   */
  public boolean next(boolean allowMissing) {
    while (lines.next()) {
      char[] text = lines.buffer();
      int end = lines.end();
      int at = skipPadding(text, lines.start(), end);
      if (at < end) {
        size = 0;
        incomplete = false;
        readPairs(text, readLabel(text, at, end), end, allowMissing);
        return true;
      }
    }
    return false;
  }

  public long line() {
    return lines.number();
  }

  /** Returns the label, a number being in its one spelling, or the empty text if there is none. */
  public String label() {
    return labelled ? lastLabel : "";
  }

  /** Returns whether a value of the row is missing. */
  public boolean isIncomplete() {
    return incomplete;
  }

  /** Returns the number of pairs. */
  public int size() {
    return size;
  }

  public int index(int pair) {
    return indices[pair];
  }

  public double value(int pair) {
    return values[pair];
  }

  private int readLabel(char[] text, int from, int end) {
    int to = tokenEnd(text, from, end);
    labelled = true;
    if (!Arrays.equals(text, from, to, labelAsWritten, 0, labelAsWritten.length)) {
      String word = new String(text, from, to - from);
      if (word.indexOf(':') >= 0) {
        labelled = false;
        return from;
      }
      double number = Numbers.parse(text, from, to);
      labelAsWritten = Arrays.copyOfRange(text, from, to);
      lastLabel = Double.isNaN(number) ? Words.composed(word) : Words.of(number);
    }
    return to;
  }

  private void readPairs(char[] text, int from, int end, boolean allowMissing) {
    int largest = source.limits().columns();
    boolean sorted = true;
    for (int start = skipPadding(text, from, end); start < end; ) {
      int colon = start;
      long index = 0;
      for (; colon < end && Numbers.isDigit(text[colon]); colon++) {
        index = Math.min(10 * index + (text[colon] - '0'), largest + 1L);
      }
      int to = tokenEnd(text, colon, end);
      if (colon > start && colon < to && text[colon] == ':' && index <= largest) {
        double value = Numbers.parse(text, colon + 1, to);
        if (Double.isNaN(value)) {
          noteMissing(new String(text, start, to - start), allowMissing);
        }
        sorted &= size == 0 || indices[size - 1] < index;
        add((int) index, value);
      } else {
        requireQueryId(new String(text, start, to - start), index > largest);
      }
      start = skipPadding(text, to, end);
    }
    if (!sorted) {
      sort();
    }
  }

  private void noteMissing(String pair, boolean allowed) {
    String value = pair.substring(pair.indexOf(':') + 1);
    if (value.isEmpty() || !Words.isMissing(value)) {
      throw fault(pair, "has no finite number after its colon. Write it like 7:0.5.");
    }
    if (!allowed) {
      throw fault(pair, "has a missing value. Mend it, or drop such rows with --missing drop.");
    }
    incomplete = true;
  }

  private void requireQueryId(String token, boolean tooLarge) {
    if (tooLarge) {
      throw fault(
          token,
          "has an index above the limit of "
              + source.limits().columns()
              + ". Number the features from 1, or raise --max-columns.");
    }
    if (!token.startsWith("qid:")) {
      throw fault(
          token, "is not index:value with a whole index of at least 0. Write it like 7:0.5.");
    }
  }

  private InvalidInputException fault(String token, String complaint) {
    return source.error(line(), Words.quoted(token) + " " + complaint);
  }

  private void add(int index, double value) {
    if (size == indices.length) {
      indices = Arrays.copyOf(indices, size + size / 2);
      values = Arrays.copyOf(values, indices.length);
    }
    indices[size] = index;
    values[size++] = value;
  }

  private void sort() {
    long[] order = new long[size];
    for (int pair = 0; pair < size; pair++) {
      order[pair] = (long) indices[pair] << Integer.SIZE | pair;
    }
    Arrays.sort(order);
    double[] unsorted = Arrays.copyOf(values, size);
    for (int pair = 0; pair < size; pair++) {
      indices[pair] = (int) (order[pair] >> Integer.SIZE);
      values[pair] = unsorted[(int) order[pair]];
      if (pair > 0 && indices[pair] == indices[pair - 1]) {
        throw source.error(line(), "index " + indices[pair] + " is given twice. Keep one of them.");
      }
    }
  }

  /** Returns where the next token starts, or the end of the line if a comment comes first. */
  private static int skipPadding(char[] text, int from, int end) {
    int at = from;
    while (at < end && Words.isPadding(text[at])) {
      at++;
    }
    return at < end && text[at] == '#' ? end : at;
  }

  private static int tokenEnd(char[] text, int from, int end) {
    int at = from;
    while (at < end && text[at] != '#' && !Words.isPadding(text[at])) {
      at++;
    }
    return at;
  }
}
