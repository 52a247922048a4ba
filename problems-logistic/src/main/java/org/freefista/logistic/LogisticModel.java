package org.freefista.logistic;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.freefista.core.InvalidInputException;
import org.freefista.core.linear.Matrix;
import org.freefista.logistic.family.LogisticFamily;
import org.freefista.logistic.table.Rows;
import org.freefista.logistic.table.Schema;
import org.freefista.regression.family.Family;
import org.freefista.regression.internal.score.Predictor;
import org.freefista.regression.internal.score.Scorer;
import org.freefista.regression.model.Model;

/**
 * Coefficients and an intercept, in the units of the data, with all that is needed to predict.
 * Instances are immutable and thread-safe.
 */
public final class LogisticModel {
  private static final List<Family> FAMILIES = List.of(new LogisticFamily());

  private final Schema schema;
  private final Model model;

  LogisticModel(Schema schema, Model model) {
    this.schema = schema;
    this.model = model.inFirstFormat();
  }

  /**
   * Returns a model of the regression engine in this form.
   *
   * @throws InvalidInputException unless {@link Model#inFirstFormat} takes it
   */
  public static LogisticModel of(Model model) {
    List<String> classes = model.inFirstFormat().classes();
    return new LogisticModel(Schema.of(model.schema(), classes.get(0), classes.get(1)), model);
  }

  /** Returns the model with a copy of these coefficients, one for each feature of the schema. */
  public static LogisticModel of(Schema schema, double[] coefficients, double intercept) {
    return new LogisticModel(
        schema,
        Model.of(
            schema.encoding(),
            FAMILIES.get(0),
            List.of(schema.negative(), schema.positive()),
            new double[][] {coefficients},
            new double[] {intercept}));
  }

  /**
   * Reads a model's JSON from a file.
   *
   * @throws InvalidInputException if the file is missing, damaged or of a newer format
   */
  public static LogisticModel load(Path file) {
    return of(Model.load(file, FAMILIES));
  }

  /**
   * Reads a model's JSON from a stream, and leaves that open.
   *
   * @param name what messages call the stream
   * @throws InvalidInputException if it cannot be read, is damaged or is of a newer format
   */
  public static LogisticModel read(InputStream in, String name) {
    return of(Model.read(in, name, FAMILIES));
  }

  /**
   * Writes the model's JSON to a file, which is replaced whole or not at all.
   *
   * @throws InvalidInputException if it cannot be written
   */
  public void save(Path file) {
    model.save(file);
  }

  /** Writes the model's JSON to a stream, and leaves that open. */
  public void write(OutputStream out) throws IOException {
    model.write(out);
  }

  /** Returns the names of the features and classes, and how files are read for this model. */
  public Schema schema() {
    return schema;
  }

  /** Returns a new array with a coefficient for each feature. */
  public double[] coefficients() {
    return model.coefficients(0);
  }

  /** Returns the coefficient of one feature, counted from 0. */
  public double coefficient(int feature) {
    return model.coefficient(0, feature);
  }

  /** Returns a new array of the features whose coefficients are not zero, ascending. */
  public int[] support() {
    return model.support();
  }

  /** Returns the intercept, which is 0 if none was fitted. */
  public double intercept() {
    return model.intercept(0);
  }

  /** Returns the probability that a row with these features has the positive class. */
  public double probability(double... features) {
    return model.predict(features)[0];
  }

  /** Returns the probability of the positive class for each row of a matrix. */
  public double[] probabilities(Matrix features) {
    return Arrays.stream(model.predict(features)).mapToDouble(row -> row[0]).toArray();
  }

  /** Scores the model on data with the same features and the same positive class. */
  public Scores score(LogisticData data) {
    return scores(Scorer.scores(data.dataset(), model));
  }

  /**
   * Predicts the remaining rows of a file, in constant memory.
   *
   * @param rows opened with this model's schema, and not closed here
   * @return the scores on the rows that have a label, if there are any
   * @throws InvalidInputException if a row is at fault
   * @throws IOException if the receiver throws it
   */
  public Optional<Scores> predict(Rows rows, Receiver receiver) throws IOException {
    Predictor predictor = new Predictor(model, 0.5);
    while (rows.next()) {
      double[] probability = predictor.predict(rows::dot, 1, rows.line());
      receiver.accept(model.classes().get(Scorer.predictedClass(probability, 0.5)), probability[0]);
      if (rows.label() != 0) {
        predictor.score(rows.label() > 0 ? 1 : 0, rows.weight());
      }
    }
    return predictor.scores().map(LogisticModel::scores);
  }

  static Scores scores(org.freefista.regression.fit.Scores scores) {
    return new Scores(scores.get("log_loss"), scores.get("auc"), scores.get("accuracy"));
  }

  /** Takes predictions, in the order of the rows. */
  @FunctionalInterface
  public interface Receiver {
    /** Takes the likelier class of a row, and the probability of the positive class. */
    void accept(String label, double probability) throws IOException;
  }
}
