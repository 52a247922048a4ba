package org.freefista.poisson.internal.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.core.job.Job;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.ProblemProvider;

/** Offers the problem {@code poisson}. */
public final class PoissonProvider implements ProblemProvider {
  @Override
  public String name() {
    return "poisson";
  }

  @Override
  public String description() {
    return "Finds the molecules in a microscope's frames: a table of them, and a sharp image.";
  }

  @Override
  public List<Option<?>> options() {
    return PoissonOptions.all();
  }

  @Override
  public Job load(Options options) {
    return PoissonJob.open(options);
  }

  @Override
  public Optional<Map<String, String>> demo(Path folder) {
    return Optional.of(Demo.write(folder));
  }
}
