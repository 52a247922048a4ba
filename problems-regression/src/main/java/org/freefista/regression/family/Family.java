package org.freefista.regression.family;

import java.io.Serializable;
import java.util.Map;
import java.util.Optional;
import org.freefista.core.job.Figure;
import org.freefista.core.linear.Loss;
import org.freefista.core.option.Options;
import org.freefista.core.spi.Provider;

/**
 * A kind of regression: what its label is, its loss, and what it predicts. The engine adds
 * penalties, paths, cross-validation, saved models and {@code predict}.
 *
 * <p>A row has one linear output u = a·x + c, or one for each class. A family is immutable and
 * thread-safe, and is found by {@link java.util.ServiceLoader}. It is serializable so that it can
 * follow the rows to other machines.
 */
public interface Family extends Provider, Serializable {
  /** What a family's label is. */
  enum Label {
    /** A number. */
    NUMBER,
    /** One of two classes. The one output rises with the odds of the positive class. */
    TWO_CLASSES,
    /** One of any number of classes, each with an output of its own. */
    CLASSES
  }

  /**
   * Returns the weighted sum of the rows' losses. The rows may be any part of the data, so the loss
   * of one must not depend on the others.
   */
  Loss loss(Targets rows);

  /** Returns what the label is; by default a number. */
  default Label label() {
    return Label.NUMBER;
  }

  /** Returns why a number cannot be a label, in words that follow it: "is negative…". */
  default Optional<String> objection(double label) {
    return Optional.empty();
  }

  /**
   * Returns whether the loss depends on u − y alone. The engine may then centre labels whose mean
   * dwarfs their spread.
   */
  default boolean dependsOnResidualAlone() {
    return false;
  }

  /** Returns whether the loss and the prediction take an exposure into account. */
  default boolean takesExposure() {
    return false;
  }

  /**
   * Returns the intercepts of the model without features. A guess is enough: the engine solves from
   * it unless the loss is flat there.
   *
   * @param means the weighted mean of the label for a unit of exposure, or each class's share of
   *     the weight
   */
  default double[] intercepts(double[] means) {
    return label() == Label.NUMBER
        ? means.clone()
        : new double[label() == Label.CLASSES ? means.length : 1];
  }

  /**
   * Returns what a row's outputs predict: the label, the probability of the positive class, or that
   * of each class. By default these are the outputs themselves, which are not modified.
   */
  default double[] predict(double[] outputs, double exposure) {
    return outputs.clone();
  }

  /** Returns the score that people know this mean loss by. It rises with the loss. */
  default Figure score(double meanLoss) {
    return new Figure("loss", "loss", meanLoss);
  }

  /** Returns this family with the values of its own {@link #options}. */
  default Family with(Options options) {
    return this;
  }

  /** Returns the values, by option name, that a model saves and later hands to {@link #with}. */
  default Map<String, String> settings() {
    return Map.of();
  }
}
