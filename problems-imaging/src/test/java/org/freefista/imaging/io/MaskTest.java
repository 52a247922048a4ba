package org.freefista.imaging.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.freefista.imaging.internal.demo.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MaskTest {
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
