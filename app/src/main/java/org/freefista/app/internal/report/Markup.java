package org.freefista.app.internal.report;

import java.util.List;
import org.freefista.app.internal.text.Table;

/** Text made safe for HTML and SVG. All text from outside the program passes through here. */
final class Markup {
  /** A cell of up to this many characters is never broken. */
  private static final int WORD = 18;

  private Markup() {}

  /** A line of the contents. */
  record Link(String id, String title) {}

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

  static String list(List<String> items) {
    StringBuilder html = new StringBuilder();
    items.forEach(item -> html.append(element("li", item)));
    return items.isEmpty() ? "" : "<ul>\n" + html + "</ul>\n";
  }

  static String contents(List<Link> links) {
    StringBuilder html = new StringBuilder("<nav aria-label=\"Contents\">\n");
    for (Link link : links) {
      html.append("<a href=\"#" + link.id + "\">" + escaped(link.title) + "</a>\n");
    }
    return html.append("</nav>\n").toString();
  }

  static String plot(Plot plot) {
    return "<figure class=\"plot\">"
        + element("figcaption", plot.title())
        + Svg.inPage(plot)
        + "</figure>\n";
  }

  static String plots(List<Plot> plots) {
    StringBuilder html = new StringBuilder();
    plots.forEach(plot -> html.append(plot(plot)));
    return plots.isEmpty() ? "" : "<div class=\"plots\">\n" + html + "</div>\n";
  }

  static String table(Table table) {
    if (table.rows().isEmpty()) {
      return "";
    }
    StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n");
    boolean[] numeric = new boolean[table.rows().get(0).size()];
    for (int column = 0; column < numeric.length; column++) {
      numeric[column] = table.isNumeric(column);
    }
    if (!table.header().isEmpty()) {
      row(html, numeric, table.header(), "th");
    }
    table.rows().forEach(cells -> row(html, numeric, cells, "td"));
    return html.append("</table></div>\n").toString();
  }

  private static void row(StringBuilder html, boolean[] numeric, List<String> cells, String tag) {
    html.append("<tr>");
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      String style = cell.length() > WORD ? "long" : numeric[column] ? "number" : "word";
      html.append("<" + tag + " class=\"" + style + "\">" + escaped(cell) + "</" + tag + ">");
    }
    html.append("</tr>\n");
  }
}
