package org.freefista.tables;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.freefista.core.option.Option;

/** The options of reading a data file, for a provider to declare among its own. */
public final class TableOptions {
  /** The data file. */
  public static final Option<Path> DATA =
      Option.inputFile(
              "data",
              "A CSV, TSV, .xlsx, ARFF or LIBSVM file, compressed or not; - is standard input.")
          .required();

  public static final Option<String> LABEL =
      Option.text("label", "The column to predict, by name or by number from 1.")
          .withLabel("COLUMN");
  public static final Option<String> WEIGHTS =
      Option.text("weights", "The column that holds the weight of each row.").withLabel("COLUMN");
  public static final Option<String> IGNORE =
      Option.text("ignore", "Columns to leave out, separated by commas.").withLabel("COLUMNS");
  public static final Option<String> CATEGORICAL =
      Option.text("categorical", "Columns to one-hot encode whatever they hold, such as codes.")
          .withLabel("COLUMNS");
  public static final Option<String> MISSING =
      Option.choice(
          "missing",
          "What a missing value does: stop, drop its row, or take its column's mean.",
          "error",
          "drop",
          "fill");
  public static final Option<String> MISSING_WORDS =
      Option.text("missing-words", "More cells that mean a missing value, such as unknown,-999.")
          .withLabel("WORDS");
  public static final Option<String> DATES =
      Option.choice(
          "dates",
          "The order of a date such as 01/02/03, if the file leaves it open.",
          "day-first",
          "month-first",
          "year-first");
  public static final Option<String> SHEET =
      Option.text("sheet", "The sheet of a workbook, by name or number, if not the active one.")
          .withLabel("NAME");
  public static final Option<String> FORMAT =
      Option.choice(
          "format",
          "LIBSVM or the separator of a table, if it is not recognised.",
          "libsvm",
          "comma",
          "semicolon",
          "tab",
          "bar",
          "space");
  public static final Option<Integer> HEADER =
      Option.integer(
              "header",
              "The line that names the columns, or 0 for none, if it is not recognised.",
              0,
              Integer.MAX_VALUE)
          .withLabel("LINE");
  public static final Option<String> DECIMAL =
      Option.choice("decimal", "The decimal mark, if the file leaves it open.", "point", "comma");
  public static final Option<String> ENCODING =
      Option.text("encoding", "The character set, if not Unicode or Windows-1252.")
          .withLabel("NAME")
          .where(new IsCharset(), "a character set such as windows-1251, GBK or Shift_JIS");
  public static final Option<Integer> INDEX_BASE =
      Option.integer("index-base", "The index of the first feature in a LIBSVM file.", 0, 1)
          .withLabel("0|1");
  public static final Option<Integer> MAX_ROWS =
      limit("rows", "The most rows to fit.", 500_000_000);
  public static final Option<Integer> MAX_COLUMNS =
      limit("columns", "The most columns, and the largest LIBSVM index.", 100_000_000);
  public static final Option<Integer> MAX_LINE_LENGTH =
      limit("line-length", "The most characters in a line.", 50_000_000);
  public static final Option<Integer> MAX_EXPANSION =
      limit("expansion", "How many times its size a compressed file may unpack to.", 1000);

  private TableOptions() {}

  /** Returns the options of {@link TableReader#read}, with the file and its label first. */
  public static List<Option<?>> forFitting() {
    Option<String> missing = MISSING.withDefault("fill");
    return withSyntax(DATA, LABEL, WEIGHTS, IGNORE, CATEGORICAL, missing, DATES, MAX_ROWS);
  }

  /** Returns the same for a {@linkplain TableReader#literal literal} reader. */
  public static List<Option<?>> forLiteralFitting() {
    Option<String> missing = MISSING.withDefault("error");
    return withSyntax(DATA, LABEL, WEIGHTS, IGNORE, CATEGORICAL, missing, MAX_ROWS);
  }

  /** Returns the options of {@link TableReader#rows}, where a schema says the rest. */
  public static List<Option<?>> forPredicting() {
    return withSyntax(DATA, MISSING, DATES);
  }

  /** Not a lambda, which every command would have to link. */
  private static final class IsCharset implements Predicate<String> {
    @Override
    public boolean test(String name) {
      return Charset.isSupported(name);
    }
  }

  private static List<Option<?>> withSyntax(Option<?>... first) {
    List<Option<?>> all = new ArrayList<>(List.of(first));
    all.addAll(List.of(MISSING_WORDS, SHEET, MAX_COLUMNS, MAX_LINE_LENGTH, MAX_EXPANSION));
    all.addAll(List.of(FORMAT, HEADER, DECIMAL, ENCODING, INDEX_BASE));
    return List.copyOf(all);
  }

  private static Option<Integer> limit(String name, String description, int value) {
    return Option.integer("max-" + name, description, 1, 2_000_000_000).withDefault(value);
  }
}
