package org.freefista.tables.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.text.Blocks;
import org.freefista.tables.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** A cursor over the rows of a LIBSVM file: a label, if any, and pairs sorted by index. */
public final class LibsvmLines {
  private static final int SHORTEST_PAIR = " 1:".length();
  private static final int BATCH_ENTRIES = 1 << 15;

  private final Source source;
  private final Lines lines;
  private final boolean drop;
  private final boolean needsLabel;
  private int[] indices = new int[64];
  private double[] values = new double[64];
  private int first;
  private int size;
  private boolean incomplete;
  private boolean hasZero;
  private boolean over;
  private double labelNumber;
  private String labelWord = "";

  /** Some rows, without their zeros. A label has a word if its number is NaN. */
  public static final class Batch {
    public int rows;
    public long[] lines = new long[256];
    public double[] labelNumbers = new double[256];
    public String[] labelWords = new String[256];

    /** Where the entries of each row end. */
    public int[] ends = new int[256];

    public int[] indices = {};

    /** The values, or null if all are 1. */
    public double @Nullable [] values;

    /** The lines of the rows with a missing label or value, which are left out. */
    public final List<Long> incomplete = new ArrayList<>();

    public int largestIndex = -1;
    public long largestIndexLine;

    /** The first line with index 0, or else 0. */
    public long indexZeroLine;
  }

  /** Takes the batches of a file in order. */
  public interface Receiver {
    void accept(Batch batch, long linesBefore);
  }

  /**
   * Begins a cursor. A missing value, or label if one is needed, is a fault or makes its row
   * incomplete.
   */
  public LibsvmLines(Lines lines, boolean drop, boolean needsLabel) {
    this.needsLabel = needsLabel;
    this.source = lines.source();
    this.lines = lines;
    this.drop = drop;
  }

  /** Moves to the next row, past blank lines and comments, and returns whether there is one. */
  public boolean next() {
    size = 0;
    return append();
  }

  /** Reads all remaining rows, on all cores. */
  public void readAll(Receiver receiver) {
    Batch batch = batch(BATCH_ENTRIES);
    receiver.accept(batch, 0);
    if (batch.rows > 0 && !over) {
      new Blocks<Batch>() {
        @Override
        protected Batch parse(Lines block) {
          return new LibsvmLines(block, drop, needsLabel).batch(Integer.MAX_VALUE);
        }

        @Override
        protected boolean accept(Batch parsed, long linesBefore) {
          receiver.accept(parsed, linesBefore);
          return true;
        }
      }.run(lines);
    }
    while (!over) {
      receiver.accept(batch(BATCH_ENTRIES), 0);
    }
  }

  public long line() {
    return lines.number();
  }

  /** Returns the label, a number being in its one spelling, or the empty text if there is none. */
  public String label() {
    return Double.isNaN(labelNumber) ? labelWord : Words.of(labelNumber);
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

  private Batch batch(int mostEntries) {
    Batch batch = new Batch();
    size = 0;
    while (size + batch.rows < mostEntries && append()) {
      if (incomplete) {
        batch.incomplete.add(line());
        size = first;
      } else {
        addRow(batch);
      }
    }
    batch.indices = Arrays.copyOf(indices, size);
    int ones = 0;
    while (ones < size && values[ones] == 1) {
      ones++;
    }
    batch.values = ones == size ? null : Arrays.copyOf(values, size);
    return batch;
  }

  private void addRow(Batch batch) {
    if (size > first && indices[size - 1] > batch.largestIndex) {
      batch.largestIndex = indices[size - 1];
      batch.largestIndexLine = line();
    }
    if (size > first && indices[first] == 0 && batch.indexZeroLine == 0) {
      batch.indexZeroLine = line();
    }
    if (hasZero) {
      int kept = first;
      for (int pair = first; pair < size; pair++) {
        indices[kept] = indices[pair];
        values[kept] = values[pair];
        kept += values[pair] == 0 ? 0 : 1;
      }
      size = kept;
    }
    int row = batch.rows++;
    if (row == batch.ends.length) {
      batch.ends = Arrays.copyOf(batch.ends, 4 * row);
      batch.lines = Arrays.copyOf(batch.lines, 4 * row);
      batch.labelNumbers = Arrays.copyOf(batch.labelNumbers, 4 * row);
      batch.labelWords = Arrays.copyOf(batch.labelWords, 4 * row);
    }
    batch.ends[row] = size;
    batch.lines[row] = line();
    batch.labelNumbers[row] = labelNumber;
    batch.labelWords[row] = labelWord;
  }

  /** Reads a row behind the pairs held. */
  private boolean append() {
    while (lines.next()) {
      char[] text = lines.buffer();
      int end = lines.end();
      int at = skipPadding(text, lines.start(), end);
      if (at < end) {
        first = size;
        incomplete = false;
        hasZero = false;
        reserve((end - at) / SHORTEST_PAIR + 1);
        readPairs(text, readPlainPairs(text, readLabel(text, at, end), end), end);
        if (needsLabel && Double.isNaN(labelNumber) && Words.isMissing(labelWord)) {
          noteUnlabelled();
        }
        return true;
      }
    }
    over = true;
    return false;
  }

  private int readLabel(char[] text, int from, int end) {
    int to = tokenEnd(text, from, end);
    labelNumber = Numbers.parse(text, from, to);
    labelWord = Double.isNaN(labelNumber) ? Words.composed(new String(text, from, to - from)) : "";
    if (labelWord.indexOf(':') < 0) {
      return to;
    }
    labelWord = "";
    return from;
  }

  /**
   * Reads pairs as programs write them, ascending and with short decimals, and returns where they
   * end. Nearly all time goes here, and one loop without calls is the soonest compiled.
   */
  private int readPlainPairs(char[] text, int from, int end) {
    int largest = source.limits().columns();
    int done = from;
    for (long previous = -1; done < end && text[done] == ' '; ) {
      long index = 0;
      int at = done + 1;
      for (; at < end && text[at] >= '0' && text[at] <= '9' && index <= largest; at++) {
        index = 10 * index + (text[at] - '0');
      }
      if (at == done + 1 || at + 1 >= end || text[at++] != ':') {
        break;
      }
      boolean negative = text[at] == '-';
      int start = negative ? at + 1 : at;
      int point = -1;
      long digits = 0;
      for (at = start; at < end && text[at] != ' '; at++) {
        if (text[at] >= '0' && text[at] <= '9') {
          digits = 10 * digits + (text[at] - '0');
        } else if (text[at] == '.' && point < 0) {
          point = at;
        } else {
          return done;
        }
      }
      if (digits == 0
          || at - start > Numbers.EXACT_DIGITS
          || index <= previous
          || index > largest) {
        break;
      }
      double value = point < 0 ? (double) digits : Numbers.shifted(digits, at - point - 1);
      indices[size] = (int) index;
      values[size++] = negative ? -value : value;
      previous = index;
      done = at;
    }
    return done;
  }

  private void readPairs(char[] text, int from, int end) {
    int largest = source.limits().columns();
    boolean sorted = true;
    for (int start = skipPadding(text, from, end); start < end; ) {
      int colon = start;
      long index = 0;
      for (; colon < end && text[colon] >= '0' && text[colon] <= '9'; colon++) {
        index = index > largest ? index : 10 * index + (text[colon] - '0');
      }
      int to = tokenEnd(text, colon, end);
      if (colon > start && colon < to && text[colon] == ':' && index <= largest) {
        double value = Numbers.parse(text, colon + 1, to);
        if (Double.isNaN(value)) {
          noteMissing(new String(text, start, to - start));
        }
        sorted &= size == first || indices[size - 1] < index;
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

  private void noteUnlabelled() {
    if (!drop) {
      source.note("", line(), "the row has no label. Put one in front, or give --missing drop.");
    }
    incomplete = true;
  }

  private void noteMissing(String pair) {
    String value = pair.substring(pair.indexOf(':') + 1);
    if (value.isEmpty() || !Words.isMissing(value)) {
      note(pair, "has no finite number after its colon. Write it like 7:0.5.");
    } else if (!drop) {
      note(pair, "has a missing value. Mend it, or drop such rows with --missing drop.");
    }
    incomplete = true;
  }

  private void requireQueryId(String token, boolean tooLarge) {
    if (tooLarge) {
      throw source.error(
          line(),
          Words.quoted(token)
              + " has an index above the limit of "
              + source.limits().columns()
              + ". Number the features from 1, or raise --max-columns.");
    }
    if (!token.startsWith("qid:")) {
      note(token, "is not index:value with a whole index of at least 0. Write it like 7:0.5.");
    }
  }

  private void note(String token, String complaint) {
    if (!incomplete || drop) {
      source.note(complaint, line(), Words.quoted(token) + " " + complaint);
    }
    incomplete = true;
  }

  private void reserve(int pairs) {
    if (size + pairs > indices.length) {
      indices = Arrays.copyOf(indices, Math.max(size + pairs, 2 * size));
      values = Arrays.copyOf(values, indices.length);
    }
  }

  private void add(int index, double value) {
    hasZero |= value == 0;
    indices[size] = index;
    values[size++] = value;
  }

  private void sort() {
    long[] order = new long[size - first];
    for (int pair = first; pair < size; pair++) {
      order[pair - first] = (long) indices[pair] << Integer.SIZE | (pair - first);
    }
    Arrays.sort(order);
    double[] unsorted = Arrays.copyOfRange(values, first, size);
    for (int pair = first; pair < size; pair++) {
      indices[pair] = (int) (order[pair - first] >> Integer.SIZE);
      values[pair] = unsorted[(int) order[pair - first]];
      if (pair > first && indices[pair] == indices[pair - 1] && !incomplete) {
        source.note(
            "twice", line(), "index " + indices[pair] + " is given twice. Keep one of them.");
        incomplete = true;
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
