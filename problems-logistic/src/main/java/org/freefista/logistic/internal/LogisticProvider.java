package org.freefista.logistic.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.core.job.Job;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.ProblemProvider;

/** The problem {@code logistic}. */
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
    List<Option<?>> options = new ArrayList<>(ObjectiveOptions.all());
    options.addAll(
        List.of(
            LogisticJob.PATH, LogisticJob.FOLDS, LogisticJob.ONE_STANDARD_ERROR, LogisticJob.OUT));
    List<Option<?>> reading = ReadingOptions.forFitting();
    // Help shows the file and its label first, and the rarely needed options of reading last.
    options.addAll(0, reading.subList(0, 2));
    options.addAll(reading.subList(2, reading.size()));
    return List.copyOf(options);
  }

  @Override
  public Job load(Options options) {
    return new LogisticJob(options);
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
