package org.freefista.logistic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.freefista.core.job.Chart;
import org.freefista.logistic.CrossValidation;
import org.freefista.logistic.LogisticFit;

/** The charts of a path. */
final class PathCharts {
  private static final Chart.Axis L1 = new Chart.Axis("l1", true);

  /** More curves than this hide each other and swell the report. */
  private static final int MOST_CURVES = 40;

  private PathCharts() {}

  /** Plots the named features, and without names those that enter first. */
  static Chart coefficients(
      List<LogisticFit> path, LogisticFit chosen, double[] deviations, List<Integer> named) {
    Set<Integer> shown = new LinkedHashSet<>(named);
    path.stream()
        .flatMapToInt(fit -> Arrays.stream(fit.model().support()))
        .takeWhile(feature -> shown.size() < MOST_CURVES)
        .forEach(shown::add);
    List<String> names = chosen.model().schema().featureNames();
    List<Chart.Line> lines = new ArrayList<>();
    for (int feature : shown) {
      double[] effects =
          path.stream()
              .mapToDouble(fit -> fit.model().coefficient(feature) * deviations[feature])
              .toArray();
      lines.add(
          new Chart.Line(
              named.contains(feature) ? names.get(feature) : "", penalties(path), effects));
    }
    return new Chart(
        "Coefficient path",
        L1,
        new Chart.Axis("coefficient × standard deviation", false),
        lines,
        Map.of("model", chosen.l1()));
  }

  static Chart curve(CrossValidation validation) {
    List<Chart.Line> lines =
        List.of(
            band("mean over the folds", validation, 0),
            band("", validation, 1),
            band("", validation, -1));
    return new Chart(
        "Cross-validation, with one standard error on each side",
        L1,
        new Chart.Axis("held-out log loss", false),
        lines,
        Map.of("model", validation.fit().l1()));
  }

  private static Chart.Line band(String label, CrossValidation validation, int errors) {
    double[] losses =
        validation.curve().stream()
            .mapToDouble(point -> point.logLoss() + errors * point.standardError())
            .toArray();
    return new Chart.Line(label, penalties(validation.path()), losses);
  }

  private static double[] penalties(List<LogisticFit> path) {
    return path.stream().mapToDouble(LogisticFit::l1).toArray();
  }
}
