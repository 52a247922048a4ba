package org.freefista.poisson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.freefista.poisson.Scene.SIDE;
import static org.freefista.poisson.Scene.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.freefista.poisson.Scene.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stacks as microscopes record them, with nothing given. */
class RealFramesTest {
  private static final SuperResolution UNKNOWN = SuperResolution.of(4);

  private final Scene scene = new Scene();

  private static Arguments condition(String name, Consumer<Scene> change) {
    return Arguments.argumentSet(name, change);
  }

  private static void bleach(Scene scene) {
    double[] haze = scene.simulator(scene.sigma).haze(30, 150);
    scene.background =
        frame -> Arrays.stream(haze).map(light -> light / (1 + frame / 3.0)).toArray();
  }

  private static void postProcess(Scene scene, UnaryOperator<double[]> change) {
    UnaryOperator<double[]> camera = scene.camera;
    scene.camera = light -> change.apply(camera.apply(light));
  }

  private double mean(ToDoubleFunction<Pair> value) {
    return scene.pairs().stream().mapToDouble(value).average().orElseThrow();
  }

  static Stream<Arguments> conditions() {
    return Stream.of(
        condition("ramp", scene -> scene.background = frame -> picture((x, y) -> 20 + x + y / 2.0)),
        condition("bleaching haze", RealFramesTest::bleach),
        condition(
            "moving haze", scene -> scene.background = frame -> scene.simulator(1.3).haze(20, 100)),
        condition(
            "a cell's edge",
            scene ->
                scene.background =
                    frame -> picture((x, y) -> 60 + 40 * Math.tanh((Math.hypot(x, y) - 30) / 2))),
        condition("no background", scene -> scene.background = frame -> picture((x, y) -> 0)),
        condition("defocus", scene -> scene.defocus = 1.5),
        condition("EMCCD", scene -> scene.camera = scene::multiplied),
        condition(
            "read noise",
            scene -> scene.camera = light -> scene.simulator(1).read(light, 500, 0.5, 8)),
        condition(
            "other units",
            scene ->
                postProcess(
                    scene, counts -> Arrays.stream(counts).map(c -> (c - 140) / 5000).toArray())),
        condition("dim", scene -> scene.photons = 300),
        condition("narrow", scene -> scene.sigma = 0.8),
        condition("wide", scene -> scene.sigma = 2.2),
        condition(
            "one hazy frame",
            ((Consumer<Scene>) RealFramesTest::bleach).andThen(scene -> scene.frames = 1)),
        condition(
            "molecules that never blink",
            scene -> {
              List<Localization> same = scene.scatter();
              scene.molecules = frame -> same;
            }));
  }

  @ParameterizedTest
  @MethodSource("conditions")
  void moleculesAreFoundWithoutAWarning(Consumer<Scene> change) {
    change.accept(scene);
    assertThat(scene.localize(UNKNOWN).jaccard()).isGreaterThan(0.95);
    assertThat(scene.calibration.sigma())
        .isCloseTo(scene.sigma * (1 + scene.defocus) / 2, withinPercentage(6));
    assertThat(scene.warnings()).isEmpty();
  }

  @Test
  void hazeAloneHasNoMolecules() {
    bleach(scene);
    scene.each = 0;
    assertThat(scene.localize(UNKNOWN).found()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 12})
  void hotAndDeadPixelsAreLeftOut(int frames) {
    scene.frames = frames;
    postProcess(
        scene,
        counts -> {
          counts[0] += 900;
          counts[20 * SIDE + 17] += 3000;
          counts[30 * SIDE + 9] += 300;
          counts[9 * SIDE + 40] = 0;
          return counts;
        });
    assertThat(scene.localize(UNKNOWN).jaccard()).isEqualTo(1);
    assertThat(scene.calibration.hotPixels()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(ints = {4095, 3000})
  void saturatedMoleculesKeepTheirPlaceAndTheirPhotons(int ceiling) {
    scene.photons = 50_000;
    scene.frames = 3;
    postProcess(scene, counts -> Arrays.stream(counts).map(c -> Math.min(c, ceiling)).toArray());
    assertThat(scene.localize(UNKNOWN.withGain(2)).jaccard()).isEqualTo(1);
    assertThat(scene.calibration.saturation()).hasValue(ceiling);
    assertThat(mean(pair -> pair.found().photons() / pair.truth().photons()))
        .isCloseTo(1, within(0.02));
  }

  @Test
  void paddingMakesNoMolecules() {
    scene.each = 0;
    postProcess(scene, counts -> picture((x, y) -> x < 7 || y > 38 ? 0 : counts[y * SIDE + x]));
    assertThat(scene.localize(UNKNOWN.withCamera(100, 2)).found()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {300, 2000})
  void placesReachTheBoundAndUncertaintiesAndPhotonsAreTrue(double photons) {
    scene.photons = photons;
    scene.frames = 70;
    scene.each = 10;
    scene.localize(UNKNOWN.withGain(2));
    // The Cramér-Rao bound as Rieger and Stallinga approximate it, for 20 photons and read noise.
    double spread = 1.3 * 1.3 + 1.0 / 12;
    ToDoubleFunction<Pair> bound =
        pair -> {
          double tau = 2 * Math.PI * 21 * spread / pair.truth().photons();
          return spread
              / pair.truth().photons()
              * (1 + 4 * tau + Math.sqrt(2 * tau / (1 + 4 * tau)));
        };
    assertThat(Math.sqrt(mean(Pair::squaredError) / mean(bound))).isBetween(0.92, 1.08);
    assertThat(
            Math.sqrt(mean(pair -> pair.squaredError() / Math.pow(pair.found().uncertainty(), 2))))
        .isBetween(0.92, 1.08);
    assertThat(mean(pair -> pair.found().photons() / pair.truth().photons()))
        .isCloseTo(1, within(0.02));
    // A place that clung to the fine grid would raise this towards 1.
    assertThat(mean(pair -> -Math.cos(8 * Math.PI * pair.found().x()))).isCloseTo(0, within(0.1));
    assertThat(scene.calibration.noiseFactor()).isCloseTo(2, withinPercentage(15));
    assertThat(scene.calibration.offset()).isCloseTo(98, within(6.0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.6})
  void aCrowdIsNotTakenForNoiseOrBackground(double spreadOfBrightness) {
    scene.frames = 4;
    scene.sigma = 1.1;
    scene.molecules =
        frame ->
            scene.simulator(1).scatter(110, 1).stream()
                .map(
                    at ->
                        new Localization(
                            at.x(),
                            at.y(),
                            2000 * Math.exp(spreadOfBrightness * scene.random.nextGaussian())))
                .toList();
    assertThat(scene.localize(UNKNOWN.withCamera(100, 2)).jaccard()).isGreaterThan(0.84);
    assertThat(scene.calibration.sigma()).isCloseTo(1.1, withinPercentage(3));
    assertThat(scene.fits.get(0).reconstruction().tuning().background()).isCloseTo(20, within(2.5));
    assertThat(scene.warnings()).isEmpty();
  }

  @Test
  void wrongSettingsAreNamedWithTheValuesThatFit() {
    scene.frames = 20;
    assertThat(
            scene
                .localize(
                    SuperResolution.of(Psf.gaussian(1.3), 4).withCamera(100, 2).withBackground(20))
                .warnings())
        .isEmpty();
    scene.localize(SuperResolution.of(Psf.gaussian(1.17), 4).withCamera(0, 10));
    assertThat(scene.jaccard()).isGreaterThan(0.97);
    assertThat(scene.warnings())
        .satisfiesExactly(
            sigma -> assertThat(sigma).containsPattern("--sigma 1\\.(29|3)"),
            gain -> assertThat(gain).containsPattern("--gain (1\\.[7-9]|2)"),
            offset -> assertThat(offset).containsPattern("too low.*--offset (9\\d|10\\d)"));
    assertThat(scene.localize(UNKNOWN.withOffset(400)).warnings())
        .singleElement()
        .asString()
        .contains("too high");
  }

  @Test
  void aWrongBackgroundIsNamedAndMakesNoMolecules() {
    scene.frames = 2;
    assertThat(scene.localize(UNKNOWN.withCamera(100, 2).withBackground(14)).warnings())
        .singleElement()
        .asString()
        .containsPattern("background is (19|20)");
    assertThat(scene.jaccard()).isEqualTo(1);
  }

  @Test
  void anOrdinaryPictureIsSaidNotToBeSparse() {
    scene.frames = 1;
    scene.each = 0;
    scene.background =
        frame ->
            picture(
                (x, y) ->
                    200 + 150 * Math.tanh(2 * Math.sin(x / 4.0) * Math.sin(y / 3.0 + x / 9.0)));
    assertThat(scene.localize(UNKNOWN).warnings()).anyMatch(text -> text.contains("widefield"));
  }

  @Test
  void smoothedFramesAreNamedAndStillLocalized() {
    postProcess(
        scene,
        counts ->
            picture(
                (x, y) -> {
                  int right = Math.min(x + 1, SIDE - 1);
                  int below = Math.min(y + 1, SIDE - 1);
                  return (counts[y * SIDE + x]
                          + counts[y * SIDE + right]
                          + counts[below * SIDE + x]
                          + counts[below * SIDE + right])
                      / 4;
                }));
    assertThat(scene.localize(UNKNOWN).warnings()).anyMatch(text -> text.contains("raw frames"));
    assertThat(scene.found()).hasSizeBetween(72, 74);
  }

  @Test
  void elongatedSpotsAreNamedAndNotCountedTwice() {
    scene.photons = 5000;
    scene.molecules =
        frame -> {
          List<Localization> halves = new ArrayList<>();
          for (Localization whole : scene.scatter()) {
            halves.add(new Localization(whole.x() - 1, whole.y(), whole.photons() / 2));
            halves.add(new Localization(whole.x() + 1, whole.y(), whole.photons() / 2));
          }
          return halves;
        };
    assertThat(scene.localize(UNKNOWN).warnings()).anyMatch(text -> text.contains("elongated"));
    assertThat(scene.found()).hasSize(72);
  }
}
