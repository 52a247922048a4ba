package org.freefista.logistic;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.freefista.core.InvalidInputException;
import org.freefista.core.job.OutputFile;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.Matrix;
import org.freefista.logistic.table.Rows;
import org.freefista.logistic.table.Schema;

/**
 * Coefficients and an intercept, in the units of the data, with all that is needed to predict.
 * Instances are immutable and thread-safe.
 */
public final class LogisticModel {
  private final Schema schema;
  private final int[] support;
  private final double[] values;
  private final double intercept;

  /** Takes the non-zero coefficients by ascending feature, and keeps the arrays. */
  LogisticModel(Schema schema, int[] support, double[] values, double intercept) {
    if (!Double.isFinite(intercept) || !Double.isFinite(Kernels.plain().maxAbs(values))) {
      throw new InvalidInputException("A model's coefficients and intercept must be finite.");
    }
    this.schema = schema;
    this.support = support;
    this.values = values;
    this.intercept = intercept;
  }

  /** Returns the model with a copy of these coefficients, one for each feature of the schema. */
  public static LogisticModel of(Schema schema, double[] coefficients, double intercept) {
    requireWidth(schema, coefficients.length);
    int count = 0;
    for (double coefficient : coefficients) {
      count += coefficient == 0 ? 0 : 1;
    }
    int[] support = new int[count];
    double[] values = new double[count];
    for (int j = 0, k = 0; k < count; j++) {
      if (coefficients[j] != 0) {
        support[k] = j;
        values[k++] = coefficients[j];
      }
    }
    return new LogisticModel(schema, support, values, intercept);
  }

  /**
   * Reads a model's JSON from a file.
   *
   * @throws InvalidInputException if the file is missing, damaged or of a newer format
   */
  public static LogisticModel load(Path file) {
    return ModelReader.read(file);
  }

  /**
   * Reads a model's JSON from a stream, and leaves that open.
   *
   * @param name what messages call the stream
   * @throws InvalidInputException if it cannot be read, is damaged or is of a newer format
   */
  public static LogisticModel read(InputStream in, String name) {
    return ModelReader.read(in, name);
  }

  /**
   * Writes the model's JSON to a file, which is replaced whole or not at all.
   *
   * @throws InvalidInputException if it cannot be written
   */
  public void save(Path file) {
    OutputFile.write(file, this::write);
  }

  /** Writes the model's JSON to a stream, and leaves that open. */
  public void write(OutputStream out) throws IOException {
    ModelWriter.write(this, out);
  }

  /** Returns the names of the features and classes, and how files are read for this model. */
  public Schema schema() {
    return schema;
  }

  /** Returns a new array with a coefficient for each feature. */
  public double[] coefficients() {
    double[] coefficients = new double[schema.featureCount()];
    for (int k = 0; k < support.length; k++) {
      coefficients[support[k]] = values[k];
    }
    return coefficients;
  }

  /** Returns the coefficient of one feature, counted from 0. */
  public double coefficient(int feature) {
    int k = Arrays.binarySearch(support, Objects.checkIndex(feature, schema.featureCount()));
    return k < 0 ? 0 : values[k];
  }

  /** Returns a new array of the features whose coefficients are not zero, ascending. */
  public int[] support() {
    return support.clone();
  }

  /** Returns the intercept, which is 0 if none was fitted. */
  public double intercept() {
    return intercept;
  }

  /** Returns the probability that a row with these features has the positive class. */
  public double probability(double... features) {
    requireWidth(schema, features.length);
    double logOdds = intercept;
    for (int k = 0; k < support.length; k++) {
      logOdds += values[k] * features[support[k]];
    }
    return LogisticLoss.sigmoid(logOdds);
  }

  /** Returns the probability of the positive class for each row of a matrix. */
  public double[] probabilities(Matrix features) {
    return Arrays.stream(logOdds(features)).map(LogisticLoss::sigmoid).toArray();
  }

  /** Scores the model on data with the same features and the same positive class. */
  public Scores score(LogisticData data) {
    double[] logOdds = logOdds(data.matrix());
    Scorer scorer = new Scorer();
    for (int i = 0; i < logOdds.length; i++) {
      scorer.add(logOdds[i], data.labels()[i], data.weights()[i]);
    }
    return scorer.scores().orElseThrow();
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
    double[] coefficients = coefficients();
    Scorer scorer = new Scorer();
    while (rows.next()) {
      double logOdds = rows.dot(coefficients) + intercept;
      if (!Double.isFinite(logOdds)) {
        throw new InvalidInputException(
            "The row on line "
                + rows.line()
                + " has values so large that its prediction overflows. Mend or remove it.");
      }
      receiver.accept(
          logOdds > 0 ? schema.positive() : schema.negative(), LogisticLoss.sigmoid(logOdds));
      if (rows.label() != 0) {
        scorer.add(logOdds, rows.label(), rows.weight());
      }
    }
    return scorer.scores();
  }

  double[] logOdds(Matrix features) {
    requireWidth(schema, features.columns());
    double[] logOdds = new double[features.rows()];
    features.apply(coefficients(), logOdds);
    for (int i = 0; i < logOdds.length; i++) {
      logOdds[i] += intercept;
    }
    return logOdds;
  }

  private static void requireWidth(Schema schema, int features) {
    if (features != schema.featureCount()) {
      throw new InvalidInputException(
          "The model has " + schema.featureCount() + " features, not " + features + ".");
    }
  }

  /** Takes predictions, in the order of the rows. */
  @FunctionalInterface
  public interface Receiver {
    /** Takes the likelier class of a row, and the probability of the positive class. */
    void accept(String label, double probability) throws IOException;
  }
}
