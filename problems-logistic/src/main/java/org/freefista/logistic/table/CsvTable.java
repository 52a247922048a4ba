package org.freefista.logistic.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.freefista.core.option.Options;
import org.freefista.logistic.table.internal.Header;
import org.freefista.logistic.table.internal.Sheet;
import org.freefista.logistic.table.internal.Source;
import org.freefista.logistic.table.internal.TableOptions;
import org.freefista.logistic.table.internal.Words;
import org.jspecify.annotations.Nullable;

/** Reads a whole CSV or TSV file: first its cells, then what each column is, then the features. */
final class CsvTable {
  private static final int BYTES_PER_ROW = 24;

  private final Source source;
  private final Options options;
  private final Sheet sheet;
  private final Header header;
  private final ColumnChoice choice;
  private final String missing;
  private final List<Column> schema = new ArrayList<>();
  private long[] lines = new long[64];
  private int rows;

  private CsvTable(Source source, Options options) {
    this.source = source;
    this.options = options;
    Set<String> expected = new HashSet<>();
    if (options.isGiven(TableOptions.LABEL)) {
      expected.add(Words.folded(options.get(TableOptions.LABEL)));
    }
    sheet = new Sheet(source, TableOptions.dialect(options), expected);
    header = sheet.header();
    if (header.size() == 1) {
      throw source.error(
          sheet.line(),
          "there is only one column. Separate the cells by commas, semicolons or tabs, or write"
              + " LIBSVM rows like 1 7:0.5.");
    }
    choice = new ColumnChoice(source, header, options);
    missing = options.get(TableOptions.MISSING);
    for (String name : header.names()) {
      schema.add(Column.of(name, Column.Role.IGNORED));
    }
  }

  static Table read(Source source, Options options) {
    return new CsvTable(source, options).read();
  }

  private Table read() {
    List<RawColumn> columns = readCells();
    RawColumn label = choice.label(columns);
    RawColumn weight = null;
    Suspects suspects = new Suspects(source, header, label, rows);
    Queue<RawColumn> features = new ArrayDeque<>();
    for (RawColumn column : columns) {
      if (choice.isWeights(column.index())) {
        weight = column;
      } else if (column != label && !suspects.leavesOut(column)) {
        requireNoStrayWord(column);
        features.add(column);
      }
    }
    // From here on, the cells of each column are freed as soon as it is encoded.
    columns.clear();
    int[] kept = completeRows(label, weight, features);
    Classes.Labels labels = labels(label, kept);
    double[] weights = weight == null ? null : weights(weight, kept);
    if (features.isEmpty()) {
      throw noFeature();
    }
    List<Encoded> encoded = new ArrayList<>();
    for (RawColumn column = features.poll(); column != null; column = features.poll()) {
      suspects.pointOut(column);
      Encoded one = Encoded.of(column, kept, weights, missing.equals("fill"));
      schema.set(column.index(), one.column());
      encoded.add(one);
    }
    int count = kept.length;
    return new Table(
        Schema.csv(schema, labels.negative(), labels.positive()),
        () -> Encoded.matrix(encoded, count),
        labels.signs(),
        weights);
  }

  private List<RawColumn> readCells() {
    List<RawColumn> columns = new ArrayList<>();
    for (int index = 0; index < header.size(); index++) {
      if (!choice.isIgnored(index)) {
        columns.add(new RawColumn(sheet, index, choice.isCategorical(index)));
      }
    }
    if (columns.size() < 2) {
      throw noFeature();
    }
    long bytes = 0;
    while (sheet.next()) {
      for (RawColumn column : columns) {
        bytes += column.read();
      }
      if (rows == lines.length) {
        lines = Arrays.copyOf(lines, (int) Math.min(rows * 3L / 2, Integer.MAX_VALUE - 8));
      }
      lines[rows++] = sheet.line();
      source.checkSize(sheet.line(), rows, bytes + (long) BYTES_PER_ROW * rows);
    }
    if (rows == 0) {
      throw source.noRows();
    }
    return columns;
  }

  private void requireNoStrayWord(RawColumn column) {
    int row = column.strayRow();
    if (row >= 0) {
      throw fault(
          column,
          row,
          CsvRows.notANumber(sheet, column.word(row))
              + (row == 0 ? " If the line holds units or a second row of names, remove it." : "")
              + " If the column does not hold numbers, name it in --categorical or --ignore.");
    }
  }

  /** Returns the rows to fit. A missing label or weight cannot be filled, so its row is dropped. */
  private int[] completeRows(
      RawColumn label, @Nullable RawColumn weight, Queue<RawColumn> features) {
    if (label.present() == 0) {
      throw source.error(
          "the label column "
              + Words.quoted(label.name())
              + " is empty. Name another with --label.");
    }
    BitSet dropped = new BitSet();
    markMissing(label, dropped, "Mend it, or drop such rows with --missing drop.");
    if (weight != null) {
      markMissing(weight, dropped, "Mend it, or drop such rows with --missing drop.");
    }
    if (!missing.equals("fill")) {
      for (RawColumn column : features) {
        markMissing(column, dropped, "Mend it, or give --missing drop or --missing fill.");
      }
    }
    int[] kept = new int[rows - dropped.cardinality()];
    if (kept.length == 0) {
      throw source.error(
          "every row has a missing value. Give --missing fill, or --ignore the emptiest columns.");
    }
    Tally tally = Tally.ofDropped();
    for (int row = 0, count = 0; row < rows; row++) {
      if (dropped.get(row)) {
        tally.add(lines[row], "");
      } else {
        kept[count++] = row;
      }
    }
    tally.report(source);
    return kept;
  }

  private void markMissing(RawColumn column, BitSet dropped, String remedy) {
    for (int row = 0; row < rows && !column.isComplete(); row++) {
      if (column.isMissing(row)) {
        if (missing.equals("error")) {
          throw fault(column, row, "is a missing value. " + remedy);
        }
        dropped.set(row);
      }
    }
  }

  private Classes.Labels labels(RawColumn column, int[] kept) {
    schema.set(column.index(), Column.of(column.name(), Column.Role.LABEL));
    Classes classes = new Classes(source, "the label column " + Words.quoted(column.name()));
    for (int row : kept) {
      classes.add(column.word(row), lines[row]);
    }
    return classes.labels(options.find(TableOptions.POSITIVE));
  }

  private double[] weights(RawColumn column, int[] kept) {
    schema.set(column.index(), Column.of(column.name(), Column.Role.WEIGHT));
    double[] weights = new double[kept.length];
    double total = 0;
    for (int i = 0; i < kept.length; i++) {
      weights[i] = column.number(kept[i]);
      if (!(weights[i] >= 0)) {
        throw fault(column, kept[i], CsvRows.NOT_A_WEIGHT);
      }
      total += weights[i];
    }
    if (total == 0 || Double.isInfinite(total)) {
      throw source.error(
          "the weights in column "
              + Words.quoted(column.name())
              + (total == 0 ? " are all 0. Name another column." : " overflow. Scale them down."));
    }
    return weights;
  }

  private RuntimeException noFeature() {
    return source.error("no column is left as a feature. Add one, or --ignore fewer.");
  }

  private RuntimeException fault(RawColumn column, int row, String complaint) {
    return sheet.fault(lines[row], column.index(), column.word(row), complaint);
  }
}
