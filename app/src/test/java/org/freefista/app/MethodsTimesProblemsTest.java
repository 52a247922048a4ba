package org.freefista.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freefista.app.testing.Shell.run;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.MethodProvider;
import org.freefista.core.spi.Provider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every discovered method on every problem, through the command line. The optima of the two
 * pictures come from SciPy's L-BFGS-B, on explicit matrices.
 */
class MethodsTimesProblemsTest {
  private static final int SIDE = 8;
  private static final double TOLERANCE = 1e-4;

  @TempDir Path folder;

  /** On one indicator, l1 draws each group's fitted mean towards the other's by l1 · 40/20. */
  @Test
  void logistic() throws IOException {
    double losses = 0;
    for (double[] group : new double[][] {{0.25, 0.29}, {0.75, 0.71}}) {
      losses -= group[0] * Math.log(group[1]) + (1 - group[0]) * Math.log(1 - group[1]);
    }
    assertAllReach(
        losses / 2 + 0.02 * 2 * Math.log(0.71 / 0.29),
        compare("logistic --label label --l1 0.02 --data", groups()));
  }

  @Test
  void linearRegression() throws IOException {
    assertAllReach(
        (0.25 * 0.75 + 0.04 * 0.04) / 2 + 0.02 * (0.71 - 0.29),
        compare(
            "regression --family linear --no-standardize --label label --l1 0.02 --data",
            groups()));
  }

  @Test
  void inpaintingWithWavelets() throws IOException {
    assertAllReach(
        4549.2692308,
        compare(
            "inpainting --model wavelet --wavelet haar --levels 2 --lambda 2 --image",
            ramp(),
            "--mask",
            holes()));
  }

  /** This model sets its own weights as it goes, so only agreement can be asked of it. */
  @Test
  void inpaintingWithFrames() throws IOException {
    List<Map<String, Object>> rows = compare("inpainting --image", ramp(), "--mask", holes());
    double first = (Double) rows.get(0).get("objective");
    assertThat(rows)
        .allSatisfy(
            row ->
                assertThat((Double) row.get("objective")).isBetween(0.999 * first, 1.001 * first));
  }

  @Test
  void poisson() throws IOException {
    Path frame =
        image(
            "frame.png",
            (x, y) ->
                45
                    + noise(x, y) % 10
                    + (int) (150 * Math.exp(-((x - 3) * (x - 3) + (y - 4) * (y - 4)) / 2.0)));
    assertAllReach(
        93.7344963,
        compare(
            "poisson --sigma 1 --upsample 2 --offset 0 --gain 1 --background 50 --lambda 0.1"
                + " --image",
            frame));
  }

  private static List<Map<String, Object>> compare(String problem, Object... files) {
    List<MethodProvider> all = Catalog.discover().all(MethodProvider.class);
    String methods = all.stream().map(Provider::name).collect(Collectors.joining(","));
    String timing = " --json --warm-up 0 --repeat 1 --mu 1e-3 --tol " + TOLERANCE;
    List<Map<String, Object>> rows =
        run("compare --methods " + methods + timing + " " + problem, files)
            .exits(0)
            .objects("methods");
    assertThat(rows)
        .hasSize(all.size())
        .hasSizeGreaterThan(10)
        .extracting("status")
        .containsOnly("converged");
    return rows;
  }

  /** Each method's objective and gap must bracket the optimum, within the tolerance. */
  private static void assertAllReach(double optimum, List<Map<String, Object>> rows) {
    for (Map<String, Object> row : rows) {
      double objective = (Double) row.get("objective");
      double gap = (Double) row.get("gap");
      assertThat(gap).as("%s", row.get("method")).isLessThanOrEqualTo(TOLERANCE * objective);
      assertThat(optimum)
          .as("%s", row.get("method"))
          .isBetween(objective - gap - 1e-8 * optimum, objective + 1e-8 * optimum);
    }
  }

  /** Two groups of 20 rows, in which a quarter and three quarters have the label 1. */
  private Path groups() throws IOException {
    String rows = "0,1\n" + "0,0\n".repeat(3) + "1,0\n" + "1,1\n".repeat(3);
    return Files.writeString(folder.resolve("data.csv"), "a,label\n" + rows.repeat(5));
  }

  private static int noise(int x, int y) {
    return 7 * x * x + 11 * y + 3 * x * y;
  }

  private Path ramp() throws IOException {
    return image("ramp.png", (x, y) -> 10 * x + 15 * y + noise(x, y) % 20);
  }

  private Path holes() throws IOException {
    return image("holes.png", (x, y) -> (x + 3 * y) % 5 == 0 ? 255 : 0);
  }

  private Path image(String name, IntBinaryOperator grey) throws IOException {
    BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_BYTE_GRAY);
    for (int i = 0; i < SIDE * SIDE; i++) {
      image.getRaster().setSample(i % SIDE, i / SIDE, 0, grey.applyAsInt(i % SIDE, i / SIDE));
    }
    Path file = folder.resolve(name);
    ImageIO.write(image, "png", file.toFile());
    return file;
  }
}
