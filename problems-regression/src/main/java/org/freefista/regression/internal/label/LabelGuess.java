package org.freefista.regression.internal.label;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.freefista.core.InvalidInputException;
import org.freefista.tables.Cell;
import org.freefista.tables.TableReader;
import org.freefista.tables.Values;

/**
 * Finds the label when no option names it.
 *
 * @param twoClasses whether the label must have two values, which then helps to find it
 */
public record LabelGuess(boolean twoClasses) implements TableReader.Guess {
  private static final Set<String> USUAL_NAMES =
      Set.of("label", "labels", "class", "target", "outcome", "response", "y");

  /**
   * Returns the only column with a usual name. For two classes it must have two values, or else the
   * label is the only column with two or, without a header, the only end with two.
   */
  @Override
  public Values among(List<Values> columns, boolean named) {
    List<Values> usual = new ArrayList<>();
    for (Values column : columns) {
      if (USUAL_NAMES.contains(column.name().strip().toLowerCase(Locale.ROOT))) {
        usual.add(column);
      }
    }
    if (!twoClasses) {
      if (usual.size() == 1) {
        return taken(usual.get(0), "for its name");
      }
      throw unnamed(columns.get(0), "The columns are " + names(columns));
    }
    List<Values> candidates = twoValued(usual);
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    // A coordinate y is no label, but a column called class with three values is a faulty one.
    if (usual.size() == 1 && !usual.get(0).name().strip().equalsIgnoreCase("y")) {
      return usual.get(0);
    }
    candidates = twoValued(columns);
    if (!named && candidates.size() > 1) {
      List<Values> ends = twoValued(List.of(columns.get(0), columns.get(columns.size() - 1)));
      candidates = ends.size() == 1 ? ends : candidates;
    }
    if (candidates.size() == 1) {
      return taken(candidates.get(0), "since it has two values");
    }
    throw unnamed(
        columns.get(0),
        candidates.isEmpty()
            ? "None has exactly two values; the columns are " + names(columns)
            : "These have two values: " + names(candidates));
  }

  private static Values taken(Values column, String reason) {
    column.warn(
        "column "
            + Cell.quoted(column.name())
            + " is taken as the label, "
            + reason
            + ". Give --label to choose.");
    return column;
  }

  private static InvalidInputException unnamed(Values any, String help) {
    return any.error("name the column to predict with --label. " + help + ".");
  }

  private static List<Values> twoValued(List<Values> columns) {
    return columns.stream().filter(column -> column.distinct(3) == 2).toList();
  }

  private static String names(List<Values> columns) {
    return Cell.listed(columns.stream().map(Values::name).toList());
  }
}
