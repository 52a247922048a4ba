package org.freefista.imaging.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.freefista.imaging.internal.demo.Damage;
import org.freefista.imaging.internal.demo.Landscape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MaskTest {
  private static final Image STROKES =
      drawing(i -> (i % 120 + i / 120) % 60 < 3 || i % 120 / 3 == 9 ? 255 : 0);
  private static final BitSet DAMAGE = Mask.of(STROKES).toBitSet();
  private static final Image PHOTO = Damage.applied(Landscape.paint(120, 90, true), STROKES);

  private static Image drawing(IntToDoubleFunction level) {
    return Image.of(
        120, 90, SampleType.UINT8, IntStream.range(0, 120 * 90).mapToDouble(level).toArray());
  }

  private static Image painted(Image photo, BitSet where, int... colour) {
    Image copy = photo.copy();
    for (int channel = 0; channel < colour.length; channel++) {
      for (int pixel : where.stream().toArray()) {
        copy.set(pixel % 120, pixel / 120, channel, colour[channel]);
      }
    }
    return copy;
  }

  private static Image recoloured(DoubleUnaryOperator change) {
    double[][] channels = new double[3][];
    Arrays.setAll(channels, k -> Arrays.stream(PHOTO.channel(k)).map(change).toArray());
    return Image.of(120, 90, SampleType.UINT8, channels);
  }

  private static String missing(SampleType type, double[]... channels) {
    return Mask.of(Image.of(3, 1, type, channels)).toBitSet().toString();
  }

  @Test
  void anythingButZeroIsMissing() {
    assertThat(missing(SampleType.FLOAT32, new double[] {0, -0.1, Double.NaN})).isEqualTo("{1, 2}");
    assertThat(missing(SampleType.UINT8, new double[3], new double[3], new double[] {1, 0, 0}))
        .isEqualTo("{0}");
  }

  @Test
  void strokesCountWhateverLayerTheyAreDrawnOn() {
    double[] middle = {0, 255, 0};
    double[] all = {255, 255, 255};
    assertThat(missing(SampleType.UINT8, middle, all)).isEqualTo("{1}");
    assertThat(missing(SampleType.UINT8, all, middle)).isEqualTo("{1}");
    assertThat(missing(SampleType.UINT8, new double[3], middle)).isEqualTo("{1}");
    assertThat(missing(SampleType.UINT8, new double[3], all)).isEqualTo("{}");
  }

  @Test
  void aMaskSavedAsJpegIsTheCleanMask(@TempDir Path folder) {
    Image clean = Damage.scratches(90, 70);
    ImageFiles.write(folder.resolve("mask.jpg"), clean);
    Image saved = ImageFiles.read(folder.resolve("mask.jpg"));
    assertThat(saved.channel(0)).isNotEqualTo(clean.channel(0));
    assertThat(Mask.of(saved).toBitSet()).isEqualTo(Mask.of(clean).toBitSet());
  }

  @Test
  void nearBlackNoiseIsNoDamageButLabelsAre() {
    SplittableRandom random = new SplittableRandom(1);
    assertThat(Mask.of(drawing(i -> DAMAGE.get(i) ? 255 : random.nextInt(9))).toBitSet())
        .isEqualTo(DAMAGE);
    assertThat(Mask.of(drawing(i -> DAMAGE.get(i) ? 255 : 10)).toBitSet()).isEqualTo(DAMAGE);
    assertThat(Mask.of(drawing(i -> random.nextInt(4))).count()).isZero();
    assertThat(Mask.of(drawing(i -> i < 2400 ? 1 : i < 3000 ? 200 : 0)).count()).isEqualTo(3000);
  }

  @Test
  void paintOnACopyIsTheMask() {
    Mask red = Mask.of(painted(PHOTO, DAMAGE, 255, 0, 0), PHOTO);
    assertThat(red.toBitSet()).isEqualTo(DAMAGE);
    assertThat(red.description()).contains("painted", "#ff0000");
    double[] grey = PHOTO.channel(1);
    Image copy = painted(Image.of(120, 90, SampleType.UINT8, grey, grey, grey), DAMAGE, 0, 0, 0);
    double[] deep = IntStream.range(0, grey.length).mapToDouble(i -> 257 * grey[i]).toArray();
    assertThat(Mask.of(copy, Image.of(120, 90, SampleType.UINT16, deep)).toBitSet())
        .isEqualTo(DAMAGE);
    assertThatThrownBy(() -> Mask.of(PHOTO, PHOTO)).hasMessageContaining("no paint");
  }

  @Test
  void paintSurvivesJpeg(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("copy.jpg");
    ImageIO.write(Images.toBufferedImage(painted(PHOTO, DAMAGE, 255, 0, 0)), "jpg", file.toFile());
    BitSet found = Mask.of(ImageFiles.read(file), PHOTO).toBitSet();
    assertThat(DAMAGE.stream().allMatch(found::get)).isTrue();
    assertThat(found.stream().allMatch(Mask.of(STROKES).grown(2).toBitSet()::get)).isTrue();
    assertThat(found.cardinality()).isLessThan(DAMAGE.cardinality() * 5 / 4);
  }

  @Test
  void paintSurvivesAPalette() {
    Image copy = painted(recoloured(level -> 16 * Math.floor(level / 16) + 8), DAMAGE, 255, 0, 0);
    assertThat(Mask.of(copy, PHOTO).toBitSet()).isEqualTo(DAMAGE);
  }

  @Test
  void aCopyWhoseColoursHaveAllChangedIsRefused() {
    Image copy = painted(recoloured(level -> 10 + level / 3), DAMAGE, 255, 0, 0);
    assertThatThrownBy(() -> Mask.of(copy, PHOTO)).hasMessageContaining("changed all over");
  }

  @Test
  void blackStrokesCountBesideColouredOnesOnATransparentLayer() {
    double[] level = {0, 255, 0, 0, 0};
    double[] alpha = {255, 255, 0, 0, 0};
    assertThat(Mask.of(Image.of(5, 1, SampleType.UINT8, level, alpha)).toBitSet())
        .hasToString("{0, 1}");
  }

  @Test
  void whitePaintCoversAWhiteScratch() {
    Image white = painted(PHOTO, DAMAGE, 255, 255, 255);
    BitSet brush = Mask.of(STROKES).grown(2).toBitSet();
    assertThat(Mask.of(painted(white, brush, 255, 255, 255), white).toBitSet()).isEqualTo(brush);
  }

  @Test
  void aDrawnMaskIsNoCopyOfADarkPhotographThatItResembles() {
    Image sky = drawing(i -> DAMAGE.get(i) ? 255 : i % 97 == 0 ? 150 : 0);
    assertThat(Mask.of(STROKES, sky).toBitSet()).isEqualTo(DAMAGE);
    assertThat(Mask.of(STROKES, STROKES).toBitSet()).isEqualTo(DAMAGE);
  }

  @Test
  void growsByEuclideanDistanceAndInverts() {
    Mask corners = Mask.of(drawing(i -> i == 0 || i == 45 * 120 + 60 ? 1 : 0));
    // A disc of radius 3 has 29 whole points, and 11 of them lie in one quadrant.
    assertThat(corners.grown(3).count()).isEqualTo(29 + 11);
    assertThat(corners.grown(Integer.MAX_VALUE).count()).isEqualTo(120 * 90);
    assertThat(corners.inverted().count()).isEqualTo(120 * 90 - 2);
  }

  @Test
  void theRimOfAnEraserIsDamageButATranslucentPictureIsNot() {
    Image erased = Image.of(3, 1, SampleType.UINT8, new double[3], new double[] {0, 254, 255});
    assertThat(Mask.erasedIn(erased).toBitSet()).hasToString("{0, 1}");
    Image veil = Image.of(3, 1, SampleType.UINT8, new double[3], new double[] {0, 128, 128});
    assertThat(Mask.erasedIn(veil).toBitSet()).hasToString("{0}");
  }

  @Test
  void holesAreFullyTransparentOrNotFinite() {
    Image image =
        Image.of(
            4,
            1,
            SampleType.FLOAT32,
            new double[] {1, Double.NaN, 1, Double.NEGATIVE_INFINITY},
            new double[] {0, 1, 0.01, 1});
    assertThat(Mask.holesOf(image).toBitSet()).hasToString("{0, 1, 3}");
  }
}
