package org.freefista.app.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.freefista.core.job.Figure;
import org.jspecify.annotations.Nullable;

/**
 * Figures sorted for display.
 *
 * @param simple a label and a value in each row
 * @param tables the figures that are tables themselves, by label
 */
public record Figures(Table simple, Map<String, Table> tables) {
  /** A path has a hundred points and a stack may have thousands of frames; JSON has them all. */
  private static final int MOST_ITEMS = 20;

  public static Figures of(List<Figure> figures) {
    List<List<String>> simple = new ArrayList<>();
    Map<String, Table> tables = new LinkedHashMap<>();
    for (Figure figure : figures) {
      if (figure.value() instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Map) {
        String label = figure.label();
        if (list.size() > MOST_ITEMS) {
          label += " (" + MOST_ITEMS + " of " + Numbers.count(list.size()) + "; --json has all)";
        }
        tables.put(label, table(spread(list)));
      } else {
        simple.add(List.of(figure.label(), text(figure.value())));
      }
    }
    return new Figures(new Table(List.of(), simple), tables);
  }

  /** Returns a figure's value, or a setting's, on one line. */
  public static String text(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      return Numbers.rounded(((Number) value).doubleValue(), 6);
    }
    if (value instanceof Integer || value instanceof Long) {
      return Numbers.count(((Number) value).longValue());
    }
    if (value instanceof Boolean truth) {
      return truth ? "yes" : "no";
    }
    StringJoiner items = new StringJoiner(", ").setEmptyValue("none");
    if (value instanceof List<?> list) {
      list.stream().limit(MOST_ITEMS).forEach(item -> items.add(text(item)));
      return items + (list.size() > MOST_ITEMS ? ", ..." : "");
    }
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> items.add(key + " " + text(item)));
      return items.toString();
    }
    return value == null ? "-" : value.toString();
  }

  /** Returns the simple figures, then each table under its label. */
  public String text() {
    StringBuilder text = new StringBuilder(simple.text(""));
    tables.forEach(
        (label, table) -> text.append('\n').append(label).append('\n').append(table.text("  ")));
    return text.toString();
  }

  /** Returns evenly spaced items, the first and the last among them. */
  private static List<Object> spread(List<?> items) {
    int count = Math.min(items.size(), MOST_ITEMS);
    List<Object> kept = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      kept.add(items.get((int) (i * (items.size() - 1) / Math.max(1, count - 1))));
    }
    return kept;
  }

  private static Table table(List<Object> items) {
    List<Map<?, ?>> maps = new ArrayList<>();
    Set<Object> keys = new LinkedHashSet<>();
    for (Object item : items) {
      Map<?, ?> map = item instanceof Map<?, ?> cells ? cells : Map.of("value", item);
      maps.add(map);
      keys.addAll(map.keySet());
    }
    List<List<String>> rows = new ArrayList<>();
    for (Map<?, ?> map : maps) {
      rows.add(keys.stream().map(key -> text(map.get(key))).toList());
    }
    return new Table(keys.stream().map(key -> key.toString().replace('_', ' ')).toList(), rows);
  }
}
