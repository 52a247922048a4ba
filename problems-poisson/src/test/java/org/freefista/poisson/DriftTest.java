package org.freefista.poisson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freefista.solvers.FreeFista;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriftTest {
  private static final int FRAMES = 500;
  private static final double ERROR = 0.1;

  private final Random random = new Random(1);

  private static double[] path(int frame, double reach) {
    double time = (double) frame / FRAMES;
    return new double[] {reach * (1 - Math.exp(-2 * time)), reach * 0.3 * Math.sin(5 * time)};
  }

  /** Each blink is seen in so many frames in a row. */
  private List<Molecule> blinks(Supplier<double[]> site, int each, int lasting, double reach) {
    List<Molecule> molecules = new ArrayList<>();
    for (int first = 0; first < FRAMES; first += lasting) {
      for (double[] at : Stream.generate(site).limit(each).toList()) {
        for (int frame = first; frame < first + lasting; frame++) {
          double x = at[0] + path(frame, reach)[0] + ERROR * random.nextGaussian();
          double y = at[1] + path(frame, reach)[1] + ERROR * random.nextGaussian();
          molecules.add(new Molecule(frame, x, y, 1000, 1.3, 20, 4.5, ERROR));
        }
      }
    }
    return molecules;
  }

  private double[] anywhere() {
    return new double[] {random.nextDouble(64), random.nextDouble(64)};
  }

  private Supplier<double[]> structure(String kind) {
    List<double[]> sites = Stream.generate(this::anywhere).limit(300).toList();
    AtomicInteger calls = new AtomicInteger();
    return switch (kind) {
      case "sites" -> () -> sites.get(random.nextInt(sites.size()));
      case "bead" -> () -> calls.getAndIncrement() % 5 == 0 ? sites.get(0) : anywhere();
      default ->
          () -> {
            double angle = random.nextDouble(2 * Math.PI);
            return new double[] {32 + 20 * Math.cos(angle), 32 + 12 * Math.sin(angle)};
          };
    };
  }

  @ParameterizedTest
  @CsvSource({"ring, 1, 2", "ring, 1, 0", "sites, 1, 10", "sites, 4, 2", "bead, 1, 5"})
  void theDriftIsFoundToBetterThanOneMoleculesPrecision(String kind, int lasting, double reach) {
    Drift drift = Drift.of(blinks(structure(kind), 5, lasting, reach)).orElseThrow();
    double squares =
        IntStream.range(0, FRAMES)
            .mapToDouble(
                frame ->
                    Math.pow(drift.x(frame) - path(frame, reach)[0], 2)
                        + Math.pow(drift.y(frame) - path(frame, reach)[1], 2))
            .sum();
    assertThat(Math.sqrt(squares / FRAMES)).isLessThan(ERROR);
  }

  @ParameterizedTest
  @CsvSource({"5, 1", "5, 10", "12, 1", "0, 1"})
  void moleculesThatNeverRecurShowNoDrift(int each, int lasting) {
    assertThat(Drift.of(blinks(this::anywhere, each, lasting, 2))).isEmpty();
  }

  @Test
  void theManualsExampleRuns() {
    Scene scene = new Scene();
    List<Localization> sites = scene.scatter();
    scene.molecules =
        frame ->
            sites.stream()
                .map(at -> new Localization(at.x() + frame / 10.0, at.y(), 2000))
                .toList();
    List<Frame> frames = scene.record().stack;

    SuperResolution model =
        SuperResolution.of(4).withGain(2).calibrated(frames.size(), frames::get);
    List<String> warnings = model.calibration().orElseThrow().warnings();
    List<Molecule> molecules = new ArrayList<>();
    model.localizeAll(
        frames.size(),
        frames::get,
        FreeFista.solver(),
        model.settings(),
        fit -> molecules.addAll(fit.molecules()));
    Drift.of(molecules).ifPresent(drift -> molecules.replaceAll(drift::correct));

    assertThat(warnings).isEmpty();
    assertThat(molecules)
        .hasSize(72)
        .allMatch(
            found ->
                sites.stream()
                    .anyMatch(at -> Math.hypot(at.x() - found.x(), at.y() - found.y()) < 0.25));
  }
}
