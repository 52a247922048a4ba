package org.freefista.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.cells.Header;
import org.freefista.tables.internal.cells.Numbers;
import org.freefista.tables.internal.columns.Remarks;
import org.freefista.tables.schema.Column;
import org.freefista.tables.schema.Description;
import org.freefista.tables.schema.Schema;

/**
 * Says how a file was understood.
 *
 * @param missing the number of missing cells in each column
 * @param dropped the number of rows dropped
 */
record Account(Source source, Schema schema, Remarks remarks, long[] missing, long dropped) {
  private static final int MOST_NAMED = 6;

  Description describe(int index) {
    Column column = schema.columns().get(index);
    String form = column.form();
    int levels = column.levels().size();
    String meaning =
        switch (column.type()) {
          case NUMBER -> form.isEmpty() ? "numbers" : "numbers in " + form;
          case DATE -> form.isEmpty() ? "dates, as days" : "dates, " + form + ", as days";
          case BINARY -> level(column, 1) + " against " + level(column, 0);
          case TEXT -> levels == 0 ? "text" : "text of " + Words.counted(levels, "level");
          case IGNORED -> "left out";
        };
    return new Description(
        column.name(),
        column.role().isEmpty() ? meaning : column.role() + ": " + meaning,
        column.featureCount(),
        missing[index],
        remarks.note(column.name()));
  }

  List<String> summary(long rows) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Read "
            + Words.counted(rows, "row")
            + (dropped > 0 ? " (and dropped " + dropped + " for a missing value)" : "")
            + " of "
            + (schema.columns().isEmpty() ? "LIBSVM data" : schema.columns().size() + " columns")
            + ", giving "
            + Words.counted(schema.featureCount(), "feature")
            + ".");
    List<String> roles = new ArrayList<>();
    List<String> gaps = new ArrayList<>();
    for (int index = 0; index < missing.length; index++) {
      Column column = schema.columns().get(index);
      if (!column.role().isEmpty()) {
        roles.add(Words.quoted(column.name()) + " (" + column.role() + ")");
      } else if (missing[index] > 0 && column.featureCount() > 0) {
        gaps.add(Words.quoted(column.name()) + " (" + missing[index] + ")");
      }
    }
    addLine(lines, "Set aside", roles);
    for (Column.Type type : Column.Type.values()) {
      List<String> names = new ArrayList<>();
      for (Column column : schema.columns()) {
        if (column.type() == type && column.role().isEmpty()) {
          String detail =
              type == Column.Type.TEXT
                  ? Words.counted(column.featureCount(), "level")
                  : column.form();
          names.add(Words.quoted(column.name()) + (detail.isEmpty() ? "" : " (" + detail + ")"));
        }
      }
      addLine(lines, title(type), names);
    }
    addLine(lines, "Missing cells", gaps);
    return List.copyOf(lines);
  }

  int[] features(String option, String names) {
    String flag = option.startsWith("-") ? option : "--" + option;
    BitSet features = new BitSet();
    if (schema.format() == Schema.Format.LIBSVM) {
      for (String index : names.split(",", -1)) {
        double feature = Numbers.parse(index.strip()) - schema.indexBase();
        if (!(feature >= 0 && feature < schema.featureCount() && feature == (int) feature)) {
          throw source.error(
              flag + " names " + Words.quoted(index) + ", which is no index of this file.");
        }
        features.set((int) feature);
      }
      return features.stream().toArray();
    }
    List<String> all = new ArrayList<>();
    int[] first = new int[schema.columns().size() + 1];
    for (Column column : schema.columns()) {
      first[all.size() + 1] = first[all.size()] + column.featureCount();
      all.add(column.name());
    }
    for (int column : new Header(all, true).several(source, flag, names)) {
      if (first[column] == first[column + 1]) {
        throw source.error(
            flag + " names " + Words.quoted(all.get(column)) + ", which is no feature. Remove it.");
      }
      features.set(first[column], first[column + 1]);
    }
    return features.stream().toArray();
  }

  private static String title(Column.Type type) {
    return switch (type) {
      case NUMBER -> "Numbers";
      case DATE -> "Dates, as days";
      case BINARY -> "Two values";
      case TEXT -> "Text";
      case IGNORED -> "Left out";
    };
  }

  private static String level(Column column, int place) {
    String level = column.levels().get(place);
    return level.isEmpty() ? "missing" : Words.quoted(level);
  }

  private static void addLine(List<String> lines, String title, List<String> items) {
    if (!items.isEmpty()) {
      lines.add(title + ": " + Words.joined(items, MOST_NAMED) + ".");
    }
  }
}
