package org.freefista.tables.internal.columns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.cells.Amount;
import org.freefista.tables.internal.cells.DecimalMark;
import org.freefista.tables.internal.cells.Header;
import org.freefista.tables.internal.columns.Census.Word;
import org.freefista.tables.internal.columns.Measures.Measure;
import org.freefista.tables.schema.Column;
import org.freefista.tables.schema.Role;

/** Decides from its census what a column is, and notes the cells that contradict that. */
public final class Typing {
  /** The form of a column with a role in which only an empty cell is missing. */
  public static final String LEVELS = "levels";

  private static final double MOSTLY = 0.9;
  private static final int MOST_VARIANTS = 6;
  private static final String KEEP = " To keep it, name it in --categorical.";

  private final Source source;
  private final DecimalMark mark;
  private final Rules rules;
  private final Remarks remarks;

  public Typing(Source source, DecimalMark mark, Rules rules, Remarks remarks) {
    this.source = source;
    this.mark = mark;
    this.rules = rules;
    this.remarks = remarks;
  }

  public static Column ignored(String name) {
    return new Column(name, Column.Type.IGNORED, "", List.of(), null, "");
  }

  /** Returns a feature of text with these levels, sorted whatever the order of the rows. */
  public static Column text(String name, Collection<String> levels, Rules rules) {
    List<String> sorted = new ArrayList<>(new TreeSet<>(levels));
    boolean one = !rules.literal() && !rules.everyLevel();
    if (one && sorted.size() == 3) {
      sorted.remove("");
    }
    Column.Type type = one && sorted.size() == 2 ? Column.Type.BINARY : Column.Type.TEXT;
    return new Column(name, type, "", sorted, rules.keepsFills() ? 0.0 : null, "");
  }

  /** Types a column that has no role. Text gets every level met, and stays {@code TEXT}. */
  public Column feature(Census census, Header header) {
    Measure measure = new Measure(Column.Type.IGNORED, "");
    if (census.present() == 0) {
      if (!header.isUnnamed(census.index)) {
        remarks.add(census.name, "", "has no values, and is left out.");
      }
    } else if (!census.categorical && header.isIndex(census.index)) {
      remarks.add(census.name, "", "has no name, so it is taken as a row index and left out.");
    } else {
      measure = measure(census, true);
    }
    if (measure.type() == Column.Type.IGNORED || isIdentifier(census, measure)) {
      return ignored(census.name);
    }
    if (!header.isUnnamed(census.index) && !header.written(census.index).equals(census.name)) {
      remarks.add(census.name, "", "is so called because an earlier column has its name.");
    }
    if (measure.type() != Column.Type.TEXT) {
      return checked(census, measure, "");
    }
    pointOutLevels(census);
    List<String> levels = new ArrayList<>(new TreeSet<>(census.levels()));
    return new Column(census.name, Column.Type.TEXT, "", levels, 0.0, "");
  }

  /** Types a column that is set aside. Whether its numbers suit the role is left to each row. */
  public Column aside(Census census, Role role) {
    if (census.present() == 0) {
      throw source.error(
          "the "
              + role.name()
              + " column "
              + Words.quoted(census.name)
              + " is empty. Name another with --"
              + role.name()
              + ".");
    }
    boolean words = census.numbers < census.present();
    if (role.kind() != Role.Kind.ANY && role.kind() != Role.Kind.TEXT) {
      Measure measure = words && !rules.literal() ? Measures.of(census, mark) : null;
      String unit = measure != null && measure.type() == Column.Type.NUMBER ? measure.form() : "";
      return new Column(census.name, Column.Type.NUMBER, role.name(), List.of(), null, unit);
    }
    boolean names = words && (rules.literal() || census.distinct() <= 2);
    if (role.kind() == Role.Kind.ANY && !names) {
      Measure measure = measure(census, false);
      if (measure.type() != Column.Type.TEXT) {
        return checked(census, measure, role.name());
      }
    }
    if (!rules.literal()) {
      pointOutLevels(census);
    }
    String form = census.categorical ? LEVELS : "";
    return new Column(census.name, Column.Type.TEXT, role.name(), List.of(), null, form);
  }

  private Measure measure(Census census, boolean feature) {
    if (census.categorical || census.numbers == census.present()) {
      return new Measure(census.categorical ? Column.Type.TEXT : Column.Type.NUMBER, "");
    }
    Measure measure = Measures.of(census, mark);
    if (measure != null && !rules.literal() && (feature || measure.type() != Column.Type.IGNORED)) {
      pointOut(census, measure);
      return measure;
    }
    boolean numbers = holdsNumbers(census);
    if (numbers && !rules.literal() && holdsCodes(census)) {
      remarks.add(census.name, "", "mixes numbers and words, so it is read as text.");
      numbers = false;
    } else if (!numbers && measure != null && measure.type() != Column.Type.IGNORED) {
      remarks.add(
          census.name,
          "",
          "holds dates or numbers with a unit, which are taken as text. 'solve regression' reads"
              + " them as numbers.");
    }
    return new Measure(numbers ? Column.Type.NUMBER : Column.Type.TEXT, "");
  }

  private void pointOut(Census census, Measure measure) {
    remarks.add(
        census.name,
        measure.type() == Column.Type.DATE && !rules.dateOrder().isEmpty() ? "" : measure.form(),
        switch (measure.type()) {
          case DATE -> "holds dates or times, and is read as a number of days.";
          case NUMBER -> "has a unit, and is read as numbers in that unit.";
          default -> "mixes units, and is left out. To use it, write it in one unit.";
        });
  }

  /** Numbers are at least half of its cells, or more than half of its distinct values. */
  private boolean holdsNumbers(Census census) {
    long numeric = census.numbers;
    long trueWords = 0;
    for (Word word : census.presentWords()) {
      boolean resembles = Conversion.resemblesNumber(word.text, mark);
      numeric += resembles ? word.count : 0;
      trueWords += resembles ? 0 : 1;
    }
    return 2 * numeric >= census.present() || census.distinct() > 2 * trueWords;
  }

  /** Words among numbers are no slips if they are levels that recur, or many and like codes. */
  private boolean holdsCodes(Census census) {
    long cells = 0;
    long codeCells = 0;
    int words = 0;
    int codes = 0;
    for (Word word : census.presentWords()) {
      if (!mark.isNumber(word.text)) {
        boolean code = isCode(word.text);
        cells += word.count;
        words++;
        codeCells += code ? word.count : 0;
        codes += code ? 1 : 0;
      }
    }
    long present = census.present();
    if (census.distinct() <= Measures.FEW_LEVELS) {
      return cells >= 3 && (50 * cells >= present || cells >= 20);
    }
    boolean many = (codeCells >= 3 && 20 * codeCells >= present) || codes > Source.MOST_LISTED;
    return census.hasWholeNumbers()
        ? many || (words >= 3 && (cells >= 3L * words ? 20 : 5) * cells >= present)
        : codes > 3 * Source.MOST_LISTED;
  }

  /** A code has letters and digits, and is no number with a unit set apart. */
  private static boolean isCode(String word) {
    boolean letter = false;
    boolean digit = false;
    for (int at = 0; at < word.length(); at++) {
      letter |= Character.isLetter(word.charAt(at));
      digit |= Character.isDigit(word.charAt(at));
    }
    return letter
        && digit
        && word.charAt(0) != '#'
        && !(word.contains(" ") && Amount.of(word) != null);
  }

  private boolean isIdentifier(Census census, Measure measure) {
    long present = census.present();
    if (census.chosen || 2L * census.distinct() <= present) {
      return false;
    }
    if (census.distinct() <= MOSTLY * present) {
      boolean prose = !rules.literal() && measure.type() == Column.Type.TEXT && isProse(census);
      if (prose) {
        remarks.add(census.name, "", "looks like free text, and is left out." + KEEP);
      }
      return prose;
    }
    if (measure.type() == Column.Type.TEXT
        && (present >= Suspects.ENOUGH_ROWS || Suspects.isNamedLikeIdentifier(census.name))) {
      remarks.add(
          census.name,
          "",
          "looks like an identifier, with a different text in almost every row, and is left out."
              + KEEP);
      return true;
    }
    double[] numbers = census.distinctNumbers;
    boolean numbering =
        !rules.literal()
            && measure.type() == Column.Type.NUMBER
            && census.numbers == present
            && census.hasWholeNumbers()
            && (Suspects.isNamedLikeIdentifier(census.name)
                || (present >= Suspects.ENOUGH_ROWS
                    && numbers[numbers.length - 1] - numbers[0] == present - 1));
    if (numbering) {
      remarks.add(
          census.name, "", "looks like an identifier, and is left out. To keep it, rename it.");
    }
    return numbering;
  }

  /** Its distinct texts have four words or more on average. */
  private static boolean isProse(Census census) {
    long spaces = 0;
    for (Word word : census.words) {
      spaces += word.text.length() - word.text.replace(" ", "").length();
    }
    return census.present() >= Suspects.ENOUGH_ROWS && spaces >= 3L * census.distinct();
  }

  /** Returns a column of numbers or dates, after noting the cells that are neither. */
  private Column checked(Census census, Measure measure, String role) {
    boolean ordered = measure.type() == Column.Type.DATE && !rules.dateOrder().isEmpty();
    String form = ordered ? rules.dateOrder() : measure.form();
    Column column = new Column(census.name, measure.type(), role, List.of(), null, form);
    Conversion conversion = new Conversion(column, mark, rules);
    int noted = 0;
    boolean takesBare =
        measure.type() == Column.Type.NUMBER && (form.isEmpty() || Amount.isCurrency(form));
    if (!takesBare && (measure.type() == Column.Type.DATE ? census.numbers : census.nonZeros) > 0) {
      String bare = Words.of(census.sample);
      source.note(
          census.name,
          census.samplePart,
          census.sampleLine,
          Words.cell(bare, census.name) + " " + conversion.complaint(bare));
    }
    String last = "";
    for (Word word : census.presentWords()) {
      if (!conversion.isMissing(word.text) && Double.isNaN(conversion.of(word.text))) {
        String complaint = conversion.complaint(word.text);
        // One option settles all cells that are ambiguous, so one of them is enough.
        if (!complaint.equals(last) || !complaint.contains("Give --")) {
          source.note(
              census.name,
              word.part,
              word.line,
              Words.cell(word.text, census.name)
                  + " "
                  + complaint
                  + advice(census, word, noted++ == 0));
        }
        last = complaint.contains("Give --") ? complaint : last;
      }
      if (noted > Source.MOST_LISTED) {
        break;
      }
    }
    return column;
  }

  private String advice(Census census, Word word, boolean first) {
    String advice = word.count > 1 ? " It occurs " + word.count + " times." : "";
    if (!first) {
      return advice;
    }
    if (word.count == 1 && word.line == census.firstLine && census.numbers > 0) {
      advice += " If the line holds units or a second row of names, remove it.";
    }
    if (rules.literal() && (Measures.of(census, mark) != null || holdsCodes(census))) {
      advice += " 'solve regression' reads units, currencies and codes.";
    }
    return advice
        + " If the column holds levels or nothing of use, name it in --categorical or --ignore.";
  }

  private void pointOutLevels(Census census) {
    Map<String, List<String>> spellings = new LinkedHashMap<>();
    for (Word word : census.presentWords()) {
      String key = Words.essence(word.text);
      List<String> alike = spellings.getOrDefault(key, new ArrayList<>());
      spellings.put(key, alike);
      alike.add(word.text);
      if (word.count == 1
          && census.rows >= Suspects.ENOUGH_ROWS
          && (key.equals("total") || key.equals("totals") || key.equals("grandtotal"))) {
        remarks.add(
            census.name,
            (word.part + " line " + word.line).strip(),
            "has a row of totals. If so, remove it.");
      }
    }
    List<String> variants = new ArrayList<>();
    for (List<String> alike : spellings.values()) {
      variants.addAll(alike.size() > 1 ? alike : List.of());
    }
    if (!variants.isEmpty()) {
      remarks.add(
          census.name,
          Words.listed(variants, MOST_VARIANTS),
          "has levels that differ only in case, spacing, width or a last full stop, and they are"
              + " kept apart. If they are one, spell them alike.");
    }
  }
}
