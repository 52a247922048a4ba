package org.freefista.tables;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.freefista.core.InvalidInputException;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.Tally;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.cells.Sheet;
import org.freefista.tables.internal.columns.Census;
import org.freefista.tables.internal.columns.ColumnChoice;
import org.freefista.tables.internal.columns.Conversion;
import org.freefista.tables.internal.columns.RawColumn;
import org.freefista.tables.internal.columns.Remarks;
import org.freefista.tables.internal.columns.Rules;
import org.freefista.tables.internal.columns.Rules.Missing;
import org.freefista.tables.internal.columns.Suspects;
import org.freefista.tables.internal.columns.Typing;
import org.freefista.tables.internal.matrix.Encoded;
import org.freefista.tables.schema.Column;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;
import org.jspecify.annotations.Nullable;

/** Reads a whole table: first its cells, then what each column is, then the features. */
final class SheetTable {
  static final String MISSING_ASIDE =
      "is a missing value. Mend it, or drop such rows with --missing drop.";
  static final String MISSING_FEATURE =
      "is a missing value. Mend it, or give --missing drop or --missing fill.";

  private final Source source;
  private final Rules rules;
  private final Sheet sheet;
  private final ColumnChoice choice;
  private final Remarks remarks = new Remarks();
  private final List<Column> schema = new ArrayList<>();
  private final Map<Role, RawColumn> asides = new LinkedHashMap<>();
  private final Queue<RawColumn> features = new ArrayDeque<>();
  private final long[] missing;
  private long[] lines = {};
  private int rows;

  private SheetTable(Input input) {
    source = input.source;
    rules = input.rules;
    sheet = open(input);
    choice = input.settings.choice(source, sheet.header());
    missing = new long[sheet.header().size()];
    for (String name : sheet.header().names()) {
      schema.add(Typing.ignored(name));
    }
  }

  static Table read(Input input, TableReader.@Nullable Guess guess) {
    SheetTable table = new SheetTable(input);
    table.type(table.readCells(input.settings.allRoles().containsKey(Role.LABEL) ? null : guess));
    return table.encode();
  }

  /** Opens a table for fitting. */
  static Sheet open(Input input) {
    String label = input.settings.allRoles().get(Role.LABEL);
    Sheet sheet = input.sheet(label == null ? List.of() : List.of(label));
    if (sheet.header().size() == 1) {
      throw input.source.error(
          sheet.line(),
          "there is only one column. "
              + (input.isWorkbook()
                  ? "Choose the sheet of the table with --sheet."
                  : "Separate the cells by commas, semicolons, tabs or spaces, or write LIBSVM rows"
                      + " like 1 7:0.5."));
    }
    return sheet;
  }

  static InvalidInputException noFeature(Source source) {
    return source.error("no column is left as a feature. Add one, or --ignore fewer.");
  }

  static InvalidInputException allDropped(Source source) {
    return source.error(
        "every row has a missing value. Give --missing fill, or --ignore the emptiest columns.");
  }

  static void requireWeight(Source source, String column, double total) {
    if (total == 0 || Double.isInfinite(total)) {
      throw source.error(
          "the weights in column "
              + Words.quoted(column)
              + (total == 0 ? " are all 0. Name another column." : " overflow. Scale them down."));
    }
  }

  /** Remarks on the missing cells of a feature, if they are filled without being asked for. */
  static void pointOutGaps(Remarks remarks, Column column, long count, Rules rules) {
    if (count > 0 && !rules.literal() && rules.missing() == Missing.FILL) {
      remarks.add(
          column.name(),
          Words.counted(count, "cell"),
          column.levels().contains("")
              ? "has missing values, which are a level of their own."
              : "has missing values, filled with the mean of the rows fitted. --missing drop drops"
                  + " those rows.");
    }
  }

  private List<RawColumn> readCells(TableReader.@Nullable Guess guess) {
    List<Census> censuses = choice.censuses();
    if (censuses.isEmpty() || (censuses.size() == 1 && guess != null)) {
      throw noFeature(source);
    }
    RawColumn.All all = new RawColumn.All(sheet, censuses);
    sheet.report();
    lines = all.lines();
    rows = all.rows();
    if (rows == 0) {
      source.requireNoFault();
      throw source.noRows();
    }
    if (guess != null) {
      guessLabel(all.columns(), guess);
    }
    return all.columns();
  }

  private void guessLabel(List<RawColumn> columns, TableReader.Guess guess) {
    int[] every = Values.all(rows);
    List<Values> candidates = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    for (RawColumn column : columns) {
      int index = column.census().index();
      if (choice.role(index) == null && !sheet.header().isIndex(index)) {
        candidates.add(new Values(source, column, column.census().isNumeric(), every, lines));
        places.add(index);
      }
    }
    if (candidates.isEmpty()) {
      throw noFeature(source);
    }
    Values label = guess.among(List.copyOf(candidates), sheet.header().isInFile());
    choice.assign(places.get(candidates.indexOf(label)), Role.LABEL);
  }

  private void type(List<RawColumn> columns) {
    Typing typing = new Typing(source, sheet.mark(), rules, remarks);
    for (RawColumn raw : columns) {
      Census census = raw.census();
      Role role = choice.role(census.index());
      Column column =
          role == null ? typing.feature(census, sheet.header()) : typing.aside(census, role);
      if (column.type() == Column.Type.NUMBER || column.type() == Column.Type.DATE) {
        raw.convert(new Conversion(column, sheet.mark(), rules));
      }
      schema.set(census.index(), column);
      missing[census.index()] = raw.missing();
      if (role != null) {
        asides.put(role, raw);
      } else if (column.type() != Column.Type.IGNORED) {
        features.add(raw);
      }
    }
  }

  /** The cells of each feature are freed as soon as it is encoded. */
  private Table encode() {
    Tally dropped = Tally.ofDropped();
    int[] kept = completeRows(dropped);
    Map<String, Values> values = new HashMap<>();
    for (Map.Entry<Role, RawColumn> aside : asides.entrySet()) {
      values.put(aside.getKey().name(), values(aside.getKey(), aside.getValue(), kept));
    }
    source.requireNoFault();
    if (kept.length == 0) {
      throw allDropped(source);
    }
    dropped.report(source);
    double[] weights = weights(values.get(Role.WEIGHTS.name()));
    Suspects suspects = new Suspects(remarks, asides.get(Role.LABEL), rules);
    List<Encoded> encoded = new ArrayList<>();
    for (RawColumn raw = features.poll(); raw != null; raw = features.poll()) {
      int index = raw.census().index();
      suspects.pointOut(raw, schema.get(index));
      Encoded column = Encoded.of(raw, schema.get(index), kept, weights, rules);
      pointOutGaps(remarks, column.column(), raw.missing(), rules);
      schema.set(index, column.column());
      encoded.add(column);
    }
    remarks.report(source);
    if (encoded.isEmpty()) {
      throw noFeature(source);
    }
    Account account = new Account(source, Schema.of(schema), remarks, missing, dropped.count());
    return new Table(account, encoded, null, values, kept, lines);
  }

  /** Returns the rows to fit. A column with a role cannot be filled, so its row is dropped. */
  private int[] completeRows(Tally tally) {
    BitSet dropped = new BitSet();
    for (RawColumn column : asides.values()) {
      markMissing(column, dropped, MISSING_ASIDE);
    }
    for (RawColumn column : rules.missing() == Missing.FILL ? List.<RawColumn>of() : features) {
      markMissing(column, dropped, MISSING_FEATURE);
    }
    int[] kept = new int[rows - dropped.cardinality()];
    for (int row = 0, count = 0; row < rows; row++) {
      if (dropped.get(row)) {
        tally.add(lines[row], "");
      } else {
        kept[count++] = row;
      }
    }
    return kept;
  }

  private void markMissing(RawColumn column, BitSet dropped, String complaint) {
    boolean fault = rules.missing() == Missing.ERROR;
    for (int row = 0; row < rows && column.missing() > 0; row++) {
      if (column.isMissing(row)) {
        if (fault) {
          String count = column.missing() > 1 ? " The column has " + column.missing() + "." : "";
          source.note(lines[row], column.name(), column.word(row), complaint + count);
        }
        fault = false;
        dropped.set(row);
      }
    }
  }

  private Values values(Role role, RawColumn column, int[] kept) {
    boolean bounded = Cursor.isBounded(role);
    for (int i = 0, noted = 0; bounded && i < kept.length && noted <= Source.MOST_LISTED; i++) {
      if (!Cursor.suits(role, column.number(kept[i]))) {
        source.note(lines[kept[i]], column.name(), column.word(kept[i]), Cursor.unsuited(role));
        noted++;
      }
    }
    boolean numeric = schema.get(column.census().index()).type() != Column.Type.TEXT;
    return new Values(source, column, numeric, kept, lines);
  }

  private double @Nullable [] weights(@Nullable Values column) {
    if (column == null) {
      return null;
    }
    double[] weights = column.numbers();
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    requireWeight(source, column.name(), total);
    return weights;
  }
}
