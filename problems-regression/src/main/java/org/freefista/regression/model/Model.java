package org.freefista.regression.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import org.freefista.core.InvalidInputException;
import org.freefista.core.job.OutputFile;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.Matrix;
import org.freefista.core.spi.Catalog;
import org.freefista.regression.family.Family;
import org.freefista.regression.internal.rows.Coefficients;
import org.freefista.tables.schema.Schema;

/**
 * Coefficients and intercepts, in the units of the data, with all that is needed to predict. A
 * model has one linear output or, if its family has one for each class, as many as classes.
 * Instances are immutable and thread-safe.
 */
public final class Model {
  private final Schema schema;
  private final Family family;
  private final List<String> classes;
  private final Coefficients numbers;
  private final int version;

  Model(Schema schema, Family family, List<String> classes, Coefficients numbers, int version) {
    this.schema = schema;
    this.family = family;
    this.classes = List.copyOf(classes);
    this.numbers = numbers;
    this.version = version;
    double largest = Kernels.plain().maxAbs(numbers.intercepts());
    for (double[] values : numbers.values()) {
      largest = Math.max(largest, Kernels.plain().maxAbs(values));
    }
    if (!Double.isFinite(largest)) {
      throw new InvalidInputException("A model's coefficients and intercept must be finite.");
    }
  }

  /**
   * Returns the model with a copy of these numbers.
   *
   * @param classes their names, of two the negative one first; none if the label is a number
   * @param coefficients for each output, one for each feature of the schema
   * @param intercepts one for each output
   * @throws InvalidInputException if the parts do not fit together
   */
  public static Model of(
      Schema schema,
      Family family,
      List<String> classes,
      double[][] coefficients,
      double[] intercepts) {
    int outputs = outputs(family, classes);
    if (coefficients.length != outputs || intercepts.length != outputs) {
      throw new InvalidInputException(
          "The model needs coefficients and an intercept for each of " + outputs + " outputs.");
    }
    for (double[] output : coefficients) {
      requireWidth(schema, output.length);
    }
    return new Model(
        schema, family, classes, Coefficients.of(coefficients, intercepts), ModelWriter.VERSION);
  }

  /**
   * Reads a model's JSON from a file, with the families that lie beside this library.
   *
   * @throws InvalidInputException if the file is missing, damaged, of a newer format or of another
   *     family
   */
  public static Model load(Path file) {
    return load(file, Catalog.discover().all(Family.class));
  }

  /** Reads a model of one of these families from a file; otherwise as {@link #load(Path)}. */
  public static Model load(Path file, List<? extends Family> families) {
    return ModelReader.read(file, families);
  }

  /**
   * Reads a model of one of these families from a stream, and leaves that open.
   *
   * @param name what messages call the stream
   * @throws InvalidInputException as {@link #load(Path)} does
   */
  public static Model read(InputStream in, String name, List<? extends Family> families) {
    return ModelReader.read(in, name, families);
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

  /** Returns the version of the format in which the model was read and will be written. */
  public int version() {
    return version;
  }

  /**
   * Returns this model as one of format 1, which every release reads.
   *
   * @throws InvalidInputException unless it is logistic, with plain numbers and one feature for
   *     each level of a text
   */
  public Model inFirstFormat() {
    if (!ModelWriter.fitsFirstFormat(this)) {
      throw new InvalidInputException(
          "Only a logistic model of plain numbers and levels, as 'solve logistic' fits it, has"
              + " format 1. This one is from 'solve regression'.");
    }
    return new Model(schema, family, classes, numbers, 1);
  }

  /** Returns the names of the features, and how files are read for this model. */
  public Schema schema() {
    return schema;
  }

  /** Returns the family. */
  public Family family() {
    return family;
  }

  /** Returns the names of the classes, of two the negative one first; none for a number. */
  public List<String> classes() {
    return classes;
  }

  /** Returns the number of linear outputs. */
  public int outputs() {
    return numbers.outputs();
  }

  /** Returns a new array with one output's coefficient for each feature. */
  public double[] coefficients(int output) {
    return numbers.dense(output);
  }

  /** Returns one coefficient. Outputs and features are counted from 0. */
  public double coefficient(int output, int feature) {
    return numbers.at(output, feature);
  }

  /** Returns one output's intercept, which is 0 if none was fitted. */
  public double intercept(int output) {
    return numbers.intercepts()[output];
  }

  /** Returns a new array of the features that have a coefficient other than 0, ascending. */
  public int[] support() {
    return numbers.support().clone();
  }

  /**
   * Returns the prediction for a row with these features: its label for a unit of exposure, the
   * probability of the positive one of two classes, or that of each of more.
   */
  public double[] predict(double... features) {
    requireWidth(schema, features.length);
    double[] outputs = numbers.intercepts().clone();
    for (int k = 0; k < outputs.length; k++) {
      for (int s = 0; s < numbers.support().length; s++) {
        outputs[k] += numbers.values()[k][s] * features[numbers.support()[s]];
      }
    }
    return family.predict(outputs, 1);
  }

  /** Returns that prediction for each row of a matrix. */
  public double[][] predict(Matrix features) {
    requireWidth(schema, features.columns());
    double[] all = numbers.apply(features);
    double[][] predictions = new double[features.rows()][];
    double[] outputs = new double[outputs()];
    for (int i = 0; i < predictions.length; i++) {
      for (int k = 0; k < outputs.length; k++) {
        outputs[k] = all[k * predictions.length + i];
      }
      predictions[i] = family.predict(outputs, 1);
    }
    return predictions;
  }

  /** Returns the number of outputs, or throws if the classes do not suit the family. */
  static int outputs(Family family, List<String> classes) {
    int count = classes.size();
    boolean suits =
        switch (family.label()) {
          case NUMBER -> count == 0;
          case TWO_CLASSES -> count == 2;
          case CLASSES -> count >= 2;
        };
    if (!suits) {
      throw new InvalidInputException(
          "The family '" + family.name() + "' cannot have " + count + " classes.");
    }
    if (new HashSet<>(classes).size() < count) {
      throw new InvalidInputException("The classes must differ.");
    }
    return family.label() == Family.Label.CLASSES ? count : 1;
  }

  private static void requireWidth(Schema schema, int features) {
    if (features != schema.featureCount()) {
      throw new InvalidInputException(
          "The model has " + schema.featureCount() + " features, not " + features + ".");
    }
  }
}
