package org.freefista.regression.internal.job;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.core.job.Job;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.Extensible;
import org.freefista.core.spi.ProblemProvider;
import org.freefista.regression.family.Family;

/** The problem {@code regression}. */
public final class RegressionProvider implements ProblemProvider, Extensible {
  private final Catalog catalog;

  /** Makes the problem for the families that lie beside this library. */
  public RegressionProvider() {
    this(Catalog.discover());
  }

  private RegressionProvider(Catalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public Class<Family> extensionKind() {
    return Family.class;
  }

  @Override
  public RegressionProvider within(Catalog other) {
    return new RegressionProvider(other);
  }

  @Override
  public Optional<Family> chosenExtension(Options options) {
    return options.find(Flags.FAMILY).map(name -> catalog.get(Family.class, name));
  }

  @Override
  public String name() {
    return "regression";
  }

  @Override
  public String description() {
    return "Predicts a column of a table by a sparse linear, logistic, multinomial or Poisson"
        + " model.";
  }

  @Override
  public List<Option<?>> options() {
    return Request.options(Defaults.ANALYST, catalog.all(Family.class));
  }

  @Override
  public Job load(Options options) {
    Request request = new Request(Defaults.ANALYST, options, catalog.all(Family.class));
    return new RegressionJob(request, Input.read(request));
  }

  @Override
  public Optional<Map<String, String>> demo(Path folder) {
    Path training = folder.resolve("houses.csv");
    Houses.write(training, 600, 1);
    Houses.write(folder.resolve("new-houses.csv"), 150, 2);
    Map<String, String> options = new LinkedHashMap<>();
    options.put("data", training.toString());
    options.put("label", "price");
    options.put("ignore", "reference");
    options.put("out", folder.resolve("model.json").toString());
    options.put("coefficients", folder.resolve("coefficients.csv").toString());
    return Optional.of(options);
  }
}
