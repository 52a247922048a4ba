package org.freefista.regression.internal.job;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.freefista.core.job.Figure;
import org.freefista.regression.fit.Objective;
import org.freefista.regression.model.Model;
import org.freefista.tables.Cell;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;

/** What a fit found and what it assumed, in sentences. */
final class Prose {
  private Prose() {}

  static String headline(Findings findings) {
    Model model = findings.model();
    String label =
        model
            .schema()
            .column(Role.LABEL)
            .map(column -> Cell.quoted(column.name()))
            .orElse("the label");
    int features = model.schema().featureCount();
    List<Figure> scores = findings.scores().figures();
    List<String> best = new ArrayList<>();
    for (Figure figure : scores) {
      if (best.isEmpty() || Set.of("r2", "auc", "accuracy").contains(figure.key())) {
        best.add(figure.label() + " " + rounded(((Number) figure.value()).doubleValue()));
      }
    }
    return "The "
        + model.family().name()
        + " model predicts "
        + label
        + " from "
        + grouped(Integer.toString(model.support().length))
        + " of "
        + grouped(Integer.toString(features))
        + (features == 1 ? " feature, with " : " features, with ")
        + findings.scored()
        + " "
        + String.join(", ", best.subList(0, Math.max(1, best.size() - 1)))
        + (best.size() > 1 ? " and " + best.get(best.size() - 1) : "")
        + ".";
  }

  static List<String> remarks(Findings findings, boolean chosen) {
    Objective objective = findings.objective();
    List<String> remarks = new ArrayList<>();
    String penalty =
        objective.isStandardized()
            ? "The penalty treats the features as standardised; coefficients are in the file's"
                + " units."
            : "The features are penalised in their own units.";
    remarks.add(
        chosen
            ? penalty
                + " "
                + findings.study().orElseThrow().folds()
                + "-fold cross-validation chose l1."
            : penalty);
    if (objective.hasBalancedClasses()) {
      remarks.add("Each class counts the same, also in the scores and the probabilities.");
    }
    Schema schema = findings.model().schema();
    List<String> names = schema.featureNames();
    List<String> constant = new ArrayList<>();
    for (int j = 0; !schema.columns().isEmpty() && j < names.size(); j++) {
      if (objective.hasIntercept() && findings.moments().deviation(j) == 0) {
        constant.add(names.get(j));
      }
    }
    if (!constant.isEmpty()) {
      remarks.add("Constant, and so of no effect: " + Cell.listed(constant) + ".");
    }
    if (chosen && findings.terms().isEmpty()) {
      remarks.add("No feature improves on a constant prediction for held-out rows.");
    }
    return remarks;
  }

  private static String rounded(double value) {
    if (!Double.isFinite(value) || value == 0) {
      return Double.toString(value);
    }
    BigDecimal digits = new BigDecimal(value).round(new MathContext(3));
    if (Math.abs(value) < 1e-5 || Math.abs(value) > 1e12) {
      return digits.toString().toLowerCase(Locale.ROOT);
    }
    return value >= 1000 ? grouped(digits.toPlainString()) : digits.toPlainString();
  }

  private static String grouped(String wholeNumber) {
    StringBuilder text = new StringBuilder(wholeNumber);
    for (int at = text.length() - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }
}
