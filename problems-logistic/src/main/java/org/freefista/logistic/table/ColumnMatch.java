package org.freefista.logistic.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.freefista.logistic.table.Column.Role;
import org.freefista.logistic.table.internal.Header;
import org.freefista.logistic.table.internal.Source;
import org.freefista.logistic.table.internal.Words;

/** Finds the columns of a schema in another file. */
final class ColumnMatch {
  private ColumnMatch() {}

  /** Returns for each column its place in the file, or −1 if it is absent and gives no feature. */
  static int[] places(Source source, List<Column> columns, Header header) {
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

  /** Tries the training file's layout, then without the label, the weights and what was ignored. */
  private static int[] byOrder(Source source, List<Column> columns, Header header) {
    List<Set<Role>> omissions =
        List.of(
            EnumSet.noneOf(Role.class),
            EnumSet.of(Role.LABEL),
            EnumSet.of(Role.LABEL, Role.WEIGHT),
            EnumSet.of(Role.LABEL, Role.WEIGHT, Role.IGNORED));
    for (Set<Role> omitted : omissions) {
      int[] places = new int[columns.size()];
      int width = 0;
      for (int i = 0; i < places.length; i++) {
        places[i] = omitted.contains(columns.get(i).role()) ? -1 : width++;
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
