package org.freefista.tables.internal.cells;

import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** Weka's ARFF, dense or sparse. A missing value becomes an empty cell, and a date an ISO one. */
final class Arff extends Records {
  private static final Set<String> PLAIN_TYPES = Set.of("numeric", "real", "integer", "string");

  private final Lines lines;
  private final List<Attribute> attributes = new ArrayList<>();
  private String text = "";
  private int at;

  /** A column, with the values that it declares, if any, and the format of its dates. */
  private record Attribute(String name, Set<String> values, @Nullable SimpleDateFormat dates) {}

  /** Reads the declarations. */
  Arff(Lines lines) {
    super(lines.source());
    this.lines = lines;
    while (nextLine()) {
      String keyword = token(" {").toLowerCase(Locale.ROOT);
      if (keyword.equals("@data") && !attributes.isEmpty()) {
        return;
      }
      if (keyword.equals("@attribute")) {
        attributes.add(attribute(token(" {")));
        source.checkWidth(lines.number(), attributes.size());
      } else if (!keyword.equals("@relation")) {
        throw fault(Words.quoted(text) + " is no declaration. Write @attribute lines, then @data.");
      }
    }
    throw source.noRows();
  }

  /** Returns whether the first line that is no comment declares a relation. */
  static boolean recognises(Lines head) {
    while (head.next()) {
      String line = head.text().strip();
      if (!line.isEmpty() && !line.startsWith("%")) {
        return line.regionMatches(true, 0, "@relation ", 0, 10)
            || line.regionMatches(true, 0, "@relation\t", 0, 10);
      }
    }
    // Some files begin with pages of comments.
    return head.number() > 1;
  }

  Header header() {
    List<String> names = new ArrayList<>();
    BitSet nominal = new BitSet();
    for (Attribute attribute : attributes) {
      nominal.set(names.size(), !attribute.values().isEmpty());
      names.add(attribute.name());
    }
    return new Header(names, true, nominal);
  }

  @Override
  boolean read() {
    if (!nextLine()) {
      return false;
    }
    begin(lines.number());
    List<String> values = take('{') ? sparse() : list("");
    if (hasMore()) {
      throw fault("the weight of an instance is not read. Make the weights an attribute.");
    }
    for (int k = 0; k < values.size(); k++) {
      add(k < attributes.size() ? checked(attributes.get(k), values.get(k)) : values.get(k));
    }
    return true;
  }

  private Attribute attribute(String name) {
    if (take('{')) {
      Set<String> values = new LinkedHashSet<>(list("}"));
      if (!take('}')) {
        throw fault("the values of " + Words.quoted(name) + " do not end with }. Add it.");
      }
      return new Attribute(name, values, null);
    }
    String type = token(" [").toLowerCase(Locale.ROOT);
    if (PLAIN_TYPES.contains(type)) {
      return new Attribute(name, Set.of(), null);
    }
    if (!type.equals("date")) {
      throw fault(
          "the type " + Words.quoted(type) + " is not read. Use numeric, string, date or {a,b}.");
    }
    String pattern = hasMore() ? token("") : "yyyy-MM-dd'T'HH:mm:ss";
    try {
      SimpleDateFormat dates = new SimpleDateFormat(pattern, Locale.ENGLISH);
      dates.setTimeZone(TimeZone.getTimeZone("UTC"));
      dates.setLenient(false);
      return new Attribute(name, Set.of(), dates);
    } catch (IllegalArgumentException unknown) {
      throw fault(Words.quoted(pattern) + " is no format of dates. Write it like yyyy-MM-dd.");
    }
  }

  private String checked(Attribute attribute, String value) {
    String complaint = "is not among the values declared. Mend it, or declare it.";
    if (attribute.dates() != null && !value.isEmpty()) {
      ParsePosition end = new ParsePosition(0);
      Date date = attribute.dates().parse(value, end);
      if (date != null && end.getIndex() == value.length()) {
        return date.toInstant().toString();
      }
      complaint = "is no date in the format declared. Mend it, or write ?.";
    } else if (value.isEmpty()
        || attribute.values().isEmpty()
        || attribute.values().contains(value)) {
      return value;
    }
    source.note(line(), attribute.name(), value, complaint);
    return "";
  }

  /** Reads values between commas or, on a line without any, between spaces. */
  private List<String> list(String closers) {
    boolean commas = text.indexOf(',', at) >= 0;
    List<String> values = new ArrayList<>();
    do {
      values.add(value((commas ? ",{" : " {") + closers));
    } while (take(',') || (hasMore() && "{}".indexOf(text.charAt(at)) < 0));
    return values;
  }

  /** An attribute that is left out is 0, or the first of its values. */
  private List<String> sparse() {
    String[] values = new String[attributes.size()];
    while (!take('}')) {
      double index = Numbers.parse(token(" ,}"));
      if (!(index >= 0 && index < values.length && index == (int) index)
          || values[(int) index] != null) {
        throw fault(
            "a sparse row is written like {0 1.5, 3 yes}, with each index once and below "
                + values.length
                + ".");
      }
      values[(int) index] = value(",}");
      take(',');
    }
    for (int k = 0; k < values.length; k++) {
      if (values[k] == null) {
        Set<String> declared = attributes.get(k).values();
        values[k] = declared.isEmpty() ? "0" : declared.iterator().next();
      }
    }
    return Arrays.asList(values);
  }

  private String value(String enders) {
    String value = token(enders);
    return value.equals("?") ? "" : value;
  }

  /** Reads a quoted text, or else up to a comment or an ender. A space stands for tabs too. */
  private String token(String enders) {
    if (!take('\'') && !take('"')) {
      int from = at;
      while (at < text.length()
          && text.charAt(at) != '%'
          && enders.indexOf(Math.max(text.charAt(at), ' ')) < 0) {
        at++;
      }
      return Words.composed(text.substring(from, at).strip());
    }
    char quote = text.charAt(at - 1);
    StringBuilder token = new StringBuilder();
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == quote) {
        return Words.composed(token.toString().strip());
      }
      if (c == '\\' && at < text.length()) {
        c = text.charAt(at++);
        c = c == 'n' ? '\n' : c == 't' ? '\t' : c == 'r' ? '\r' : c;
      }
      token.append(c);
    }
    throw fault("a quote opens here and does not close. Close it, or write it as \\" + quote + ".");
  }

  private boolean nextLine() {
    while (lines.next()) {
      text = lines.text();
      at = 0;
      if (hasMore()) {
        return true;
      }
    }
    return false;
  }

  /** Skips padding, and returns whether anything but a comment follows. */
  private boolean hasMore() {
    while (at < text.length() && Words.isPadding(text.charAt(at))) {
      at++;
    }
    return at < text.length() && text.charAt(at) != '%';
  }

  private boolean take(char mark) {
    boolean found = hasMore() && text.charAt(at) == mark;
    at += found ? 1 : 0;
    return found;
  }

  private RuntimeException fault(String message) {
    return source.error(lines.number(), message);
  }
}
