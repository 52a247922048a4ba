package org.freefista.logistic.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.freefista.core.job.OutputFile;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.ExperimentProvider;

/** The paper's table: the time to a gradient mapping of 1e-5 on dorothea. */
public final class DorotheaExperiment implements ExperimentProvider {
  private static final Option<Path> DATA =
      Option.inputFile(
          "dorothea",
          "The dorothea training set in LIBSVM form; without it, data of its shape are generated.");
  private static final double L2 = 0.9097;
  private static final int SECONDS_ON_GIVEN = 60;
  private static final int SECONDS_ON_GENERATED = 10;
  private static final int ROWS = 800;
  private static final int FEATURES = 100_000;

  /** As in dorothea, a tenth of the rows are positive and about 0.9% of the entries are 1. */
  private static final double POSITIVE_SHARE = 0.1;

  private static final double DENSITY = 0.009;

  /** The first features are this much more frequent in positive rows. */
  private static final double LIFT = 10;

  private static final int INFORMATIVE = 200;

  @Override
  public String name() {
    return "logistic-dorothea";
  }

  @Override
  public String description() {
    return "The paper's table of times on dorothea, or on generated data of its shape.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(DATA);
  }

  @Override
  public List<Comparison> plan(Options options, Path folder) {
    boolean given = options.isGiven(DATA);
    Path data = options.find(DATA).orElse(folder.resolve("generated.svm"));
    if (!given) {
      OutputFile.write(data, DorotheaExperiment::generate);
    }
    String origin =
        given
            ? "The data are " + data.getFileName() + "."
            : "The data are generated, not the paper's: 800 rows of 100,000 sparse binary features."
                + " Give the real file with "
                + DATA
                + ".";
    return List.of(
        new Comparison(
            given
                ? "Logistic regression on dorothea"
                : "Logistic regression on data shaped like dorothea",
            "The time to a gradient mapping of 1e-5 from a uniform start. Fixed steps use the bound"
                + " on L from the spectral norm; on dorothea the paper's is 39 times larger. "
                + origin,
            "logistic",
            PaperSettings.of(data, L2, given ? SECONDS_ON_GIVEN : SECONDS_ON_GENERATED),
            List.of(
                "fista",
                "fista-restart",
                "fista-adabt:rho=0.85",
                "fista-adabt:rho=0.8",
                "free-fista:rho=0.85",
                "free-fista:rho=0.8")));
  }

  private static void generate(OutputStream out) throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < ROWS; i++) {
      boolean positive = random.nextDouble() < POSITIVE_SHARE;
      StringBuilder line = new StringBuilder(positive ? "1" : "-1");
      for (int j = 1; j <= FEATURES; j++) {
        if (random.nextFloat() < (positive && j <= INFORMATIVE ? LIFT * DENSITY : DENSITY)) {
          line.append(' ').append(j).append(":1");
        }
      }
      out.write(line.append('\n').toString().getBytes(StandardCharsets.US_ASCII));
    }
  }
}
