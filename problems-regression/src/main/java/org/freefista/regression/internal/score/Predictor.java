package org.freefista.regression.internal.score;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.freefista.core.InvalidInputException;
import org.freefista.core.kernel.Kernels;
import org.freefista.regression.family.Targets;
import org.freefista.regression.fit.Scores;
import org.freefista.regression.model.Model;

/** Predicts rows one by one, and scores those that have a label, in bounded memory. */
public final class Predictor {
  private static final int BATCH = 1024;

  private final Model model;
  private final Scorer scorer;
  private final double[][] coefficients;
  private final double[] outputs;
  private double exposure = 1;

  /** Rows that wait to be scored together: a target, a weight, an exposure and the outputs. */
  private final double[][] waiting;

  private int count;

  /**
   * Begins with no rows.
   *
   * @param threshold the probability above which the positive one of two classes is predicted
   */
  public Predictor(Model model, double threshold) {
    this.model = model;
    scorer = Scorer.of(model.family(), model.classes().size(), threshold);
    coefficients = new double[model.outputs()][];
    Arrays.setAll(coefficients, model::coefficients);
    outputs = new double[model.outputs()];
    waiting = new double[3 + outputs.length][BATCH];
  }

  /**
   * Returns the family's prediction for a row.
   *
   * @param dot gives the sum of the row's features times some coefficients
   * @throws InvalidInputException if the prediction overflows
   */
  public double[] predict(ToDoubleFunction<double[]> dot, double rowExposure, long line) {
    exposure = rowExposure;
    for (int k = 0; k < outputs.length; k++) {
      outputs[k] = dot.applyAsDouble(coefficients[k]) + model.intercept(k);
    }
    double[] prediction = model.family().predict(outputs, exposure);
    if (!Double.isFinite(Kernels.plain().sumAbs(outputs) + Kernels.plain().sumAbs(prediction))) {
      throw new InvalidInputException(
          "The row on line "
              + line
              + " has values so large that its prediction overflows. Mend or remove it.");
    }
    return prediction;
  }

  /** Scores the row that was predicted last. */
  public void score(double target, double weight) {
    if (weight > 0) {
      waiting[0][count] = target;
      waiting[1][count] = weight;
      waiting[2][count] = exposure;
      for (int k = 0; k < outputs.length; k++) {
        waiting[3 + k][count] = outputs[k];
      }
      if (++count == BATCH) {
        flush();
      }
    }
  }

  /** Returns the scores so far, if any row was scored. */
  public Optional<Scores> scores() {
    flush();
    return scorer.scores();
  }

  private void flush() {
    double[] all = new double[outputs.length * count];
    for (int k = 0; k < outputs.length; k++) {
      System.arraycopy(waiting[3 + k], 0, all, k * count, count);
    }
    Targets rows =
        new Targets(
            Arrays.copyOf(waiting[0], count),
            Arrays.copyOf(waiting[1], count),
            Arrays.copyOf(waiting[2], count),
            model.classes().size());
    scorer.add(new Batch(rows, all));
    count = 0;
  }
}
