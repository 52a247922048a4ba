package org.freefista.logistic.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.freefista.core.option.Options;
import org.freefista.logistic.table.internal.Sheet;
import org.freefista.logistic.table.internal.Source;
import org.freefista.logistic.table.internal.TableOptions;
import org.freefista.logistic.table.internal.Words;

/** Streams a CSV or TSV file, encoding each row as the training file was. */
final class CsvRows implements Rows {
  static final String NOT_A_WEIGHT = "is no weight. Write a number of at least 0.";

  private final Source source;
  private final Schema schema;
  private final Sheet sheet;
  private final boolean drop;
  private final List<Input> inputs = new ArrayList<>();
  private final int[] features;
  private final double[] values;
  private final Tally dropped = Tally.ofDropped();
  private final Tally unknownLabels = Tally.ofUnknownLabels();
  private final Tally unseenLevels =
      new Tally("with a text that the model has not seen, which counts for nothing");
  private int labelPlace = -1;
  private int weightPlace = -1;
  private boolean empty = true;
  private String unseen = "";
  private int label;
  private double weight = 1;

  /** A column that gives features, where the file has it, and the feature of each level. */
  private record Input(Column column, int place, int firstFeature, Map<String, Integer> levels) {}

  CsvRows(Source source, Schema schema, Options options) {
    this.source = source;
    this.schema = schema;
    this.drop = options.get(TableOptions.MISSING).equals("drop");
    Set<String> expected = new HashSet<>();
    for (Column column : schema.columns()) {
      expected.add(Words.folded(column.name()));
    }
    sheet = new Sheet(source, TableOptions.dialect(options), expected);
    int[] places = ColumnMatch.places(source, schema.columns(), sheet.header());
    int feature = 0;
    for (int i = 0; i < places.length; i++) {
      Column column = schema.columns().get(i);
      labelPlace = column.role() == Column.Role.LABEL ? places[i] : labelPlace;
      weightPlace = column.role() == Column.Role.WEIGHT ? places[i] : weightPlace;
      if (column.featureCount() > 0) {
        Map<String, Integer> levels = new HashMap<>();
        for (String level : column.levels()) {
          levels.put(level, feature + levels.size());
        }
        inputs.add(new Input(column, places[i], feature, levels));
        feature += column.featureCount();
      }
    }
    features = new int[inputs.size()];
    values = new double[inputs.size()];
  }

  /** Returns the complaint about a word in a column of numbers. */
  static String notANumber(Sheet sheet, String word) {
    return sheet.resemblesNumber(word)
        ? "is not a plain number. Write numbers without symbols, all with one decimal mark"
            + " (--decimal)."
        : "is not a finite number. Mend it, or empty it and give --missing.";
  }

  @Override
  public boolean next() {
    while (sheet.next()) {
      empty = false;
      if (readFeatures()) {
        readOutcome();
        return true;
      }
      dropped.add(line(), "");
    }
    if (empty) {
      throw source.noRows();
    }
    dropped.report(source);
    unseenLevels.report(source);
    unknownLabels.report(source);
    return false;
  }

  /** Returns false for a row to drop. */
  private boolean readFeatures() {
    unseen = "";
    for (int i = 0; i < features.length; i++) {
      Input input = inputs.get(i);
      features[i] = input.firstFeature();
      values[i] = input.levels().isEmpty() ? readNumber(input) : readLevel(input, i);
      if (Double.isNaN(values[i])) {
        return false;
      }
    }
    if (!unseen.isEmpty()) {
      unseenLevels.add(line(), unseen);
    }
    return true;
  }

  private double readNumber(Input input) {
    double number = sheet.number(input.place());
    if (!Double.isNaN(number)) {
      return number;
    }
    String text = sheet.text(input.place());
    if (!Words.isMissing(text)) {
      throw sheet.fault(line(), input.place(), text, notANumber(sheet, text));
    }
    return missing(input);
  }

  private double readLevel(Input input, int i) {
    String word = sheet.word(input.place());
    Integer feature = input.levels().get(word);
    if (feature == null && Words.isMissing(word)) {
      feature = input.levels().get("");
      if (feature == null) {
        return missing(input);
      }
    }
    if (feature == null) {
      unseen = input.column().name() + "=" + word;
      return 0;
    }
    features[i] = feature;
    return 1;
  }

  /** Returns what stands for a missing value, or NaN to drop its row. */
  private double missing(Input input) {
    Double fill = input.column().fill();
    if (drop || fill != null) {
      return fill == null || drop ? Double.NaN : fill;
    }
    throw sheet.fault(
        line(),
        input.place(),
        sheet.text(input.place()),
        "is a missing value. Mend it, give --missing drop, or fit the model with --missing fill.");
  }

  private void readOutcome() {
    String word = labelPlace < 0 ? "" : sheet.word(labelPlace);
    label = Classes.sign(word, schema.negative(), schema.positive());
    if (label == 0 && !Words.isMissing(word)) {
      unknownLabels.add(line(), word);
    }
    weight = weightPlace < 0 ? 1 : sheet.number(weightPlace);
    if (!(weight >= 0)) {
      if (!Words.isMissing(sheet.text(weightPlace))) {
        throw sheet.fault(line(), weightPlace, sheet.text(weightPlace), NOT_A_WEIGHT);
      }
      // As in fitting, a row without its weight does not count.
      weight = 0;
    }
  }

  @Override
  public double dot(double[] coefficients) {
    double sum = 0;
    for (int i = 0; i < features.length; i++) {
      sum += coefficients[features[i]] * values[i];
    }
    return sum;
  }

  @Override
  public int label() {
    return label;
  }

  @Override
  public double weight() {
    return weight;
  }

  @Override
  public long dropped() {
    return dropped.count();
  }

  @Override
  public long line() {
    return sheet.line();
  }

  @Override
  public void close() {
    source.close();
  }
}
