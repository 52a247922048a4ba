package org.freefista.spark.internal.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.freefista.core.job.Totals;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.option.Options;
import org.freefista.logistic.LogisticModel;
import org.freefista.spark.internal.data.Blocks;
import org.freefista.spark.internal.fit.Study;
import org.jspecify.annotations.Nullable;

/** The result of a submission, by the field names of {@code free-fista solve logistic --json}. */
final class Figures {
  private Figures() {}

  static Map<String, @Nullable Object> of(
      Study study, Blocks blocks, double seconds, Options options) {
    Totals totals = study.totals();
    LogisticModel model = study.fit().model();
    Map<String, @Nullable Object> figures = new LinkedHashMap<>();
    figures.put("problem", "logistic");
    figures.put("method", options.get(Flags.METHOD));
    putResult(totals, figures);
    figures.put("message", totals.message());
    figures.put("iterations", totals.work().iterations());
    figures.put("trials", totals.work().trials());
    figures.put("restarts", totals.work().restarts());
    figures.put("jobs", blocks.jobs());
    figures.put("seconds", seconds);
    figures.put("kernels", Kernels.best().isVector() ? "vector" : "scalar");
    figures.put("rows", blocks.census().rows());
    figures.put("features", model.schema().featureCount());
    figures.put("positive_class", model.schema().positive());
    figures.put("negative_class", model.schema().negative());
    figures.put("l1_max", study.fit().l1Max());
    putPoint(study, study.chosen(), figures);
    figures.put("intercept", model.intercept());
    if (study.path().size() > 1) {
      figures.put(
          "path",
          IntStream.range(0, study.path().size()).mapToObj(point -> point(study, point)).toList());
    }
    figures.put("settings", options.values());
    return figures;
  }

  private static Map<String, @Nullable Object> point(Study study, int point) {
    Map<String, @Nullable Object> figures = new LinkedHashMap<>();
    putPoint(study, point, figures);
    putResult(study.path().get(point).totals(), figures);
    return figures;
  }

  private static void putPoint(Study study, int point, Map<String, @Nullable Object> figures) {
    figures.put("l1", study.path().get(point).l1());
    figures.put("nonzeros", study.path().get(point).model().support().length);
    if (study.heldOutLosses().length > 0) {
      figures.put("held_out_log_loss", study.heldOutLosses()[point]);
    }
  }

  private static void putResult(Totals totals, Map<String, @Nullable Object> figures) {
    figures.put("status", totals.status().label());
    figures.put("objective", finite(totals.objective()));
    figures.put("gap", finite(totals.gap().orElse(Double.NaN)));
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
