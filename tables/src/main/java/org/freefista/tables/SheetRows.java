package org.freefista.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freefista.tables.internal.Tally;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.cells.Sheet;
import org.freefista.tables.internal.columns.ColumnMatch;
import org.freefista.tables.internal.columns.Conversion;
import org.freefista.tables.internal.columns.Rules;
import org.freefista.tables.internal.columns.Rules.Missing;
import org.freefista.tables.internal.columns.Typing;
import org.freefista.tables.schema.Column;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;
import org.jspecify.annotations.Nullable;

/** Streams a table, encoding each row as the training file was. */
final class SheetRows extends Cursor {
  private final Sheet sheet;
  private final Rules rules;
  private final boolean fills;
  private final List<Field> fields = new ArrayList<>();
  private final Map<String, Field> asides = new HashMap<>();
  private final List<Role> required = new ArrayList<>();
  private final int[] features;
  private final double[] values;
  private final boolean[] filled;
  private final Tally gaps = new Tally("with a missing value, which is filled as in training");
  private final Tally unseenLevels =
      new Tally("with a text that the model has not seen, which counts for nothing");
  private List<Integer> kept = List.of();
  private String unseen = "";
  private String gap = "";

  /** A column, where the file has it, its first feature, and the place of each level. */
  private record Field(
      Column column, int place, int feature, Map<String, Integer> levels, Conversion conversion) {}

  SheetRows(Input input, Sheet sheet, Schema schema, boolean fitting) {
    super(input, fitting);
    this.sheet = sheet;
    this.rules = input.rules;
    boolean refuses = rules.missing() == Missing.ERROR && (fitting || !rules.literal());
    this.fills = !refuses && rules.missing() != Missing.DROP;
    required.addAll(fitting ? input.settings.allRoles().keySet() : List.of());
    int[] places = ColumnMatch.places(source, schema.columns(), sheet.header());
    int feature = 0;
    for (int i = 0; i < places.length; i++) {
      Column column = schema.columns().get(i);
      Map<String, Integer> levels = new HashMap<>();
      for (String level : column.levels()) {
        levels.put(level, levels.size());
      }
      Conversion conversion = new Conversion(column, sheet.mark(), rules);
      Field field = new Field(column, places[i], feature, levels, conversion);
      if (column.featureCount() > 0) {
        fields.add(field);
      } else if (places[i] >= 0) {
        asides.put(column.role(), field);
      }
      feature += column.featureCount();
    }
    features = new int[fields.size()];
    values = new double[fields.size()];
    filled = new boolean[fields.size()];
  }

  @Override
  boolean advance() {
    return sheet.next();
  }

  @Override
  boolean encode() {
    unseen = "";
    gap = "";
    boolean complete = true;
    for (int i = 0; i < features.length && complete; i++) {
      Field field = fields.get(i);
      features[i] = field.feature();
      filled[i] = false;
      values[i] = field.levels().isEmpty() ? readNumber(field, i) : readLevel(field, i);
      complete = !Double.isNaN(values[i]);
    }
    for (Role role : required) {
      if (word(role).isEmpty()) {
        if (rules.missing() == Missing.ERROR) {
          note(asides.get(role.name()), SheetTable.MISSING_ASIDE);
        }
        complete = false;
      }
    }
    if (complete && !unseen.isEmpty()) {
      unseenLevels.add(line(), unseen);
    }
    if (complete && !gap.isEmpty() && !rules.literal()) {
      gaps.add(line(), gap);
    }
    return complete;
  }

  private double readNumber(Field field, int i) {
    double number = convert(field);
    if (!Double.isNaN(number)) {
      return number;
    }
    String text = sheet.text(field.place());
    return field.conversion().isMissing(text)
        ? missing(field, i)
        : note(field, field.conversion().complaint(text));
  }

  private double convert(Field field) {
    double number = sheet.number(field.place());
    return Double.isNaN(number) || field.column().type() == Column.Type.DATE
        ? field.conversion().of(sheet.text(field.place()))
        : number;
  }

  private double readLevel(Field field, int i) {
    String word = sheet.word(field.place());
    Integer level = field.levels().get(word);
    if (word.isEmpty() || (level == null && Words.isMissing(word))) {
      level = field.levels().get("");
      if (level == null || (!fills && (fitting || !rules.literal()))) {
        return missing(field, i);
      }
    }
    boolean binary = field.column().type() == Column.Type.BINARY;
    if (level == null) {
      unseen = field.column().name() + "=" + word;
      // The mean is what favours neither of two levels.
      return binary && field.column().fill() != null ? field.column().fill() : 0;
    }
    features[i] += binary ? 0 : level;
    return binary ? level : 1;
  }

  /** Returns what stands for a missing value, or NaN to drop its row. */
  private double missing(Field field, int i) {
    Double fill = field.column().fill();
    if (fills && fill != null) {
      gap = field.column().name();
      filled[i] = field.column().type() != Column.Type.TEXT;
      return fill;
    }
    if (rules.missing() == Missing.DROP) {
      return Double.NaN;
    }
    return note(
        field,
        fill != null || fitting
            ? SheetTable.MISSING_FEATURE
            : "is a missing value. Mend it, give --missing drop, or fit the model with --missing"
                + " fill or with 'solve regression'.");
  }

  /** Notes the fault of a cell, and returns a value to go on with. */
  private double note(@Nullable Field field, String complaint) {
    if (field != null) {
      source.note(line(), field.column().name(), sheet.text(field.place()), complaint);
    }
    return 0;
  }

  @Override
  void report() {
    sheet.report();
    gaps.report(source);
    unseenLevels.report(source);
  }

  @Override
  public long line() {
    return sheet.line();
  }

  @Override
  public int size() {
    return features.length;
  }

  @Override
  public int feature(int entry) {
    return features[entry];
  }

  @Override
  public double value(int entry) {
    return values[entry];
  }

  @Override
  public boolean isFilled(int entry) {
    return filled[entry];
  }

  @Override
  public boolean has(Role role) {
    return asides.containsKey(role.name());
  }

  @Override
  public String word(Role role) {
    Field field = asides.get(role.name());
    if (field == null) {
      return "";
    }
    String word = sheet.word(field.place());
    boolean missing =
        field.column().type() == Column.Type.TEXT
            ? !field.column().form().equals(Typing.LEVELS) && Words.isMissing(word)
            : field.conversion().isMissing(word);
    return missing ? "" : word;
  }

  @Override
  public double number(Role role) {
    Field field = asides.get(role.name());
    double number = field == null ? Double.NaN : convert(field);
    if (field != null && !suits(role, number) && !word(role).isEmpty()) {
      String cell = Words.cell(sheet.text(field.place()), field.column().name());
      throw source.error(line(), cell + " " + unsuited(role));
    }
    return number;
  }

  @Override
  public List<String> keep(String option, String columns) {
    kept = sheet.header().several(source, option.startsWith("-") ? option : "--" + option, columns);
    List<String> names = new ArrayList<>();
    for (int column : kept) {
      names.add(sheet.header().name(column));
    }
    return names;
  }

  @Override
  public List<String> kept() {
    List<String> cells = new ArrayList<>();
    for (int column : kept) {
      cells.add(sheet.written(column));
    }
    return cells;
  }
}
