package org.freefista.regression.internal.job;

import java.util.ArrayList;
import java.util.List;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Listing;
import org.freefista.regression.fit.Scores;

/** Scores as the figures and tables of a summary. */
final class ScoreFigures {
  /** A confusion table of more classes is too wide for a terminal. */
  private static final int MOST_SHOWN = 12;

  private ScoreFigures() {}

  /** Returns the figures, with a word such as "held-out", or none, before their keys and labels. */
  static List<Figure> of(String kind, Scores scores) {
    String key = kind.isEmpty() ? "" : kind.replace('-', '_') + "_";
    List<Figure> figures = new ArrayList<>();
    for (Figure figure : scores.figures()) {
      figures.add(new Figure(key + figure.key(), title(kind, figure.label()), figure.value()));
    }
    if (!scores.confusion().isEmpty()) {
      figures.add(new Figure(key + "confusion", "", scores.confusion()));
    }
    return figures;
  }

  static Listing confusion(String kind, Scores scores, List<String> classes) {
    List<String> header = new ArrayList<>(List.of("true \\ predicted"));
    header.addAll(classes);
    List<List<?>> rows = new ArrayList<>();
    for (List<Double> weights : scores.confusion()) {
      List<Object> row = new ArrayList<>(List.of(classes.get(rows.size())));
      for (double weight : weights) {
        row.add(weight == (long) weight ? (Object) (long) weight : (Object) weight);
      }
      rows.add(row);
    }
    int shown = classes.size() <= MOST_SHOWN ? classes.size() : 0;
    return new Listing(title(kind, "confusion"), header, rows, shown);
  }

  static String title(String kind, String label) {
    String words = (kind + " " + label).strip();
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
