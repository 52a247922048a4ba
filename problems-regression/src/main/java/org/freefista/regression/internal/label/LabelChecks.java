package org.freefista.regression.internal.label;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.freefista.tables.Cell;
import org.freefista.tables.Values;

/** Finds labels that would be taken for classes, but are more likely slips of the hand. */
public final class LabelChecks {
  private LabelChecks() {}

  /** Refuses a class of one row, and warns of classes that differ only in case or spacing. */
  public static void examineClasses(Values labels) {
    Map<String, String> byFolded = new HashMap<>();
    Set<String> alike = new LinkedHashSet<>();
    for (String level : labels.levels()) {
      String twin = byFolded.putIfAbsent(level.replace(" ", "").toLowerCase(Locale.ROOT), level);
      if (twin != null) {
        alike.addAll(List.of(twin, level));
      }
    }
    if (!alike.isEmpty()) {
      labels.warn(
          "the labels "
              + Cell.listed(List.copyOf(alike))
              + " differ only in case or spacing, but count as different classes. If they mean the"
              + " same, spell them alike.");
    }
    int row = lonely(labels);
    if (row >= 0) {
      throw labels.fault(
          row,
          "is a class with only one row, too few to learn from or to validate; there are "
              + labels.levels().size()
              + " classes. Mend, merge or remove it.");
    }
  }

  /** Returns the first row whose label no other row has, or −1. */
  private static int lonely(Values labels) {
    int[] codes = labels.codes();
    int[] counts = new int[labels.levels().size()];
    for (int code : codes) {
      counts[code]++;
    }
    for (int row = 0; row < codes.length; row++) {
      if (counts[codes[row]] == 1) {
        return row;
      }
    }
    return -1;
  }
}
