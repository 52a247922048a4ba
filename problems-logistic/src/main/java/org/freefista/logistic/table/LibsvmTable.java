package org.freefista.logistic.table;

import java.util.Arrays;
import java.util.List;
import org.freefista.core.linear.Matrix;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.logistic.table.internal.Entries;
import org.freefista.logistic.table.internal.LibsvmLines;
import org.freefista.logistic.table.internal.Source;
import org.freefista.logistic.table.internal.TableOptions;
import org.freefista.logistic.table.internal.Words;

/** Reads a whole LIBSVM file into compressed rows. */
final class LibsvmTable {
  /** A fit keeps at least this many bytes for each row and for each feature, used or not. */
  private static final int BYTES_PER_ROW = 24;

  private static final int BYTES_PER_FEATURE = 24;
  private static final int MOST_ENTRIES = Integer.MAX_VALUE - 8;

  private final Source source;
  private final Options options;
  private final Classes classes;
  private final Entries entries = new Entries();
  private int[] starts = new int[1024];
  private int rows;
  private int largestIndex = -1;
  private boolean hasIndexZero;

  private LibsvmTable(Source source, Options options) {
    this.source = source;
    this.options = options;
    this.classes = new Classes(source, "it");
  }

  static Table read(Source source, Options options) {
    for (Option<?> option :
        List.of(
            TableOptions.LABEL,
            TableOptions.WEIGHTS,
            TableOptions.IGNORE,
            TableOptions.CATEGORICAL)) {
      if (options.isGiven(option)) {
        throw source.error("a LIBSVM file has no named columns. Leave out " + option + ".");
      }
    }
    return new LibsvmTable(source, options).read();
  }

  private Table read() {
    boolean drop = options.get(TableOptions.MISSING).equals("drop");
    Tally dropped = Tally.ofDropped();
    LibsvmLines lines = new LibsvmLines(source);
    while (lines.next(drop)) {
      if (!lines.isIncomplete() && !Words.isMissing(lines.label())) {
        add(lines);
      } else if (drop) {
        dropped.add(lines.line(), "");
      } else {
        throw source.error(
            lines.line(), "the row has no label. Put one in front, or give --missing drop.");
      }
    }
    dropped.report(source);
    return finish();
  }

  private void add(LibsvmLines row) {
    int size = row.size();
    if (size > MOST_ENTRIES - entries.size()) {
      throw source.error(row.line(), "a matrix holds at most 2 billion non-zeros. Use fewer rows.");
    }
    classes.add(row.label(), row.line());
    for (int pair = 0; pair < size; pair++) {
      if (row.value(pair) != 0) {
        entries.add(row.index(pair), row.value(pair));
      }
    }
    if (size > 0) {
      noteIndices(row.index(0), row.index(size - 1), row.line());
    }
    rows++;
    source.checkSize(row.line(), rows, entries.bytes() + (long) BYTES_PER_ROW * rows);
    if (rows == starts.length) {
      starts = Arrays.copyOf(starts, (int) Math.min(2L * rows, MOST_ENTRIES));
    }
    starts[rows] = entries.size();
  }

  private void noteIndices(int first, int last, long line) {
    if (first == 0 && !hasIndexZero && options.find(TableOptions.INDEX_BASE).orElse(0) == 1) {
      throw source.error(line, "index 0 contradicts --index-base 1. Leave that out.");
    }
    hasIndexZero |= first == 0;
    largestIndex = Math.max(largestIndex, last);
    if ((long) BYTES_PER_FEATURE * last > source.limits().heap() / 2) {
      throw source.heapTooSmall("features up to index " + last + ", which is on line " + line);
    }
  }

  private Table finish() {
    Classes.Labels labels = classes.labels(options.find(TableOptions.POSITIVE));
    if (largestIndex < 0) {
      throw source.error("no row has a feature. Write them after the label, like 7:0.5.");
    }
    int base = options.find(TableOptions.INDEX_BASE).orElse(hasIndexZero ? 0 : 1);
    int columns = largestIndex + 1 - base;
    int[] rowStarts = Arrays.copyOf(starts, rows + 1);
    int[] indices = entries.takeIndices(base);
    double[] values = entries.takeValues();
    return new Table(
        Schema.libsvm(base, columns, labels.negative(), labels.positive()),
        () -> Matrix.sparseRows(columns, rowStarts, indices, values),
        labels.signs(),
        null);
  }
}
