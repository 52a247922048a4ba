package org.freefista.logistic.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.core.job.Job;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.ProblemProvider;
import org.freefista.logistic.family.LogisticFamily;
import org.freefista.regression.internal.job.Defaults;
import org.freefista.regression.internal.job.Input;
import org.freefista.regression.internal.job.RegressionJob;
import org.freefista.regression.internal.job.Request;

/** The problem {@code logistic}: regression of two classes, with the file taken literally. */
public final class LogisticProvider implements ProblemProvider {
  @Override
  public String name() {
    return "logistic";
  }

  @Override
  public String description() {
    return "Sparse logistic regression on a LIBSVM or CSV file, with paths and cross-validation.";
  }

  @Override
  public List<Option<?>> options() {
    return Request.options(Defaults.LITERAL, List.of());
  }

  @Override
  public Job load(Options options) {
    Request request = new Request(Defaults.LITERAL, options, List.of(new LogisticFamily()));
    return new RegressionJob(request, Input.read(request));
  }

  @Override
  public Optional<Map<String, String>> demo(Path folder) {
    Path training = folder.resolve("patients.csv");
    DemoData.write(training, 1000, 1);
    DemoData.write(folder.resolve("new-patients.csv"), 250, 2);
    Map<String, String> options = new LinkedHashMap<>();
    options.put("data", training.toString());
    options.put("label", "outcome");
    options.put("standardize", "true");
    options.put("out", folder.resolve("model.json").toString());
    return Optional.of(options);
  }
}
