package org.freefista.tables.internal.cells;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.Words;

/** The names of a table's columns. Each has its own, even if the file repeats one or gives none. */
public final class Header implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int SEVERAL = -2;

  private final List<String> written;
  private final boolean inFile;
  private final BitSet nominal;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> folded = new HashMap<>();
  private final int leastCells;

  public Header(List<String> written, boolean inFile) {
    this(written, inFile, new BitSet());
  }

  Header(List<String> written, boolean inFile, BitSet nominal) {
    this.nominal = nominal;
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

  /** Returns whether the file declares that a column holds levels. */
  public boolean isNominal(int column) {
    return nominal.get(column);
  }

  /** Returns whether a column is the index that pandas or R writes in front of a table. */
  public boolean isIndex(int column) {
    return inFile && ((column == 0 && isUnnamed(0)) || written(column).startsWith("Unnamed: 0"));
  }

  /**
   * Returns the column of this name, or of this name in single quotes, or the only one that has it
   * in another case, or −1.
   */
  public int find(String name) {
    String wanted = Words.composed(name.strip());
    Integer column = exact.get(exact.containsKey(wanted) ? wanted : "'" + wanted + "'");
    return column != null ? column : Math.max(folded.getOrDefault(Words.folded(name), -1), -1);
  }

  /** Returns the columns in an option's list, in which a name may itself hold commas. */
  public List<Integer> several(Source source, String option, String list) {
    List<Integer> columns = new ArrayList<>();
    List<String> parts = Arrays.asList(list.split(",", -1));
    for (int from = 0; from < parts.size(); ) {
      int to = Math.min(parts.size(), from + 8);
      while (to > from + 1 && find(String.join(",", parts.subList(from, to))) < 0) {
        to--;
      }
      String name = String.join(",", parts.subList(from, to));
      if (!name.isBlank()) {
        columns.add(require(source, option, name, "column"));
      }
      from = to;
    }
    return columns;
  }

  /** Returns the place that an option gives by name or by number from 1. */
  public int require(Source source, String option, String name, String noun) {
    int column = find(name);
    double number = Numbers.parse(name.strip());
    if (column < 0 && number == (int) number && number >= 1 && number <= size()) {
      return (int) number - 1;
    }
    if (column < 0) {
      throw source.error(
          option
              + " names "
              + Words.quoted(name)
              + ", but there is no such "
              + noun
              + ". Give a number from 1 to "
              + size()
              + (inFile
                  ? ", or one of " + Words.listed(nearFirst(name)) + "."
                  : ": no line of names was found. If there is one, give it with --header."));
    }
    return column;
  }

  /** Orders the names so that a short list of them is likely to show the one meant. */
  private List<String> nearFirst(String wanted) {
    String start = Words.folded(wanted);
    String stem = start.substring(0, Math.min(3, start.length()));
    List<String> near = new ArrayList<>();
    List<String> far = new ArrayList<>();
    for (String name : names) {
      (Words.folded(name).startsWith(stem) ? near : far).add(name);
    }
    near.addAll(far);
    return near;
  }

  int leastCells() {
    return leastCells;
  }
}
