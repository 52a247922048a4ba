package org.freefista.app.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Listing;
import org.jspecify.annotations.Nullable;

/**
 * Figures and listings, sorted for display and cut to length.
 *
 * @param simple a label and a value in each row
 * @param tables the listings, and the figures that are tables themselves, by heading
 */
public record Figures(Table simple, Map<String, Table> tables) {
  /** A path has a hundred points and a stack may have thousands of frames; JSON has them all. */
  private static final int MOST_ITEMS = 20;

  private static final int MOST_ROWS_ON_A_PAGE = 1000;

  /** Returns as much as suits a terminal. */
  public static Figures brief(List<Figure> figures, List<Listing> listings) {
    return of(figures, listings, true);
  }

  /** Returns as much as suits a report. */
  public static Figures full(List<Figure> figures, List<Listing> listings) {
    return of(figures, listings, false);
  }

  private static Figures of(List<Figure> figures, List<Listing> listings, boolean brief) {
    List<List<String>> simple = new ArrayList<>();
    Map<String, Table> tables = new LinkedHashMap<>();
    for (Listing listing : listings) {
      int all = listing.rows().size();
      int shown = Math.min(all, brief ? listing.summaryRows() : MOST_ROWS_ON_A_PAGE);
      if (shown > 0) {
        String cut = " (the first " + Numbers.count(shown) + " of " + Numbers.count(all) + ")";
        tables.put(listing.title() + (shown < all ? cut : ""), table(listing, shown));
      }
    }
    for (Figure figure : figures) {
      if (figure.label().isEmpty()) {
        continue;
      }
      if (figure.value() instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Map) {
        int shown = Math.min(list.size(), brief ? MOST_ITEMS : MOST_ROWS_ON_A_PAGE);
        String cut =
            " (" + Numbers.count(shown) + " of " + Numbers.count(list.size()) + "; --json has all)";
        tables.put(figure.label() + (shown < list.size() ? cut : ""), table(spread(list, shown)));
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
    for (Map.Entry<String, Table> table : tables.entrySet()) {
      text.append(text.isEmpty() ? "" : "\n").append(Table.printable(table.getKey())).append('\n');
      text.append(table.getValue().text("  "));
    }
    return text.toString();
  }

  /** Returns evenly spaced items, the first and the last among them. */
  private static List<Object> spread(List<?> items, int count) {
    List<Object> kept = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      kept.add(items.get((int) (i * (items.size() - 1) / Math.max(1, count - 1))));
    }
    return kept;
  }

  private static Table table(Listing listing, int count) {
    List<List<String>> rows = new ArrayList<>();
    for (List<?> row : listing.rows().subList(0, count)) {
      List<String> cells = new ArrayList<>();
      for (Object cell : row) {
        cells.add(cell instanceof Double number && number.isNaN() ? "-" : text(cell));
      }
      rows.add(cells);
    }
    return new Table(listing.header(), rows);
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
