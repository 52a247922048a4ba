package org.freefista.tables.internal.cells;

import java.util.StringTokenizer;
import org.freefista.tables.internal.text.Lines;

/** Tells LIBSVM from a table. */
public final class LibsvmSigns {
  private static final int LINES_EXAMINED = 20;
  private static final int TOKENS_EXAMINED = 8;

  private LibsvmSigns() {}

  /** Returns whether the first lines of a file look more like LIBSVM than like a table. */
  public static boolean recognises(Lines head, boolean ifUnclear) {
    int libsvm = 0;
    int table = 0;
    while (libsvm + table < LINES_EXAMINED && head.next()) {
      String line = head.text();
      int comment = line.indexOf('#');
      StringTokenizer tokens = new StringTokenizer(comment < 0 ? line : line.substring(0, comment));
      int count = 0;
      int pairs = 0;
      boolean separated = false;
      while (tokens.hasMoreTokens() && count++ < TOKENS_EXAMINED) {
        String token = tokens.nextToken();
        int colon = token.indexOf(':');
        boolean indexed =
            colon > 0 && (Numbers.isDigit(token.charAt(colon - 1)) || token.startsWith("qid:"));
        pairs += indexed && colon == token.lastIndexOf(':') ? 1 : 0;
        separated |= token.contains(",") || token.contains(";") || token.contains("|");
      }
      // One pair beside a separator is a time of day in a table.
      if (pairs > (separated ? 1 : 0) && pairs >= count - 1 - count / 4) {
        libsvm++;
      } else if (separated || count > 1) {
        table++;
      }
    }
    return libsvm + table == 0 ? ifUnclear : libsvm >= table;
  }
}
