package org.freefista.regression.fit;

import java.util.List;
import org.freefista.core.job.Chart;
import org.freefista.core.job.Figure;

/**
 * How well a model predicts some rows, each counted by its weight.
 *
 * @param figures the family's own score first. Then, for numbers, {@code rmse}, {@code r2} and
 *     {@code mae}; for classes {@code auc}, if there are two, and {@code accuracy}. One that the
 *     rows leave undefined is absent
 * @param confusion for each true class, the weight predicted as each class; empty for numbers
 * @param chart the residuals of a sample of the rows, or the calibration of the probabilities
 */
public record Scores(List<Figure> figures, List<List<Double>> confusion, Chart chart) {
  /** Keeps unmodifiable copies of the lists. */
  public Scores {
    figures = List.copyOf(figures);
    confusion = List.copyOf(confusion);
  }

  /** Returns the score with a key, such as {@code rmse} or {@code log_loss}, or else NaN. */
  public double get(String key) {
    for (Figure figure : figures) {
      if (figure.key().equals(key) && figure.value() instanceof Number number) {
        return number.doubleValue();
      }
    }
    return Double.NaN;
  }
}
