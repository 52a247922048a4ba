package org.freefista.app.internal.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Cells of text, to be laid out for a terminal or a page.
 *
 * @param header the names of the columns, or none
 * @param rows the cells, the same number in each row
 */
public record Table(List<String> header, List<List<String>> rows) {
  /** Returns whether a column under a header holds numbers, which read best aligned right. */
  public boolean isNumeric(int column) {
    for (List<String> row : rows) {
      String cell = row.get(column);
      if (!cell.isEmpty() && "0123456789->".indexOf(cell.charAt(0)) < 0) {
        return false;
      }
    }
    return !header.isEmpty();
  }

  /** Returns aligned lines, each behind an indent. */
  public String text(String indent) {
    List<List<String>> lines = new ArrayList<>(rows);
    if (!header.isEmpty()) {
      lines.add(0, header);
    }
    int columns = lines.isEmpty() ? 0 : lines.get(0).size();
    int[] widths = new int[columns];
    boolean[] right = new boolean[columns];
    for (int column = 0; column < columns; column++) {
      right[column] = isNumeric(column);
      for (List<String> line : lines) {
        widths[column] = Math.max(widths[column], line.get(column).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder cells = new StringBuilder(indent);
      for (int column = 0; column < columns; column++) {
        String cell = printable(line.get(column));
        String padding = " ".repeat(widths[column] - cell.length());
        cells.append(right[column] ? padding + cell : cell + padding).append("  ");
      }
      text.append(cells.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** A cell may come from a file, and must not break the line or steer the terminal. */
  static String printable(String cell) {
    char[] characters = cell.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }
}
