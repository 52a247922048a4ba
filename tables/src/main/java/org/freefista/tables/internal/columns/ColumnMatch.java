package org.freefista.tables.internal.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.cells.Header;
import org.freefista.tables.schema.Column;
import org.freefista.tables.schema.Role;

/** Finds the columns of a schema in another file. */
public final class ColumnMatch {
  private ColumnMatch() {}

  /** Returns for each column its place in the file, or −1 if it is absent and gives no feature. */
  public static int[] places(Source source, List<Column> columns, Header header) {
    boolean named = false;
    for (int i = 0; i < columns.size(); i++) {
      named |= !columns.get(i).name().equals(Header.placeholder(i));
    }
    if (named && header.isInFile()) {
      return byName(source, columns, header);
    }
    int[] places = byOrder(source, columns, header);
    if (named) {
      source.warn("it has no column names, so they are taken in the order of the training file.");
    }
    return places;
  }

  private static int[] byName(Source source, List<Column> columns, Header header) {
    int[] places = new int[columns.size()];
    BitSet exact = new BitSet();
    for (int i = 0; i < places.length; i++) {
      places[i] = header.find(columns.get(i).name());
      if (places[i] >= 0 && header.name(places[i]).equals(columns.get(i).name())) {
        exact.set(places[i]);
      }
    }
    List<String> absent = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      // A model with both x and X must not read one column for the two.
      if (places[i] >= 0 && !header.name(places[i]).equals(columns.get(i).name())) {
        int place = places[i];
        places[i] = exact.get(place) ? -1 : place;
        exact.set(place);
      }
      if (places[i] < 0 && columns.get(i).featureCount() > 0) {
        absent.add(columns.get(i).name());
      }
    }
    if (!absent.isEmpty()) {
      throw source.error(
          "it lacks "
              + Words.counted(absent.size(), "column")
              + " that the model needs: "
              + Words.listed(absent)
              + ". Add or rename columns; it has "
              + Words.listed(header.names())
              + ".");
    }
    return places;
  }

  private static int need(Column column) {
    if (!column.role().isEmpty()) {
      return column.role().equals(Role.LABEL.name()) ? 0 : 1;
    }
    return column.featureCount() == 0 ? 2 : 3;
  }

  /** Tries the training file's layout, then without the label, other roles and what was ignored. */
  private static int[] byOrder(Source source, List<Column> columns, Header header) {
    for (int omitted = 0; omitted <= 3; omitted++) {
      int[] places = new int[columns.size()];
      int width = 0;
      for (int i = 0; i < places.length; i++) {
        places[i] = need(columns.get(i)) < omitted ? -1 : width++;
      }
      if (width == header.size()) {
        return places;
      }
    }
    throw source.error(
        "it has "
            + Words.counted(header.size(), "column")
            + ", but the training file had "
            + columns.size()
            + ". Give the same columns in the same order, or a line of names in both files.");
  }
}
