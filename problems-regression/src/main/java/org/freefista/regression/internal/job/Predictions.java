package org.freefista.regression.internal.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.freefista.core.job.Figure;
import org.freefista.regression.family.Family;
import org.freefista.regression.internal.label.Labelling;
import org.freefista.regression.internal.label.Roles;
import org.freefista.regression.internal.score.Predictor;
import org.freefista.regression.internal.score.Scorer;
import org.freefista.regression.model.Model;
import org.freefista.tables.Cell;
import org.freefista.tables.Rows;
import org.freefista.tables.schema.Role;

/** Writes a line of CSV for each row of a file, so that the output lines up with the input. */
final class Predictions {
  private final Model model;
  private final Rows rows;
  private final List<String> kept;
  private final double threshold;
  private final Predictor predictor;
  private final Labelling labelling;
  private final List<String> header = new ArrayList<>();
  private final List<String> classCells = new ArrayList<>();
  private final Oddity unscored;
  private final Oddity unexposed = new Oddity("not predicted, for a missing exposure");
  private long count;

  Predictions(Model model, Rows rows, List<String> kept, double threshold) {
    this.model = model;
    this.rows = rows;
    this.kept = kept;
    this.threshold = threshold;
    predictor = new Predictor(model, threshold);
    labelling = new Labelling(model.family(), model.classes());
    header.add(model.classes().isEmpty() ? "prediction" : "label");
    for (String name : model.classes()) {
      classCells.add(Csv.cell(name) + ",");
      if (model.outputs() > 1) {
        header.add("probability=" + name);
      }
    }
    if (model.family().label() == Family.Label.TWO_CLASSES) {
      header.add("probability");
    }
    String label =
        switch (model.family().label()) {
          case NUMBER -> "does not suit the model's family";
          case TWO_CLASSES -> "is neither of the model's classes";
          case CLASSES -> "is none of the model's classes";
        };
    unscored = new Oddity("not scored, for a label that " + label);
  }

  /** Predicts all rows, and returns the figures of a summary. */
  List<Figure> write(Writer out) throws IOException {
    StringJoiner names = new StringJoiner(",", "", "\n");
    kept.forEach(name -> names.add(Csv.cell(header.contains(name) ? "input_" + name : name)));
    header.forEach(name -> names.add(Csv.cell(name)));
    out.write(names.toString());
    if (model.schema().column(Roles.EXPOSURE).isPresent() && !rows.has(Roles.EXPOSURE)) {
      String column = model.schema().column(Roles.EXPOSURE).orElseThrow().name();
      rows.warn(
          "it has no column " + Cell.quoted(column) + ", so predictions are for an exposure of 1.");
    }
    // One empty cell alone would be an empty line, which readers of CSV pass over.
    String blank = kept.size() + header.size() == 1 ? "\"\"" : ",".repeat(header.size() - 1);
    try {
      rows.onDropped(() -> writeLine(out, blank));
      while (rows.next()) {
        writeLine(out, predict().orElse(blank));
      }
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
    out.flush();
    unscored.report();
    unexposed.report();
    List<Figure> figures = new ArrayList<>(List.of(new Figure("rows", "Rows", count)));
    if (model.family().label() == Family.Label.TWO_CLASSES) {
      figures.add(new Figure("positive_class", "Positive class", model.classes().get(1)));
    } else if (model.outputs() > 1) {
      figures.add(new Figure("classes", "Classes", model.classes()));
    }
    predictor.scores().ifPresent(scores -> figures.addAll(ScoreFigures.of("", scores)));
    return figures;
  }

  private Optional<String> predict() {
    double exposure = rows.has(Roles.EXPOSURE) ? rows.number(Roles.EXPOSURE) : 1;
    if (Double.isNaN(exposure)) {
      unexposed.add("");
      return Optional.empty();
    }
    double[] prediction = predictor.predict(rows::dot, exposure, rows.line());
    count++;
    score();
    StringJoiner cells = new StringJoiner(",");
    for (double value : prediction) {
      cells.add(Double.toString(value));
    }
    String label =
        classCells.isEmpty() ? "" : classCells.get(Scorer.predictedClass(prediction, threshold));
    return Optional.of(label + cells);
  }

  private void score() {
    double weight = rows.has(Role.WEIGHTS) ? rows.number(Role.WEIGHTS) : 1;
    String word = rows.word(Role.LABEL);
    double target = labelling.target(word, Cell.number(word));
    if (!Double.isNaN(target)) {
      // As in fitting, a row without its weight does not count.
      predictor.score(target, Double.isNaN(weight) ? 0 : weight);
    } else if (!Cell.isMissing(word)) {
      unscored.add(": " + Cell.quoted(word));
    }
  }

  private void writeLine(Writer out, String cells) {
    try {
      for (String cell : kept.isEmpty() ? kept : rows.kept()) {
        out.write(Csv.cell(cell) + ",");
      }
      out.write(cells + "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Counts the rows that something befalls, so that it costs a single warning. */
  private final class Oddity {
    private final String fate;
    private long times;
    private String first = "";

    Oddity(String fate) {
      this.fate = fate;
    }

    void add(String example) {
      first = times++ == 0 ? rows.line() + example : first;
    }

    void report() {
      if (times > 0) {
        rows.warn(
            times + (times == 1 ? " row " : " rows ") + fate + " (first on line " + first + ").");
      }
    }
  }
}
