package org.freefista.tables;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.freefista.core.InvalidInputException;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.bytes.Bytes;
import org.freefista.tables.internal.cells.Dialect;
import org.freefista.tables.internal.cells.Layout;
import org.freefista.tables.internal.cells.LibsvmLines;
import org.freefista.tables.internal.cells.LibsvmSigns;
import org.freefista.tables.internal.cells.Sheet;
import org.freefista.tables.internal.columns.Rules;
import org.freefista.tables.internal.columns.Rules.Missing;
import org.freefista.tables.internal.text.Text;
import org.freefista.tables.schema.Role;
import org.jspecify.annotations.Nullable;

/** An open file. It joins the first stages, and hands each what the options say of it. */
final class Input implements AutoCloseable {
  final Source source;
  final Options options;
  final Rules rules;
  final Settings settings;

  private final Bytes bytes;
  private final InputStream plain;
  private @Nullable Text text;

  /** Takes on the duty to close the stream. */
  Input(String name, InputStream raw, Settings settings) {
    options = settings.options();
    this.settings = settings;
    rules = settings.rules();
    source = settings.source(name);
    bytes = new Bytes(source, raw);
    try {
      plain = bytes.unpack();
    } catch (RuntimeException failure) {
      bytes.close();
      throw failure;
    }
  }

  static InvalidInputException noColumns(Source source, String option) {
    String flag = option.startsWith("-") ? option : "--" + option;
    return source.error("a LIBSVM file has no named columns. Leave out " + flag + ".");
  }

  boolean isWorkbook() {
    return bytes.isZip();
  }

  boolean isLibsvm(boolean ifUnclear) {
    if (isWorkbook()) {
      return false;
    }
    return options.isGiven(TableOptions.FORMAT)
        ? options.get(TableOptions.FORMAT).equals("libsvm")
        : LibsvmSigns.recognises(text().head(), ifUnclear);
  }

  /** Opens the file as LIBSVM. For fitting, each row needs its label. */
  LibsvmLines libsvm(boolean fitting) {
    List<String> named = new ArrayList<>();
    for (Role role : settings.allRoles().keySet()) {
      named.add(role.name());
    }
    for (Option<String> list : List.of(TableOptions.IGNORE, TableOptions.CATEGORICAL)) {
      named.addAll(options.isGiven(list) ? List.of(list.name()) : List.of());
    }
    if (fitting && !named.isEmpty()) {
      throw noColumns(source, named.get(0));
    }
    return new LibsvmLines(text().lines(), rules.missing() == Missing.DROP, fitting);
  }

  /** Opens the file as a table, given some names that its header would have. */
  Sheet sheet(Iterable<String> names) {
    Set<String> expected = new HashSet<>();
    for (String name : names) {
      expected.add(Words.folded(name));
    }
    if (isWorkbook()) {
      return Layout.open(source, plain, dialect(), expected);
    }
    if (options.isGiven(TableOptions.SHEET)) {
      throw source.error("this is no workbook. Leave out --sheet.");
    }
    return Layout.open(source, text(), dialect(), expected);
  }

  Text text() {
    if (text == null) {
      String encoding = options.find(TableOptions.ENCODING).orElse(null);
      text = new Text(source, plain, encoding == null ? null : Charset.forName(encoding));
    }
    return text;
  }

  @Override
  public void close() {
    if (text != null) {
      text.reportGuess();
    }
    bytes.close();
  }

  private Dialect dialect() {
    Character separator =
        switch (options.find(TableOptions.FORMAT).orElse("")) {
          case "comma" -> ',';
          case "semicolon" -> ';';
          case "tab" -> '\t';
          case "bar" -> '|';
          case "space" -> ' ';
          default -> null;
        };
    Character decimal = null;
    if (options.isGiven(TableOptions.DECIMAL)) {
      decimal = options.get(TableOptions.DECIMAL).equals("comma") ? ',' : '.';
    }
    Set<String> missing = new HashSet<>();
    for (String word : options.find(TableOptions.MISSING_WORDS).orElse("").split(",", -1)) {
      missing.add(Words.composed(word.strip()));
    }
    missing.remove("");
    Integer header = options.find(TableOptions.HEADER).orElse(null);
    String sheet = options.find(TableOptions.SHEET).orElse(null);
    return new Dialect(separator, header, decimal, sheet, missing, rules.literal());
  }
}
