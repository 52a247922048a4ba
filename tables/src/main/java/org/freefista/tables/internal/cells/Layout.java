package org.freefista.tables.internal.cells;

import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.text.Text;

/**
 * Where the table of a file lies, and how it is written.
 *
 * @param separator what parts the cells, or 0 if the format has none
 * @param firstLine the line of the names or, without them, of the first row
 * @param names the cells of that line, if it holds names
 */
public record Layout(
    Dialect dialect, char separator, long firstLine, List<String> names, Header header)
    implements Serializable {
  /** Opens ARFF or delimited text, given some folded names that a header would have. */
  public static Sheet open(Source source, Text text, Dialect dialect, Set<String> expected) {
    if (dialect.separator() == null && Arff.recognises(text.head())) {
      Arff arff = new Arff(text.lines());
      Layout layout = new Layout(dialect, '\0', 0, List.of(), arff.header());
      return new Sheet(arff, layout, DecimalMark.point(), false);
    }
    Sample sample = Sample.best(text, dialect, expected);
    Records records = new Delimited(text.lines(), sample.separator());
    return open(source, records, sample, dialect, expected);
  }

  /** Opens a workbook. */
  public static Sheet open(Source source, InputStream zip, Dialect dialect, Set<String> expected) {
    Workbook book = Workbook.open(source, zip, dialect);
    Sample sample = Sample.of(book, '\0', dialect).padded();
    return open(source, book.again(source, Math.max(sample.width(), 1)), sample, dialect, expected);
  }

  private static Sheet open(
      Source source, Records records, Sample sample, Dialect dialect, Set<String> expected) {
    Integer line = dialect.headerLine();
    List<Sample.Row> rows = sample.rows();
    if (rows.isEmpty()) {
      skipTo(records, line == null ? 0 : line);
      source.checkWidth(records.line(), records.size());
      throw source.error(records.line(), "the table starts too far down. Remove what is above it.");
    }
    HeaderFinder finder = new HeaderFinder(sample, expected);
    HeaderFinder.Start start =
        line == null ? finder.find() : new HeaderFinder.Start(0, line > 0, false);
    long first = rows.get(start.row()).line();
    skipTo(records, first);
    if (start.isDoubtful()) {
      source.warn(
          "line " + first + " is taken as the column names. If it is data, give --header 0.");
    }
    if (start.row() > 0) {
      source.warn("the table starts on line " + first + ", and the text above it is skipped.");
    }
    List<String> names = start.isHeader() ? names(records, sample.separator()) : List.of();
    List<String> written = new ArrayList<>(names);
    if (!start.isHeader()) {
      written.addAll(Collections.nCopies(Math.max(sample.width(), 1), ""));
    } else if (finder.hasRowNames(start.row())) {
      written.add(0, "");
    }
    DecimalMark mark = new DecimalMark(sample.separator());
    if (sample.separator() == '\0') {
      mark.fix('.');
    } else if (dialect.decimal() != null) {
      mark.fix(dialect.decimal());
    } else {
      int data = start.row() + (start.isHeader() ? 1 : 0);
      mark.learn(rows.subList(data, rows.size()), dialect.literal());
    }
    Header header = new Header(written, start.isHeader());
    Layout layout = new Layout(dialect, sample.separator(), first, names, header);
    return new Sheet(records, layout, mark, !start.isHeader());
  }

  /** Opens more text of this layout: a whole file, or records from the middle of one. */
  public Sheet resume(Text text, DecimalMark mark, boolean whole) {
    Records records = new Delimited(text.lines(), separator);
    boolean pending = false;
    while (whole && (pending = records.next()) && records.line() < firstLine) {
      pending = false;
    }
    if (pending && header.isInFile() && !names(records, separator).equals(names)) {
      throw records.source.error(
          records.line(), "the columns are not those of the first file. Give all the same header.");
    }
    return new Sheet(records, this, mark.copy(), pending && !header.isInFile());
  }

  private static void skipTo(Records records, long line) {
    do {
      if (!records.next()) {
        throw records.source.noRows();
      }
    } while (records.line() < line);
  }

  private static List<String> names(Records records, char separator) {
    records.source.checkWidth(records.line(), records.size());
    List<String> names = new ArrayList<>();
    for (int column = 0; column < records.size(); column++) {
      names.add(records.text(column));
    }
    // NumPy writes its header as a comment.
    if (separator == Delimited.SPACES && names.size() == 1 && names.get(0).startsWith("#")) {
      return Sample.words(names.get(0).substring(1));
    }
    if (names.get(0).startsWith("# ") && !names.get(0).startsWith("# of ")) {
      names.set(0, names.get(0).substring(2));
    }
    return names;
  }
}
