package org.freefista.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.SparseVector;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.freefista.core.InvalidInputException;
import org.freefista.regression.family.Family;
import org.freefista.regression.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A model on Spark's vectors, in a form that can be sent to the executors.
 *
 * @param coefficients those of each output
 * @param labels that of each class, ascending; none if the label is a number
 */
record Predictor(Family family, double[][] coefficients, double[] intercepts, double[] labels)
    implements Serializable {
  static Predictor of(Model model) {
    return new Predictor(
        model.family(),
        IntStream.range(0, model.outputs()).mapToObj(model::coefficients).toArray(double[][]::new),
        IntStream.range(0, model.outputs()).mapToDouble(model::intercept).toArray(),
        model.classes().stream().mapToDouble(Double::parseDouble).toArray());
  }

  /** Returns the linear outputs; for two classes, the log odds of each as MLlib has them. */
  Vector raw(@Nullable Vector features) {
    if (features == null || features.size() != coefficients[0].length) {
      throw new InvalidInputException(
          "The model has "
              + coefficients[0].length
              + " features, but a row has "
              + (features == null ? "null" : features.size())
              + ".");
    }
    SparseVector row = features.toSparse();
    double[] outputs = new double[intercepts.length];
    for (int k = 0; k < outputs.length; k++) {
      for (int entry = 0; entry < row.indices().length; entry++) {
        outputs[k] += row.values()[entry] * coefficients[k][row.indices()[entry]];
      }
      outputs[k] += intercepts[k];
      if (!Double.isFinite(outputs[k])) {
        throw new InvalidInputException(
            "A row's features are NaN, infinite or too large to compute with.");
      }
    }
    return isBinary() ? Vectors.dense(-outputs[0], outputs[0]) : Vectors.dense(outputs);
  }

  Vector probabilities(Vector raw) {
    if (!isBinary()) {
      return Vectors.dense(family.predict(raw.toArray(), 1));
    }
    double positive = family.predict(new double[] {raw.apply(1)}, 1)[0];
    // Near 1, the positive class's probability has lost the digits of the other's.
    double negative = family.predict(new double[] {raw.apply(0)}, 1)[0];
    return Vectors.dense(
        Math.abs(1 - positive - negative) < 1e-15 ? negative : 1 - positive, positive);
  }

  /** Returns the class with the largest probability over its threshold; of equals, the first. */
  int choose(Vector raw, double[] thresholds) {
    if (Arrays.stream(thresholds).allMatch(threshold -> threshold == thresholds[0])) {
      return raw.argmax();
    }
    double[] ratios = probabilities(raw).toArray();
    Arrays.setAll(
        ratios, k -> thresholds[k] == 0 ? Double.POSITIVE_INFINITY : ratios[k] / thresholds[k]);
    return Vectors.dense(ratios).argmax();
  }

  double mean(@Nullable Vector features, @Nullable Double exposure) {
    if (exposure == null || !(exposure > 0 && Double.isFinite(exposure))) {
      throw new InvalidInputException(
          "A row's exposure is " + exposure + ", but must be finite and above 0.");
    }
    return family.predict(raw(features).toArray(), exposure)[0];
  }

  private boolean isBinary() {
    return family.label() == Family.Label.TWO_CLASSES;
  }
}
