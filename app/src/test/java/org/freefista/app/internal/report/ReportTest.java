package org.freefista.app.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.freefista.app.testing.Shell.run;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.freefista.core.job.Chart;
import org.freefista.core.job.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class ReportTest {
  @TempDir Path folder;

  @Test
  void aReportHasEveryPartAndRefersToNothingOutside() throws IOException {
    Path page = folder.resolve("report.html");
    run("compare bowl --methods free-fista,fista,v-fista --parts 2 --warm-up 0 --report", page)
        .exits(3);
    assertThat(Files.readString(page))
        .contains(
            "free-fista compare bowl --methods", "refused", "typical", "Settings", "data:image/png")
        .contains(
            "Convergence by iteration",
            "Convergence in time",
            "Estimates of L",
            "Trials per iteration",
            "μ/L")
        .doesNotContain("<script", "NaN", "Infinity")
        .doesNotContainPattern("src=\"(?!data:)|href=\"(?!#)");
  }

  @Test
  void aReportLeadsWithTheAnswerAndLeavesOutFlatPlots() throws IOException {
    Path page = folder.resolve("report.html");
    run("solve bowl --method fista --fault warning --report", page).exits(0);
    String html = Files.readString(page);
    assertThat(html.substring(html.indexOf("<main>")))
        .containsSubsequence(
            "The bottom of the soup bowl",
            "<img",
            "Estimated.",
            "The bowl is chipped.",
            "1,521,000",
            "Small print",
            ">Solver<",
            "Convergence by iteration")
        .doesNotContain("Estimates of L", "Trials per iteration");
    List<String> targets =
        Pattern.compile("href=\"#(.*?)\"").matcher(html).results().map(at -> at.group(1)).toList();
    assertThat(targets)
        .hasSizeGreaterThan(4)
        .allSatisfy(id -> assertThat(html).containsOnlyOnce("id=\"" + id + "\""));
  }

  @Test
  void dotsAndBarsAreToldFromCurves() {
    double[] values = {1, 2, 3, 1};
    Chart bars = Chart.histogram("", "", "", values);
    List<Chart.Line> lines =
        List.of(
            bars.lines().get(0),
            Chart.Line.points("", values, values),
            new Chart.Line("", values, values));
    assertThat(Plot.of(new Chart("", bars.x(), bars.y(), lines, Map.of())).series())
        .extracting(Plot.Series::style)
        .containsExactly(Plot.Style.AREAS, Plot.Style.DOTS, Plot.Style.LINE);
  }

  @Test
  void aNameThatLooksLikeATagStaysText() throws IOException {
    Path page = folder.resolve("report.html");
    run("solve bowl --name \"><blink> --report", page).exits(0);
    assertThat(Files.readString(page)).doesNotContain("<blink").contains("&quot;&gt;&lt;blink&gt;");
  }

  @Test
  void aMillionIterationsMakeASmallPage() throws IOException {
    Path page = folder.resolve("report.html");
    String line = "solve bowl --method forward-backward --flatness 1e-6 --tol 0 --json --report";
    assertThat(run(line, page).number("iterations")).isEqualTo(1e6);
    assertThat(Files.size(page)).isLessThan(60_000);
  }

  @Test
  void thePlotIsWellFormedEvenWithNoIteration() throws Exception {
    Path plot = folder.resolve("plot.svg");
    for (int iterations : new int[] {0, 1, 50}) {
      run("solve bowl --plot", plot, "--max-iterations", iterations);
      Element svg =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(plot.toFile())
              .getDocumentElement();
      assertThat(svg.getTextContent()).contains("F − F̂", "seconds");
      assertThat(plot).content().doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void ticksAreRoundNumbersAtTheirPlaces() {
    Scale linear = Scale.covering(DoubleStream.of(0, 0.3, Double.NaN), false);
    assertThat(linear.ticks(7))
        .extracting(Scale.Tick::label)
        .startsWith("0", "0.05", "0.1", "0.15");
    Scale log = Scale.covering(DoubleStream.of(1e-12, 0, -1, 1), true);
    assertThat(log.share(1e-6)).isCloseTo(0.5, within(1e-12));
    assertThat(log.ticks(7))
        .extracting(Scale.Tick::label)
        .startsWith("1e-12", "1e-10")
        .endsWith("1e0");
    assertThat(Scale.covering(DoubleStream.of(1, 3), false).ticks(7))
        .extracting(Scale.Tick::label)
        .containsExactly("1", "2", "3");
    assertThat(Scale.covering(DoubleStream.of(7, 7), false).share(7)).isEqualTo(0.5);
  }

  @Test
  void aLargePictureIsAveragedDown() throws IOException {
    int[] stripes = new int[1600 * 2];
    Arrays.setAll(stripes, i -> i % 2 == 0 ? 0xff000000 : 0xff204060);
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(Pictures.png(new Picture("", 1600, 2, stripes))));
    assertThat(image.getWidth()).isEqualTo(800);
    assertThat(image.getRGB(799, 0)).isEqualTo(0xff102030);
  }
}
