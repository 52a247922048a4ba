package org.freefista.spark.internal.cli;

import java.util.List;
import java.util.SortedMap;
import java.util.StringTokenizer;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.freefista.core.InvalidInputException;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.logistic.table.Schema;
import org.freefista.logistic.table.internal.Numbers;
import org.freefista.logistic.table.internal.TableOptions;
import org.freefista.logistic.table.internal.Words;

/** Lines of a label and index:value pairs, parsed on the executors. */
final class LibsvmInput {
  private static final int MOST_COLUMNS = 100_000_000;

  private LibsvmInput() {}

  static Input read(SparkSession spark, JavaRDD<String> text, Options options) {
    for (Option<String> option :
        List.of(TableOptions.LABEL, TableOptions.WEIGHTS, TableOptions.IGNORE)) {
      if (options.isGiven(option)) {
        throw new InvalidInputException(
            option + " names columns, which a LIBSVM file does not have.");
      }
    }
    JavaRDD<String> lines =
        text.map(line -> line.split("#", 2)[0].replace("\uFEFF", "").strip())
            .filter(line -> !line.isEmpty());
    List<String> classes = Input.classes(lines.map(line -> line.split("\\s", 2)[0]), options);
    int[] range =
        lines
            .map(LibsvmInput::entries)
            .filter(entries -> !entries.isEmpty())
            .map(entries -> new int[] {entries.firstKey(), entries.lastKey()})
            .fold(
                new int[] {1, 0},
                (one, other) -> new int[] {Math.min(one[0], other[0]), Math.max(one[1], other[1])});
    int base = range[0];
    int width = range[1] + 1 - base;
    String positive = classes.get(1);
    return Input.of(
        spark,
        lines.map(line -> row(line, base, width, positive)),
        Schema.libsvm(base, width, classes.get(0), positive));
  }

  private static Row row(String line, int base, int width, String positive) {
    SortedMap<Integer, Double> entries = entries(line);
    Vector features =
        Vectors.sparse(
            width,
            entries.keySet().stream().mapToInt(index -> index - base).toArray(),
            entries.values().stream().mapToDouble(value -> value).toArray());
    return RowFactory.create(
        features, Input.className(line.split("\\s", 2)[0]).equals(positive) ? 1.0 : -1.0, 1.0);
  }

  private static SortedMap<Integer, Double> entries(String line) {
    SortedMap<Integer, Double> entries = new TreeMap<>();
    StringTokenizer words = new StringTokenizer(line);
    words.nextToken();
    while (words.hasMoreTokens()) {
      String word = words.nextToken();
      int colon = word.indexOf(':');
      double index = Numbers.parse(word.substring(0, Math.max(colon, 0)));
      double value = Numbers.parse(word.substring(colon + 1));
      boolean sound =
          index >= 0
              && index <= MOST_COLUMNS
              && index == Math.rint(index)
              && Double.isFinite(value);
      if (!word.startsWith("qid:") && (!sound || entries.put((int) index, value) != null)) {
        throw new InvalidInputException(
            "The line "
                + Words.quoted(line)
                + " has "
                + Words.quoted(word)
                + ". An entry is index:number, with each index once and at most "
                + MOST_COLUMNS
                + ".");
      }
    }
    return entries;
  }
}
