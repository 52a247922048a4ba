package org.freefista.spark;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructType;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Loggers;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Totals;
import org.freefista.regression.family.Family;
import org.freefista.regression.fit.Fit;
import org.freefista.regression.fit.Objective;
import org.freefista.regression.internal.engine.Engine;
import org.freefista.solvers.FreeFista;
import org.freefista.spark.internal.Families;
import org.freefista.spark.internal.data.Driver;
import org.freefista.spark.internal.data.Jobs;
import org.freefista.spark.internal.input.FrameRows;
import org.freefista.spark.internal.input.Names;

/** Hands an estimator's parameters and rows to the engine. */
final class Training {
  private Training() {}

  /** Fills a blank model. The name of the exposures' column may be empty. */
  static <M extends FistaModel<M>> M fit(
      FistaEstimator<?, M> estimator,
      Family family,
      String exposures,
      Dataset<?> dataset,
      M blank) {
    estimator.transformSchema(dataset.schema());
    Objective objective = estimator.objective();
    DoubleStream.Builder history = DoubleStream.builder();
    Engine engine =
        new Engine(
            JobContext.of(
                FreeFista.builder()
                    .catalog(Families.catalog())
                    .method(estimator.getMethod())
                    .build(),
                SolveSettings.defaults()
                    .withTolerance(estimator.getTol())
                    .withMaxIterations(estimator.getMaxIter())
                    .withMaxSeconds(estimator.getMaxSeconds())
                    .withListener(event -> history.add(event.bestObjective()))));
    Driver driver =
        new Driver(
            estimator.isSet(estimator.driverBytes())
                ? estimator.getDriverBytes()
                : Driver.defaultBytes(),
            estimator.getMethod().equals("auto"));
    Dataset<?> rows =
        dataset.select(
            Names.column(estimator.getFeaturesCol()),
            Names.numbers(estimator.getLabelCol()),
            Names.numbers(Outputs.weights(estimator)),
            Names.numbers(exposures));
    Fit fit;
    try (Jobs jobs = new Jobs(dataset.sparkSession().sparkContext())) {
      fit = engine.fit(FrameRows.read(jobs, driver, rows, family), objective);
    }
    M model = estimator.copyValues(blank.setParent(estimator), ParamMap.empty());
    FistaModel<M> filled = model;
    filled.fill(
        fit.model(),
        new FistaModel.Origin(
            fit.totals(), dataset, filledIn(history.add(fit.totals().objective()))));
    warn(model, fit.totals());
    return model;
  }

  /** The solver knows no F while it fits the intercepts, so those iterations take the first. */
  private static double[] filledIn(DoubleStream.Builder objectives) {
    double[] history = objectives.build().toArray();
    for (int k = history.length - 2; k >= 0; k--) {
      history[k] = Double.isFinite(history[k]) ? history[k] : history[k + 1];
    }
    return history;
  }

  private static void warn(FistaModel<?> model, Totals totals) {
    if (totals.status() != Status.CONVERGED) {
      Loggers.of(model.parent().getClass())
          .warn("The fit ended as {}. {}", totals.status().label(), totals.message());
    }
    if (!Outputs.areIndices(model.labels()) && !model.isSet(model.indexLabels())) {
      Loggers.of(model.parent().getClass())
          .warn(
              "The classes are {}, but Spark's evaluators know only 0, 1 and so on. Call"
                  + " setIndexLabels(true) before you hand one this model's output. Its summary,"
                  + " CrossValidator and TrainValidationSplit need no such call.",
              Arrays.toString(model.labels()));
    }
  }

  static StructType transformSchema(
      FistaEstimator<?, ?> estimator, Family family, String exposures, StructType schema) {
    if (!exposures.isEmpty() && !family.takesExposure()) {
      throw new InvalidInputException(
          "The family " + family.name() + " takes no exposure. Clear exposureCol.");
    }
    Outputs.require(schema, estimator.getLabelCol(), "numbers", NumericType.class::isInstance);
    Outputs.requireNumbers(schema, Outputs.weights(estimator));
    Outputs.requireNumbers(schema, exposures);
    return Outputs.append(
        estimator,
        schema,
        family.label() != Family.Label.NUMBER,
        family.label() == Family.Label.TWO_CLASSES ? 2 : 0,
        estimator.getIndexLabels());
  }
}
