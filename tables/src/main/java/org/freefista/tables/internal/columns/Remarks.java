package org.freefista.tables.internal.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.Words;

/**
 * What there is to say of columns. A remark costs one warning, however many columns it is about.
 */
public final class Remarks {
  private static final int MOST_NAMED = 10;

  private final Map<String, List<String>> subjects = new LinkedHashMap<>();
  private final Map<String, String> notes = new HashMap<>();

  /** Adds a remark, which completes the sentence "column 'x' (detail) …". */
  public void add(String column, String detail, String remark) {
    String brackets = detail.isEmpty() ? "" : " (" + detail + ")";
    List<String> columns = subjects.getOrDefault(remark, new ArrayList<>());
    subjects.put(remark, columns);
    columns.add(Words.quoted(column) + brackets);
    String sentence = remark.substring(0, (remark + " ").indexOf(". ")) + brackets + ".";
    notes.put(column, (note(column) + " It " + sentence).strip());
  }

  /** Returns the remarks on one column, without their remedies. */
  public String note(String column) {
    return notes.getOrDefault(column, "");
  }

  public void report(Source source) {
    for (Map.Entry<String, List<String>> entry : subjects.entrySet()) {
      int count = entry.getValue().size();
      source.warn(
          (count == 1 ? "column " : "each of the " + count + " columns ")
              + Words.joined(entry.getValue(), MOST_NAMED)
              + " "
              + entry.getKey());
    }
  }
}
