package org.freefista.spark.internal.input;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freefista.core.InvalidInputException;
import org.freefista.regression.internal.label.Classes;
import org.freefista.regression.internal.label.Labelling;
import org.freefista.tables.Cell;
import org.freefista.tables.Rows;
import org.freefista.tables.SplitFile;
import org.freefista.tables.schema.Column;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;

/** The first distinct labels of some pieces of a file, and the size of each piece. */
final class Labels implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Map<String, Seen> words = new LinkedHashMap<>();
  private final List<Extent> pieces = new ArrayList<>();
  private boolean numeric = true;

  /** Where a label first appears, and whether it does so again. */
  private record Seen(String piece, long line, boolean again) implements Serializable {}

  /** The rows of a piece, and those and its entries together. */
  private record Extent(long rows, long size) implements Serializable {}

  /** The pass that finds them. */
  record Survey(SplitFile file, Schema schema) implements SplitFile.Pass<Labels> {
    @Override
    public Labels read(SplitFile.Part part) {
      Labels labels = new Labels();
      boolean converted = isConverted(schema);
      long count = 0;
      long entries = 0;
      try (Rows rows = file.rows(part, schema)) {
        for (; rows.next(); count++) {
          entries += rows.size();
          labels.numeric &= Double.isFinite(number(rows, converted));
          if (labels.words.size() <= Classes.MOST) {
            labels.add(rows.word(Role.LABEL), new Seen(part.name(), rows.line(), false));
          }
        }
      }
      labels.pieces.add(new Extent(count, count + entries));
      return labels;
    }

    @Override
    public Labels merge(Labels earlier, Labels later) {
      later.words.forEach(earlier::add);
      earlier.pieces.addAll(later.pieces);
      earlier.numeric &= later.numeric;
      return earlier;
    }
  }

  /** Returns whether the labels are a column of numbers, which the reader frees of their units. */
  static boolean isConverted(Schema schema) {
    return schema.column(Role.LABEL).filter(label -> label.type() != Column.Type.TEXT).isPresent();
  }

  /** Returns the current row's label as a number, or NaN. */
  static double number(Rows rows, boolean converted) {
    return converted ? rows.number(Role.LABEL) : Cell.number(rows.word(Role.LABEL));
  }

  private void add(String word, Seen seen) {
    if (words.size() <= Classes.MOST) {
      words.merge(
          word,
          seen,
          (first, next) -> first.again ? first : new Seen(first.piece, first.line, true));
    }
  }

  /** Returns what decides the family and the classes. */
  Labelling.Summary summary(String source, Schema schema) {
    return new Labelling.Summary(
        source,
        schema.column(Role.LABEL).map(Column::name).orElse(""),
        numeric,
        List.copyOf(words.keySet()),
        pieces.size() == 1 ? words.values().stream().map(Seen::line).toList() : List.of());
  }

  void requireTwoRowsOfEachClass() {
    words.forEach(
        (word, seen) -> {
          if (!seen.again) {
            throw fault(
                seen.piece,
                seen.line,
                word,
                "is a class with only one row, too few to learn from or to validate. Mend, merge or"
                    + " remove it.");
          }
        });
  }

  static InvalidInputException fault(String piece, long line, String word, String complaint) {
    return new InvalidInputException(
        piece + ", line " + line + ": the label " + Cell.quoted(word) + " " + complaint);
  }

  /** Returns the place of each piece's first row among all rows, and then the number of those. */
  long[] firstRows() {
    long[] firsts = new long[pieces.size() + 1];
    for (int k = 0; k < pieces.size(); k++) {
      firsts[k + 1] = firsts[k] + pieces.get(k).rows;
    }
    return firsts;
  }

  /** Returns the number of rows and entries. */
  long size() {
    return pieces.stream().mapToLong(Extent::size).sum();
  }

  /** Returns that of the largest piece. */
  long largest() {
    return pieces.stream().mapToLong(Extent::size).max().orElse(0);
  }
}
