package org.freefista.logistic.table.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.freefista.tables.Cell;
import org.freefista.tables.TableReader;
import org.freefista.tables.Values;

/**
 * Finds a label of two classes: the only column with a usual name, if it has two values; or else
 * the only one with two values; or else, without a header, the only end with two.
 */
public final class LabelGuess implements TableReader.Guess {
  private static final Set<String> NAMES =
      Set.of("label", "labels", "class", "target", "outcome", "response", "y");

  @Override
  public Values among(List<Values> columns, boolean named) {
    List<Values> usual = new ArrayList<>();
    for (Values column : columns) {
      if (NAMES.contains(column.name().toLowerCase(Locale.ROOT))) {
        usual.add(column);
      }
    }
    List<Values> candidates = twoValued(usual);
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    // A coordinate y is no label, but a column called class with three values is a faulty one.
    if (usual.size() == 1 && !usual.get(0).name().equalsIgnoreCase("y")) {
      return usual.get(0);
    }
    candidates = twoValued(columns);
    if (!named && candidates.size() > 1) {
      List<Values> ends = twoValued(List.of(columns.get(0), columns.get(columns.size() - 1)));
      candidates = ends.size() == 1 ? ends : candidates;
    }
    if (candidates.size() != 1) {
      String found =
          candidates.isEmpty()
              ? "None has exactly two values; the columns are " + names(columns)
              : "These have two values: " + names(candidates);
      throw columns.get(0).error("name the column to predict with --label. " + found + ".");
    }
    Values label = candidates.get(0);
    label.warn(
        "column "
            + names(candidates)
            + " is taken as the label, since it has two values. Give --label to choose.");
    return label;
  }

  private static List<Values> twoValued(List<Values> columns) {
    List<Values> found = new ArrayList<>();
    for (Values column : columns) {
      if (column.distinct(3) == 2) {
        found.add(column);
      }
    }
    return found;
  }

  private static String names(List<Values> columns) {
    return Cell.listed(columns.stream().map(Values::name).toList());
  }
}
