package org.freefista.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freefista.app.testing.Shell.run;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.MethodProvider;
import org.freefista.core.spi.Provider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every discovered method on every problem, through the command line. */
class MethodsTimesProblemsTest {
  private static final int SIDE = 8;
  private static final double TOLERANCE = 1e-4;

  private final Random random = new Random(1);
  @TempDir Path folder;

  @Test
  void logistic() throws IOException {
    StringBuilder table = new StringBuilder("a,b,c,label\n");
    for (int row = 0; row < 40; row++) {
      double a = random.nextGaussian();
      table.append(a + "," + random.nextGaussian() + "," + random.nextGaussian());
      table.append(a + random.nextGaussian() > 0 ? ",yes\n" : ",no\n");
    }
    Path data = Files.writeString(folder.resolve("data.csv"), table);
    assertAllAgree(compare("logistic --label label --l1 0.02 --l2 0.01 --data", data));
  }

  @Test
  void inpaintingWithWavelets() throws IOException {
    assertAllAgree(
        compare(
            "inpainting --model wavelet --wavelet haar --levels 2 --image",
            ramp(),
            "--mask",
            holes()));
  }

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
                    + random.nextInt(10)
                    + (int) (150 * Math.exp(-((x - 3) * (x - 3) + (y - 4) * (y - 4)) / 2.0)));
    assertAllAgree(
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

  /** Each method brackets the same optimum, so no lower bound may pass any objective. */
  private static void assertAllAgree(List<Map<String, Object>> rows) {
    double least =
        rows.stream().mapToDouble(row -> (Double) row.get("objective")).min().orElseThrow();
    for (Map<String, Object> row : rows) {
      double objective = (Double) row.get("objective");
      assertThat((Double) row.get("gap"))
          .as("%s", row.get("method"))
          .isBetween(objective - least - 1e-12 * least, TOLERANCE * objective);
    }
  }

  private Path ramp() throws IOException {
    return image("ramp.png", (x, y) -> 10 * x + 15 * y + random.nextInt(20));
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
