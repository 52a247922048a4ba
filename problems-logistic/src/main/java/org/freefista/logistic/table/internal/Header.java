package org.freefista.logistic.table.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names of a table's columns. Each has its own, even if the file repeats one or gives none. */
public final class Header {
  private static final int SEVERAL = -2;

  private final List<String> written;
  private final boolean inFile;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> folded = new HashMap<>();
  private final int leastCells;

  Header(List<String> written, boolean inFile) {
    this.written = written;
    this.inFile = inFile;
    Map<String, Integer> repeats = new HashMap<>();
    int lastNamed = 0;
    for (int column = 0; column < written.size(); column++) {
      String wanted = isUnnamed(column) ? placeholder(column) : written.get(column);
      String name = wanted;
      while (exact.putIfAbsent(name, column) != null) {
        repeats.put(wanted, repeats.getOrDefault(wanted, 1) + 1);
        name = wanted + "." + repeats.get(wanted);
      }
      names.add(name);
      if (folded.putIfAbsent(Words.folded(name), column) != null) {
        folded.put(Words.folded(name), SEVERAL);
      }
      lastNamed = isUnnamed(column) ? lastNamed : column;
    }
    leastCells = inFile ? lastNamed + 1 : written.size();
  }

  /** Returns the name of a column that has none in its file. */
  public static String placeholder(int column) {
    return "column" + (column + 1);
  }

  /** Returns whether the file has a line of names. */
  public boolean isInFile() {
    return inFile;
  }

  public int size() {
    return names.size();
  }

  public String name(int column) {
    return names.get(column);
  }

  public List<String> names() {
    return List.copyOf(names);
  }

  /** Returns the name as the file has it, which may be empty or another column's too. */
  public String written(int column) {
    return written.get(column);
  }

  public boolean isUnnamed(int column) {
    return written.get(column).isEmpty();
  }

  /** Returns whether a column is the index that pandas or R writes in front of a table. */
  public boolean isIndex(int column) {
    return inFile && ((column == 0 && isUnnamed(0)) || written(column).startsWith("Unnamed: 0"));
  }

  /** Returns the column of this name, or the only one that has it in another case, or −1. */
  public int find(String name) {
    Integer column = exact.get(Words.composed(name.strip()));
    return column != null ? column : Math.max(folded.getOrDefault(Words.folded(name), -1), -1);
  }

  int leastCells() {
    return leastCells;
  }
}
