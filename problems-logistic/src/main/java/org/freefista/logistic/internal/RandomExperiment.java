package org.freefista.logistic.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.freefista.core.job.OutputFile;
import org.freefista.core.option.Options;
import org.freefista.core.spi.ExperimentProvider;

/** The paper's figures on random data: four methods, then Free-FISTA with other δ and L₀. */
public final class RandomExperiment implements ExperimentProvider {
  private static final int ROWS = 100;
  private static final int FEATURES = 30_000;
  private static final double L2 = 3;
  private static final int SECONDS = 10;

  /** Entries are multiples of 1/100 from 0 to 1, which keeps the file small. */
  private static final int STEPS = 100;

  @Override
  public String name() {
    return "logistic-random";
  }

  @Override
  public String description() {
    return "Logistic regression on random 100 x 30,000 data, with the study of delta and L0.";
  }

  @Override
  public List<Comparison> plan(Options options, Path folder) {
    Path data = folder.resolve("random.csv");
    OutputFile.write(data, RandomExperiment::generate);
    Map<String, String> settings = PaperSettings.of(data, L2, SECONDS);
    settings.put("label", "label");
    // The entries' mean of 1/2 makes nearly all of ‖A‖², so L̂ = W ‖A‖²/4 + l2 is close to this.
    long bound = Math.round(PaperSettings.LOSS_WEIGHT * (ROWS * FEATURES / 4.0) / 4 + L2);
    String origin =
        " The data are generated, as the paper's are: 100 × 30,000 entries uniform on [0, 1], and"
            + " random labels.";
    return List.of(
        new Comparison(
            "Logistic regression on random data",
            "The bound on L is far above the curvature near the solution, so fixed steps are short."
                + origin,
            "logistic",
            settings,
            List.of("fista", "fista-restart", "fista-adabt", "free-fista")),
        new Comparison(
            "Logistic regression on random data: δ and L₀",
            "Free-FISTA with δ = 0.95 or 0.995, from L₀ = 1 or from the bound on L. A low L₀ costs"
                + " trials at first, and a high one short steps."
                + origin,
            "logistic",
            settings,
            List.of(
                "free-fista:delta=0.95:lipschitz=1",
                "free-fista:delta=0.995:lipschitz=1",
                "free-fista:delta=0.95:lipschitz=" + bound,
                "free-fista:delta=0.995:lipschitz=" + bound)));
  }

  private static void generate(OutputStream out) throws IOException {
    List<String> values =
        IntStream.rangeClosed(0, STEPS).mapToObj(step -> "," + (double) step / STEPS).toList();
    StringBuilder line = new StringBuilder("label");
    for (int j = 1; j <= FEATURES; j++) {
      line.append(",x").append(j);
    }
    out.write(line.append('\n').toString().getBytes(StandardCharsets.US_ASCII));
    Random random = new Random(1);
    for (int i = 0; i < ROWS; i++) {
      line = new StringBuilder(random.nextBoolean() ? "1" : "-1");
      for (int j = 0; j < FEATURES; j++) {
        line.append(values.get(random.nextInt(STEPS + 1)));
      }
      out.write(line.append('\n').toString().getBytes(StandardCharsets.US_ASCII));
    }
  }
}
