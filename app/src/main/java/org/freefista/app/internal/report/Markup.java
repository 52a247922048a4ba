package org.freefista.app.internal.report;

import java.util.List;
import org.freefista.app.internal.text.Table;

/** Text made safe for HTML and SVG. All text from outside the program passes through here. */
final class Markup {
  private Markup() {}

  static String escaped(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        // XML has no way to write most control characters.
        default -> safe.append(Character.isISOControl(c) ? ' ' : c);
      }
    }
    return safe.toString();
  }

  /** Returns an element that holds text, or nothing if there is no text. */
  static String element(String tag, String text) {
    return text.isEmpty() ? "" : "<" + tag + ">" + escaped(text) + "</" + tag + ">\n";
  }

  static String table(Table table) {
    if (table.rows().isEmpty()) {
      return "";
    }
    StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n");
    if (!table.header().isEmpty()) {
      row(html, table, table.header(), "th");
    }
    table.rows().forEach(cells -> row(html, table, cells, "td"));
    return html.append("</table></div>\n").toString();
  }

  private static void row(StringBuilder html, Table table, List<String> cells, String tag) {
    html.append("<tr>");
    for (int column = 0; column < cells.size(); column++) {
      html.append('<').append(tag).append(table.isNumeric(column) ? " class=\"number\">" : ">");
      html.append(escaped(cells.get(column))).append("</").append(tag).append('>');
    }
    html.append("</tr>\n");
  }
}
