package org.freefista.core.job;

import java.util.List;

/**
 * A table for people, with the rows that matter most first. A summary shows its first rows, and a
 * report many more. It is no part of the JSON.
 *
 * @param title the heading
 * @param header the names of the columns
 * @param rows the cells: numbers, which the application formats, strings or booleans
 * @param summaryRows the most rows that a summary shows; with 0, only a report has the table
 */
public record Listing(
    String title, List<String> header, List<? extends List<?>> rows, int summaryRows) {
  /** Checks that every row fits the header. */
  public Listing {
    header = List.copyOf(header);
    rows = List.copyOf(rows);
    for (List<?> row : rows) {
      if (row.size() != header.size()) {
        throw new IllegalArgumentException(
            "'" + title + "' has " + header.size() + " columns, but the row " + row);
      }
    }
  }
}
