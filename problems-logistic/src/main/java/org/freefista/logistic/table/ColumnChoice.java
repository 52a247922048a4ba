package org.freefista.logistic.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.logistic.table.internal.Header;
import org.freefista.logistic.table.internal.Numbers;
import org.freefista.logistic.table.internal.Source;
import org.freefista.logistic.table.internal.TableOptions;
import org.freefista.logistic.table.internal.Words;

/** The columns that the options name, and the label column when they name none. */
final class ColumnChoice {
  private static final Set<String> LABEL_NAMES =
      Set.of("label", "labels", "class", "target", "outcome", "response", "y");

  private final Source source;
  private final Header header;
  private final int label;
  private final int weights;
  private final BitSet ignored;
  private final BitSet categorical;

  ColumnChoice(Source source, Header header, Options options) {
    this.source = source;
    this.header = header;
    ignored = several(options, TableOptions.IGNORE);
    categorical = several(options, TableOptions.CATEGORICAL);
    label = one(options, TableOptions.LABEL);
    weights = one(options, TableOptions.WEIGHTS);
    if (label >= 0 && label == weights) {
      throw source.error("--label and --weights name the same column. Change one of them.");
    }
  }

  boolean isIgnored(int column) {
    return ignored.get(column);
  }

  boolean isCategorical(int column) {
    return categorical.get(column);
  }

  boolean isWeights(int column) {
    return column == weights;
  }

  /**
   * Returns the label column: the one named; or else the only one with a usual name, if it has two
   * values; or else the only one with two values; or else, without a header, the only end with two.
   */
  RawColumn label(List<RawColumn> columns) {
    List<RawColumn> usual = new ArrayList<>();
    for (RawColumn column : columns) {
      if (column.index() == label) {
        return column;
      }
      if (!isWeights(column.index()) && LABEL_NAMES.contains(Words.folded(column.name()))) {
        usual.add(column);
      }
    }
    List<RawColumn> candidates = twoValued(usual);
    if (candidates.size() == 1) {
      requireOwnName(candidates.get(0).index());
      return candidates.get(0);
    }
    // A coordinate y is no label, but a column called class with three values is a faulty one.
    if (usual.size() == 1 && !Words.folded(usual.get(0).name()).equals("y")) {
      return usual.get(0);
    }
    candidates = twoValued(columns);
    if (!header.isInFile() && candidates.size() > 1) {
      List<RawColumn> ends = twoValued(List.of(columns.get(0), columns.get(columns.size() - 1)));
      candidates = ends.size() == 1 ? ends : candidates;
    }
    return onlyOne(candidates);
  }

  private RawColumn onlyOne(List<RawColumn> candidates) {
    List<String> names = new ArrayList<>();
    for (RawColumn column : candidates) {
      names.add(column.name());
    }
    if (names.size() != 1) {
      throw source.error(
          "name the column to predict with --label. "
              + (names.isEmpty()
                  ? "None has exactly two values; the columns are " + Words.listed(header.names())
                  : "These have two values: " + Words.listed(names))
              + ".");
    }
    source.warn(
        "column "
            + Words.listed(names)
            + " is taken as the label, since it has two values. Give --label to choose.");
    return candidates.get(0);
  }

  private List<RawColumn> twoValued(List<RawColumn> columns) {
    List<RawColumn> found = new ArrayList<>();
    for (RawColumn column : columns) {
      if (!isWeights(column.index())
          && !header.isIndex(column.index())
          && column.distinct(3) == 2) {
        found.add(column);
      }
    }
    return found;
  }

  private int one(Options options, Option<String> option) {
    if (!options.isGiven(option)) {
      return -1;
    }
    int column = require(option, options.get(option));
    if (ignored.get(column)) {
      throw source.error(option + " and --ignore name the same column. Change one of them.");
    }
    requireOwnName(column);
    return column;
  }

  private void requireOwnName(int column) {
    for (int other = 0; other < header.size() && !header.isUnnamed(column); other++) {
      if (other != column
          && !ignored.get(other)
          && header.written(other).equals(header.written(column))) {
        throw source.error(
            "two columns are named "
                + Words.quoted(header.written(column))
                + ". Rename one, or leave it out with --ignore "
                + (other + 1)
                + ".");
      }
    }
  }

  /** Reads a list of columns, in which a name may itself hold commas. */
  private BitSet several(Options options, Option<String> option) {
    BitSet columns = new BitSet();
    List<String> parts = Arrays.asList(options.find(option).orElse("").split(",", -1));
    for (int from = 0; from < parts.size(); ) {
      int to = Math.min(parts.size(), from + 8);
      while (to > from + 1 && header.find(String.join(",", parts.subList(from, to))) < 0) {
        to--;
      }
      String name = String.join(",", parts.subList(from, to));
      if (!name.isBlank()) {
        columns.set(require(option, name));
      }
      from = to;
    }
    return columns;
  }

  private int require(Option<String> option, String name) {
    int column = header.find(name);
    double number = Numbers.parse(name.strip());
    if (column < 0 && number == (int) number && number >= 1 && number <= header.size()) {
      return (int) number - 1;
    }
    if (column < 0) {
      throw source.error(
          option
              + " names "
              + Words.quoted(name)
              + ", but there is no such column. Give a number from 1 to "
              + header.size()
              + (header.isInFile()
                  ? ", or one of " + Words.listed(nearFirst(name)) + "."
                  : ": no line of names was found. If there is one, give it with --header."));
    }
    return column;
  }

  /** Orders the names so that a short list of them is likely to show the one meant. */
  private List<String> nearFirst(String wanted) {
    String folded = Words.folded(wanted);
    String stem = folded.substring(0, Math.min(3, folded.length()));
    List<String> near = new ArrayList<>();
    List<String> far = new ArrayList<>();
    for (String name : header.names()) {
      (Words.folded(name).startsWith(stem) ? near : far).add(name);
    }
    near.addAll(far);
    return near;
  }
}
