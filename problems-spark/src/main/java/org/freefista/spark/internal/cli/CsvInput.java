package org.freefista.spark.internal.cli;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.freefista.core.InvalidInputException;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.option.Options;
import org.freefista.logistic.table.Column;
import org.freefista.logistic.table.Column.Role;
import org.freefista.logistic.table.Schema;
import org.freefista.logistic.table.internal.Numbers;
import org.freefista.logistic.table.internal.TableOptions;
import org.freefista.logistic.table.internal.Words;

/** A table with a header, through Spark's reader. Columns of text are one-hot encoded. */
final class CsvInput {
  private static final int MOST_LEVELS = 1000;

  private CsvInput() {}

  static Input read(SparkSession spark, String path, String header, Options options) {
    String separator =
        Collections.max(
            List.of(",", ";", "\t"),
            Comparator.comparingInt(mark -> header.split(mark, -1).length));
    JavaRDD<String[]> lines =
        spark
            .read()
            .option("mode", "FAILFAST")
            .option("sep", separator)
            .option("escape", "\"")
            .csv(path)
            .javaRDD()
            .map(CsvInput::cells)
            .filter(row -> !Arrays.stream(row).allMatch(String::isEmpty));
    String[] titles = lines.first();
    // Each file of a folder repeats the header. One that differs stays, and is refused as data.
    JavaRDD<String[]> cells = lines.filter(row -> !Arrays.equals(row, titles));
    List<String> names =
        IntStream.range(0, titles.length)
            .mapToObj(k -> titles[k].isEmpty() ? "column" + (k + 1) : titles[k])
            .toList();
    Role[] roles = roles(names, titles[0].isEmpty(), options);
    int label = List.of(roles).indexOf(Role.LABEL);
    List<String> classes =
        Input.classes(cells.map(row -> present(row[label], names.get(label))), options);

    double[] counts = cells.map(CsvInput::numbersAndWords).reduce(CsvInput::sum);
    List<Column> columns = new ArrayList<>();
    for (int k = 0; k < roles.length; k++) {
      double numbers = counts[2 * k];
      double words = counts[2 * k + 1];
      // The commoner kind decides, and a stray word among numbers is refused when it is read.
      if (roles[k] == Role.NUMBER && words > numbers) {
        columns.add(textColumn(cells, k, names.get(k)));
      } else {
        boolean empty = roles[k] == Role.NUMBER && numbers == 0;
        columns.add(Column.of(names.get(k), empty ? Role.IGNORED : roles[k]));
      }
    }
    Schema schema = Schema.csv(columns, classes.get(0), classes.get(1));
    Encoder encoder =
        new Encoder(
            names,
            columns.stream().map(Column::role).toList(),
            columns.stream().map(Column::levels).toList(),
            schema.featureCount(),
            schema.positive());
    return Input.of(spark, cells.map(encoder::row), schema);
  }

  private static String[] cells(Row row) {
    return IntStream.range(0, row.size())
        .mapToObj(k -> row.isNullAt(k) ? "" : Words.composed(row.getString(k).strip()))
        .toArray(String[]::new);
  }

  private static double[] numbersAndWords(String[] row) {
    double[] counts = new double[2 * row.length];
    for (int k = 0; k < row.length; k++) {
      counts[Double.isNaN(Numbers.parse(row[k])) ? 2 * k + 1 : 2 * k] =
          Words.isMissing(row[k]) ? 0 : 1;
    }
    return counts;
  }

  private static double[] sum(double[] one, double[] other) {
    Kernels.best().addScaled(one, 1, other, one);
    return one;
  }

  private static Role[] roles(List<String> names, boolean hasIndex, Options options) {
    Role[] roles = new Role[names.size()];
    // An unnamed first column is the index that pandas and R write.
    Arrays.setAll(roles, k -> k == 0 && hasIndex ? Role.IGNORED : Role.NUMBER);
    options.find(TableOptions.IGNORE).stream()
        .flatMap(list -> Arrays.stream(list.split(",")))
        .forEach(name -> roles[find(names, name)] = Role.IGNORED);
    options.find(TableOptions.WEIGHTS).ifPresent(name -> roles[find(names, name)] = Role.WEIGHT);
    int label = find(names, options.get(TableOptions.LABEL));
    if (roles[label] != Role.NUMBER) {
      throw new InvalidInputException(
          "The column "
              + Words.quoted(names.get(label))
              + " cannot be the label and also weights or ignored.");
    }
    roles[label] = Role.LABEL;
    return roles;
  }

  private static int find(List<String> names, String wanted) {
    int place = names.stream().map(Words::folded).toList().indexOf(Words.folded(wanted.strip()));
    double number = place >= 0 ? place + 1 : Numbers.parse(wanted);
    if (!(number >= 1 && number <= names.size() && number == Math.rint(number))) {
      throw new InvalidInputException(
          "There is no column " + Words.quoted(wanted) + " among " + Words.listed(names) + ".");
    }
    return (int) number - 1;
  }

  private static Column textColumn(JavaRDD<String[]> cells, int place, String name) {
    List<String> levels =
        cells.map(row -> present(row[place], name)).distinct().takeOrdered(MOST_LEVELS + 1);
    if (levels.size() > MOST_LEVELS) {
      throw new InvalidInputException(
          "The column "
              + Words.quoted(name)
              + " has over "
              + MOST_LEVELS
              + " different texts. --ignore it or, if they are numbers, write them with a decimal"
              + " point.");
    }
    if (levels.stream().anyMatch(level -> level.matches("[-+]?\\d+,\\d+"))) {
      throw new InvalidInputException(
          "The column "
              + Words.quoted(name)
              + " has decimal commas. On Spark, numbers need a decimal point.");
    }
    return new Column(name, Role.TEXT, levels, null);
  }

  private static String present(String cell, String column) {
    if (Words.isMissing(cell)) {
      throw new InvalidInputException(
          "The column "
              + Words.quoted(column)
              + " has a missing value. Drop such rows, or fill them in.");
    }
    return cell;
  }

  /** What the executors need of a schema. The levels are sorted. */
  private record Encoder(
      List<String> names, List<Role> roles, List<List<String>> levels, int width, String positive)
      implements Serializable {
    Row row(String[] cells) {
      double[] features = new double[width];
      double label = 0;
      double weight = 1;
      for (int k = 0, feature = 0; k < cells.length; k++) {
        switch (roles.get(k)) {
          case NUMBER -> features[feature++] = number(cells, k);
          case TEXT -> features[feature + Collections.binarySearch(levels.get(k), cells[k])] = 1;
          case LABEL -> label = Input.className(cells[k]).equals(positive) ? 1 : -1;
          case WEIGHT -> weight = number(cells, k);
          case IGNORED -> {}
        }
        feature += levels.get(k).size();
      }
      return RowFactory.create(Vectors.dense(features).compressed(), label, weight);
    }

    private double number(String[] cells, int k) {
      double number = Numbers.parse(present(cells[k], names.get(k)));
      if (!Double.isFinite(number)) {
        throw new InvalidInputException(
            "The column "
                + Words.quoted(names.get(k))
                + " holds numbers, but has "
                + Words.quoted(cells[k])
                + ".");
      }
      return number;
    }
  }
}
