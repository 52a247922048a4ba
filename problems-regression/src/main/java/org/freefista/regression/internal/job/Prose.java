package org.freefista.regression.internal.job;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.freefista.core.Loggers;
import org.freefista.core.job.Figure;
import org.freefista.regression.fit.Objective;
import org.freefista.regression.model.Model;
import org.freefista.tables.Cell;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;

/** What a fit found and what it assumed, in sentences. */
final class Prose {
  /** An R² above this is rare unless the label can be computed from some columns. */
  private static final double TOO_GOOD = 0.999;

  /** Features with less than this share of the largest effect are not suspected of that. */
  private static final double MINOR = 0.05;

  private Prose() {}

  static String headline(Findings findings) {
    Model model = findings.model();
    String label =
        model
            .schema()
            .column(Role.LABEL)
            .map(column -> Cell.quoted(column.name()))
            .orElse("the label");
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
        + model.support().length
        + " of "
        + model.schema().featureCount()
        + " features, with "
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

  /** Warns if held-out labels are predicted so well that some columns seem to add up to them. */
  static void warnOfLeak(Findings findings) {
    if (findings.study().isPresent() && findings.scores().get("r2") > TOO_GOOD) {
      List<String> names = findings.model().schema().featureNames();
      List<String> suspects = new ArrayList<>();
      for (Findings.Term term : findings.terms()) {
        if (Math.abs(term.effect()) >= MINOR * Math.abs(findings.terms().get(0).effect())) {
          suspects.add(names.get(term.feature()));
        }
      }
      Loggers.of(Prose.class)
          .warn(
              "The label follows almost exactly from {}. If that is not known before the label is,"
                  + " leave it out with --ignore.",
              Cell.listed(suspects));
    }
  }

  private static String rounded(double value) {
    if (!Double.isFinite(value) || value == 0) {
      return Double.toString(value);
    }
    BigDecimal digits = new BigDecimal(value).round(new MathContext(3));
    if (Math.abs(value) < 1e-5 || Math.abs(value) > 1e12) {
      return digits.toString().toLowerCase(Locale.ROOT);
    }
    StringBuilder text = new StringBuilder(digits.toPlainString());
    for (int at = text.length() - 3; value >= 1000 && at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }
}
