package org.freefista.regression.internal.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.freefista.core.job.Chart;
import org.freefista.regression.fit.Fit;
import org.freefista.regression.model.Model;

/** The charts of a fit and of its path. */
final class Charts {
  private static final Chart.Axis L1 = new Chart.Axis("l1", true);
  private static final int NAMED_CURVES = 10;

  /** More curves than this hide each other and swell the report. */
  private static final int MOST_CURVES = 40;

  private Charts() {}

  static List<Chart> of(Findings findings) {
    Chart own = findings.scores().chart();
    String title = ScoreFigures.title(findings.scored(), own.title().toLowerCase(Locale.ROOT));
    List<Chart> charts = new ArrayList<>();
    if (findings.path().size() > 1) {
      double[] penalties = findings.path().stream().mapToDouble(Fit::l1).toArray();
      charts.add(coefficients(findings, penalties));
      findings.study().ifPresent(study -> charts.add(curve(findings, penalties)));
    }
    charts.add(new Chart(title, own.x(), own.y(), own.lines(), own.marks()));
    return charts;
  }

  /** Plots the largest terms, and without names those that enter first. */
  private static Chart coefficients(Findings findings, double[] penalties) {
    Model model = findings.model();
    List<String> names = model.schema().featureNames();
    Map<List<Integer>, String> shown = new LinkedHashMap<>();
    for (Findings.Term term : findings.terms().stream().limit(NAMED_CURVES).toList()) {
      String of = model.outputs() > 1 ? " (" + model.classes().get(term.output()) + ")" : "";
      shown.put(List.of(term.output(), term.feature()), names.get(term.feature()) + of);
    }
    findings.path().stream()
        .flatMap(fit -> findings.terms(fit.model()).stream())
        .takeWhile(term -> shown.size() < MOST_CURVES)
        .forEach(term -> shown.putIfAbsent(List.of(term.output(), term.feature()), ""));
    List<Chart.Line> lines = new ArrayList<>();
    shown.forEach(
        (term, name) -> {
          double deviation = findings.moments().deviation(term.get(1));
          double[] effects =
              findings.path().stream()
                  .mapToDouble(fit -> fit.model().coefficient(term.get(0), term.get(1)) * deviation)
                  .toArray();
          lines.add(new Chart.Line(name, penalties, effects));
        });
    return new Chart(
        "Coefficient path",
        L1,
        new Chart.Axis("coefficient × standard deviation", false),
        lines,
        Map.of("model", findings.fit().l1()));
  }

  private static Chart curve(Findings findings, double[] penalties) {
    List<Chart.Line> lines = new ArrayList<>();
    for (int errors : new int[] {0, 1, -1}) {
      double[] scores = new double[penalties.length];
      Arrays.setAll(scores, point -> findings.heldOut(point, errors));
      lines.add(new Chart.Line(errors == 0 ? "mean over the folds" : "", penalties, scores));
    }
    return new Chart(
        "Cross-validation, with one standard error on each side",
        L1,
        new Chart.Axis("held-out " + findings.scores().figures().get(0).label(), false),
        lines,
        Map.of("model", findings.fit().l1()));
  }
}
