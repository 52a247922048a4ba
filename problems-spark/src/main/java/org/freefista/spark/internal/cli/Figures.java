package org.freefista.spark.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freefista.core.Status;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Outcome;
import org.freefista.core.job.Totals;
import org.freefista.core.kernel.Kernels;
import org.freefista.regression.internal.job.Defaults;
import org.jspecify.annotations.Nullable;

/** The result of a submission, by the field names of {@code free-fista solve --json}. */
final class Figures {
  private Figures() {}

  static Map<String, @Nullable Object> of(Flags flags, Outcome outcome, double seconds, int jobs) {
    Totals totals = outcome.totals();
    Map<String, @Nullable Object> figures = new LinkedHashMap<>();
    figures.put("problem", flags.defaults() == Defaults.LITERAL ? "logistic" : "regression");
    figures.put("method", flags.options().get(Flags.METHOD));
    figures.put("status", totals.status().label());
    figures.put("objective", totals.objective());
    figures.put("gap", totals.gap().orElse(Double.NaN));
    figures.put("proven", totals.status() == Status.CONVERGED && totals.gap().isPresent());
    figures.put("message", totals.message());
    figures.put("iterations", totals.work().iterations());
    figures.put("trials", totals.work().trials());
    figures.put("restarts", totals.work().restarts());
    figures.put("jobs", jobs);
    figures.put("seconds", seconds);
    figures.put("kernels", Kernels.best().isVector() ? "vector" : "scalar");
    for (Figure figure : outcome.figures()) {
      figures.put(figure.key(), figure.value());
    }
    figures.put("settings", flags.options().values());
    figures.replaceAll((name, value) -> finite(value));
    return figures;
  }

  /** JSON has no NaN and no infinity. */
  private static @Nullable Object finite(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Figures::finite).toList();
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, inner) -> copy.put(key, finite(inner)));
      return copy;
    }
    return value instanceof Double number && !Double.isFinite(number) ? null : value;
  }
}
