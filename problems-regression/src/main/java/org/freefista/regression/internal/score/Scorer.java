package org.freefista.regression.internal.score;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.freefista.core.InvalidInputException;
import org.freefista.core.job.Chart;
import org.freefista.core.job.Figure;
import org.freefista.regression.family.Family;
import org.freefista.regression.family.Targets;
import org.freefista.regression.fit.Scores;
import org.freefista.regression.internal.rows.Backend;
import org.freefista.regression.internal.rows.Block;
import org.freefista.regression.internal.rows.Coefficients;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.regression.model.Model;

/** Scores predictions batch by batch. It is not thread-safe. */
public abstract sealed class Scorer implements Serializable permits ClassScorer, NumberScorer {
  private static final long serialVersionUID = 1L;

  private final Family family;
  private double total;
  private double loss;

  Scorer(Family family) {
    this.family = family;
  }

  /**
   * Begins with no rows.
   *
   * @param threshold the probability above which the positive one of two classes is predicted
   */
  public static Scorer of(Family family, int classes, double threshold) {
    return classes == 0 ? new NumberScorer(family) : new ClassScorer(family, classes, threshold);
  }

  /** Scores a model on all rows of some data. */
  public static Scorer of(Dataset data, Coefficients model) {
    List<Scorer> parts =
        data.rows().collect(new Scoring(data.family(), data.classes().size(), model));
    for (Scorer part : parts.subList(1, parts.size())) {
      parts.get(0).merge(part, false);
    }
    return parts.get(0);
  }

  /** Returns the scores of a model on all rows of data that have its family and classes. */
  public static Scores scores(Dataset data, Model model) {
    if (data.rows().features() != model.schema().featureCount()) {
      throw new InvalidInputException(
          "The model has "
              + model.schema().featureCount()
              + " features, not "
              + data.rows().features()
              + ".");
    }
    double[][] coefficients = new double[model.outputs()][];
    double[] intercepts = new double[model.outputs()];
    Arrays.setAll(coefficients, model::coefficients);
    Arrays.setAll(intercepts, model::intercept);
    return of(data, Coefficients.of(coefficients, intercepts)).scores().orElseThrow();
  }

  /** Returns the class that some probabilities predict: one for each class, or the positive's. */
  public static int predictedClass(double[] probabilities, double threshold) {
    if (probabilities.length == 1) {
      return probabilities[0] > threshold ? 1 : 0;
    }
    int best = 0;
    for (int k = 1; k < probabilities.length; k++) {
      best = probabilities[k] > probabilities[best] ? k : best;
    }
    return best;
  }

  /** Counts some rows, all of a weight above 0, and returns this scorer. */
  public final Scorer add(Batch batch) {
    Targets rows = batch.rows();
    loss += batch.loss(family);
    for (int i = 0; i < batch.size(); i++) {
      double[] outputs = batch.outputs(i);
      total += rows.weights()[i];
      add(
          outputs,
          family.predict(outputs, rows.exposures()[i]),
          rows.values()[i],
          rows.weights()[i]);
    }
    return this;
  }

  /** Counts a row, whose weight is already in the total. */
  abstract void add(double[] outputs, double[] prediction, double target, double weight);

  /**
   * Counts the rows of another scorer of the same kind.
   *
   * @param otherModel whether another model predicted them, as in another fold
   */
  public final void merge(Scorer other, boolean otherModel) {
    if (other.total > 0) {
      total += other.total;
      loss += other.loss;
      absorb(other, otherModel);
    }
  }

  abstract void absorb(Scorer other, boolean otherModel);

  /** Returns the scores so far, if any row had weight. */
  public final Optional<Scores> scores() {
    if (total == 0) {
      return Optional.empty();
    }
    List<Figure> figures = new ArrayList<>(List.of(family.score(loss / total)));
    for (Figure figure : figures()) {
      if (!figure.key().equals(figures.get(0).key()) && !Double.isNaN((Double) figure.value())) {
        figures.add(figure);
      }
    }
    return Optional.of(new Scores(figures, confusion(), chart()));
  }

  final double total() {
    return total;
  }

  abstract List<Figure> figures();

  abstract List<List<Double>> confusion();

  abstract Chart chart();

  private record Scoring(Family family, int classes, Coefficients model)
      implements Backend.Task<Scorer> {
    @Override
    public Scorer apply(Block block) {
      return of(family, classes, 0.5).add(Batch.of(block, classes, model));
    }
  }
}
