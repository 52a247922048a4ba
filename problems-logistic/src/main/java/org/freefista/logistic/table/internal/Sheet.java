package org.freefista.logistic.table.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.freefista.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A cursor over the data rows of a CSV or TSV file, whose layout it recognises. */
public final class Sheet {
  private final Source source;
  private final Cells cells;
  private final DecimalMark mark;
  private final Header header;
  private boolean pending;

  /**
   * What the user says of a file; whatever is null is recognised.
   *
   * @param headerLine the line of the names, or 0 if there is none
   */
  public record Dialect(
      @Nullable Character separator, @Nullable Integer headerLine, @Nullable Character decimal) {}

  /** Reads up to the first row of data, given some folded names that a header would have. */
  public Sheet(Source source, Dialect dialect, Set<String> expectedNames) {
    this.source = source;
    Integer line = dialect.headerLine();
    String separators =
        dialect.separator() == null ? Sample.SEPARATORS : dialect.separator().toString();
    Sample sample = Sample.best(source, separators, line == null ? 0 : line);
    cells = new Cells(source, source::read, sample.separator());
    mark = new DecimalMark(sample.separator());
    List<Sample.Row> rows = sample.rows();
    if (rows.isEmpty()) {
      skipTo(line == null ? 0 : line);
      source.checkWidth(cells.line(), cells.size());
      throw source.error(cells.line(), "the table starts too far down. Remove what is above it.");
    }
    HeaderFinder finder = new HeaderFinder(sample, expectedNames);
    HeaderFinder.Start start =
        line == null ? finder.find() : new HeaderFinder.Start(0, line > 0, false);
    skipTo(rows.get(start.row()).line());
    if (start.isDoubtful()) {
      source.warn(
          "line " + line() + " is taken as the column names. If it is data, give --header 0.");
    }
    if (start.row() > 0) {
      source.warn("the table starts on line " + line() + ", and the text above it is skipped.");
    }
    pending = !start.isHeader();
    header =
        pending
            ? new Header(Collections.nCopies(Math.max(sample.width(), 1), ""), false)
            : readHeader(finder.hasRowNames(start.row()));
    if (dialect.decimal() == null) {
      mark.learn(rows.subList(start.row() + (pending ? 0 : 1), rows.size()));
    } else {
      mark.fix(dialect.decimal());
    }
  }

  public Header header() {
    return header;
  }

  /** Moves to the next row, past empty ones and comments, and returns whether there is one. */
  public boolean next() {
    while (pending || cells.next()) {
      pending = false;
      if (fits()) {
        return true;
      }
      if (!cells.text(0).startsWith("#") || cells.size() > 1) {
        throw wrongWidth();
      }
    }
    return false;
  }

  public long line() {
    return cells.line();
  }

  public String text(int column) {
    return cells.text(column);
  }

  /** Returns the finite number in a cell, or NaN. */
  public double number(int column) {
    double number = cells.number(column, mark);
    if (number == DecimalMark.AMBIGUOUS) {
      throw fault(
          line(),
          column,
          text(column),
          "may have a decimal mark or a mark between thousands. Give --decimal point or --decimal"
              + " comma.");
    }
    return number;
  }

  /** Returns a cell as a class or a level, so that a number has one spelling. */
  public String word(int column) {
    double number = number(column);
    return Double.isNaN(number) ? text(column) : Words.of(number);
  }

  /** Returns whether a word would be a number but for its decimal mark, a currency or per cent. */
  public boolean resemblesNumber(String word) {
    StringBuilder bare = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c != '%' && Character.getType(c) != Character.CURRENCY_SYMBOL && !Words.isPadding(c)) {
        bare.append(c);
      }
    }
    return mark.isNumber(bare.toString());
  }

  /** Returns the error for one cell. The complaint follows its value in a sentence. */
  public InvalidInputException fault(long line, int column, String value, String complaint) {
    String subject = value.isEmpty() ? "the empty cell" : Words.quoted(value);
    return source.error(
        line, subject + " in column " + Words.quoted(header.name(column)) + " " + complaint);
  }

  private void skipTo(long line) {
    do {
      if (!cells.next()) {
        throw source.noRows();
      }
    } while (cells.line() < line);
  }

  private Header readHeader(boolean rowNames) {
    source.checkWidth(line(), cells.size());
    List<String> names = new ArrayList<>();
    for (int column = 0; column < cells.size(); column++) {
      names.add(cells.text(column));
    }
    // NumPy writes its header as a comment.
    if (names.get(0).startsWith("# ") && !names.get(0).startsWith("# of ")) {
      names.set(0, names.get(0).substring(2));
    }
    if (rowNames) {
      names.add(0, "");
    }
    return new Header(names, true);
  }

  /** A row may have more or fewer empty cells at its end than the header has. */
  private boolean fits() {
    for (int column = header.size(); column < cells.size(); column++) {
      if (!cells.text(column).isEmpty()) {
        return false;
      }
    }
    return cells.size() >= header.leastCells();
  }

  private InvalidInputException wrongWidth() {
    return source.error(
        line(),
        "the row that starts with "
            + Words.quoted(cells.text(0))
            + " has "
            + Words.counted(cells.size(), "cell")
            + ", but the table has "
            + Words.counted(header.size(), "column")
            + (cells.size() < header.size()
                ? ". Complete the row, or remove it."
                : ". Put quotes around a cell that holds the separator, or name every column."));
  }
}
