package org.freefista.logistic.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.core.job.Chart;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Outcome;
import org.freefista.core.job.Totals;
import org.freefista.logistic.CrossValidation;
import org.freefista.logistic.LogisticData;
import org.freefista.logistic.LogisticFit;
import org.freefista.logistic.LogisticModel;
import org.freefista.logistic.LogisticObjective;
import org.jspecify.annotations.Nullable;

/** The figures, charts and model file of a fit, a path or a cross-validation. */
final class LogisticOutcome implements Outcome {
  private static final int LARGEST = 10;

  private final LogisticData data;
  private final LogisticObjective objective;
  private final List<LogisticFit> path;
  private final @Nullable CrossValidation validation;
  private final Optional<Path> out;
  private final LogisticFit fit;

  LogisticOutcome(
      LogisticData data,
      LogisticObjective objective,
      List<LogisticFit> path,
      @Nullable CrossValidation validation,
      Optional<Path> out) {
    this.data = data;
    this.objective = objective;
    this.path = path;
    this.validation = validation;
    this.out = out;
    fit = validation == null ? path.get(path.size() - 1) : validation.fit();
  }

  @Override
  public Totals totals() {
    return validation == null ? PathTotals.of(fit, path) : validation.totals();
  }

  @Override
  public List<Figure> figures() {
    LogisticModel model = fit.model();
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure("rows", "Rows", data.rows()));
    figures.add(new Figure("features", "Features", data.schema().featureCount()));
    figures.add(new Figure("positive_class", "Positive class", data.schema().positive()));
    figures.add(new Figure("negative_class", "Negative class", data.schema().negative()));

    figures.add(new Figure("l1", "l1", fit.l1()));
    figures.add(new Figure("l1_max", "l1_max", fit.l1Max()));
    figures.add(new Figure("l2", "l2", objective.l2()));
    figures.add(new Figure("nonzeros", "Non-zero coefficients", model.support().length));
    figures.add(new Figure("intercept", "Intercept", model.intercept()));
    if (validation == null) {
      figures.addAll(ScoreFigures.of("training_", "Training ", model.score(data)));
    } else {
      figures.add(new Figure("folds", "Folds", validation.folds()));
      figures.addAll(ScoreFigures.of("held_out_", "Held-out ", validation.heldOut()));
    }
    figures.add(new Figure("largest_coefficients", "Largest coefficients", coefficientTable()));
    if (path.size() > 1) {
      figures.add(new Figure("path", "Path", pathTable()));
    }
    return figures;
  }

  @Override
  public List<Chart> charts() {
    if (path.size() < 2) {
      return List.of();
    }
    double[] deviations = data.standardDeviations();
    Chart coefficients = PathCharts.coefficients(path, fit, deviations, largest(deviations));
    return validation == null
        ? List.of(coefficients)
        : List.of(coefficients, PathCharts.curve(validation));
  }

  @Override
  public void save() {
    out.ifPresent(fit.model()::save);
  }

  private List<Map<String, Object>> pathTable() {
    List<Map<String, Object>> table = new ArrayList<>();
    for (int point = 0; point < path.size(); point++) {
      LogisticFit at = path.get(point);
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("l1", at.l1());
      row.put("nonzeros", at.model().support().length);
      row.put("objective", at.totals().objective());
      at.totals().gap().ifPresent(gap -> row.put("gap", gap));
      row.put("status", at.totals().status().label());
      if (validation != null) {
        row.put("held_out_log_loss", validation.curve().get(point).logLoss());
        row.put("standard_error", validation.curve().get(point).standardError());
      }
      table.add(row);
    }
    return table;
  }

  private List<Map<String, Object>> coefficientTable() {
    double[] deviations = data.standardDeviations();
    List<String> names = data.schema().featureNames();
    List<Map<String, Object>> table = new ArrayList<>();
    for (int feature : largest(deviations)) {
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("feature", names.get(feature));
      row.put("coefficient", fit.model().coefficient(feature));
      row.put("standardized", fit.model().coefficient(feature) * deviations[feature]);
      table.add(row);
    }
    return table;
  }

  /** Ranks by the effect of one standard deviation, which does not depend on a column's unit. */
  private List<Integer> largest(double[] deviations) {
    List<Integer> features = new ArrayList<>();
    for (int feature : fit.model().support()) {
      features.add(feature);
    }
    features.sort(
        Comparator.comparingDouble(j -> -Math.abs(fit.model().coefficient(j) * deviations[j])));
    return features.subList(0, Math.min(LARGEST, features.size()));
  }
}
