package org.freefista.logistic.internal;

import java.util.ArrayList;
import java.util.List;
import org.freefista.core.job.Figure;
import org.freefista.logistic.Scores;

/** Scores as figures of a summary. */
final class ScoreFigures {
  private ScoreFigures() {}

  /** Returns the figures, with prefixes on their keys and labels. One class alone has no AUC. */
  static List<Figure> of(String key, String label, Scores scores) {
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Figure(
            key + "log_loss", label.isEmpty() ? "Log loss" : label + "log loss", scores.logLoss()));
    if (!Double.isNaN(scores.auc())) {
      figures.add(new Figure(key + "auc", label + "AUC", scores.auc()));
    }
    figures.add(
        new Figure(
            key + "accuracy",
            label.isEmpty() ? "Accuracy" : label + "accuracy",
            scores.accuracy()));
    return figures;
  }
}
