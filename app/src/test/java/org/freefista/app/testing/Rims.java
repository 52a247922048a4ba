package org.freefista.app.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.freefista.core.option.Options;
import org.freefista.core.spi.ExperimentProvider;

/** An experiment of two comparisons, the second with too small a budget. */
public final class Rims implements ExperimentProvider {
  @Override
  public String name() {
    return "rims";
  }

  @Override
  public String description() {
    return "Two bowls.";
  }

  @Override
  public List<Comparison> plan(Options options, Path folder) {
    return List.of(
        new Comparison(
            "Round",
            "Generated.",
            "bowl",
            Map.of("flatness", "0.5"),
            List.of("free-fista", "fista")),
        new Comparison(
            "Flat", "Generated too.", "bowl", Map.of("max-iterations", "3"), List.of("fista")));
  }
}
