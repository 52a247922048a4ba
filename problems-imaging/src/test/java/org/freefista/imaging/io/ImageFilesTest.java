package org.freefista.imaging.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.io.Opener;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.freefista.core.InvalidInputException;
import org.freefista.core.option.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "grey.png, UINT8, 1, 1, 0",
    "grey-alpha.png, UINT8, 2, 1, 0",
    "rgba.png, UINT8, 4, 1, 0",
    "deep.png, UINT16, 1, 257, 0",
    "profile.png, UINT8, 3, 1, 0",
    "palette.png, UINT8, 3, 1, 0",
    "palette.tif, UINT8, 3, 1, 0",
    "lzw.tif, UINT8, 3, 1, 0",
    "packbits.tif, UINT8, 3, 1, 0",
    "float-predictor.tif, FLOAT32, 1, 0.25, -20",
    "big-endian.tif, UINT16, 1, 257, 0",
    "tiles.tif, UINT8, 3, 1, 0",
    "planes.tif, UINT8, 3, 1, 0",
    "lzma.tif, UINT16, 1, 257, 0",
    "bigtiff.tif, FLOAT64, 1, 0.25, -20",
    "signed.tif, INT16, 1, 100, -20000",
    "wide.tif, UINT32, 1, 16000001, 0"
  })
  void readsSamplesAsStored(
      String name, SampleType type, int channels, double factor, double offset) {
    Image image = ImageFiles.read(Fixtures.file(name));
    assertThat(image.type()).isEqualTo(type);
    assertThat(image.channels()).isEqualTo(channels);
    assertThat(image.width()).isEqualTo(21);
    assertThat(image.pixelSize()).isEmpty();
    for (int channel = 0; channel < channels; channel++) {
      assertThat(image.channel(channel))
          .containsExactly(Fixtures.levels(channel, level -> offset + factor * level));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"bits.png", "bits.tif", "bits-fax.tif", "bits-fax-white.tif", "bits-fax-big.tif"})
  void readsOneBit(String name) {
    Image image = ImageFiles.read(Fixtures.file(name));
    assertThat(image.type()).isEqualTo(SampleType.UINT1);
    assertThat(image.channel(0)).containsExactly(Fixtures.levels(0, level -> level > 127 ? 1 : 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"jpeg.tif", "jpeg-big.tif", "progressive.jpg"})
  void readsLossyFilesClosely(String name) {
    assertThat(ImageFiles.read(Fixtures.file(name)).channel(0))
        .containsExactly(Fixtures.levels(0, level -> level), within(4.0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void turnsAJpegUprightAsPillowDoes(int orientation) {
    Image image = ImageFiles.read(Fixtures.file("turned-" + orientation + ".jpg"));
    Image expected = ImageFiles.read(Fixtures.file("turned-" + orientation + ".png"));
    assertThat(image.width()).isEqualTo(orientation < 5 ? 6 : 4);
    assertThat(image.channel(0)).containsExactly(expected.channel(0), within(1.0));
  }

  @ParameterizedTest
  @CsvSource({"profile.png, out.jpg", "progressive.jpg, out.png", "profile.png, out.tif"})
  void carriesTheColourProfile(String from, String to) {
    ImageFiles.write(folder.resolve(to), ImageFiles.read(Fixtures.file(from)));
    assertThat(ImageFiles.read(folder.resolve(to)).metadata().notes().profile())
        .asString()
        .isEqualTo("a profile");
  }

  @ParameterizedTest
  @EnumSource(SampleType.class)
  void writesAndReadsEveryType(SampleType type) {
    for (int channels = 1; channels <= 4; channels++) {
      double[][] samples = new double[channels][];
      Arrays.setAll(samples, channel -> spanning(type, channel));
      Image image = Image.of(5, 3, type, samples);
      for (String name :
          ImageFormat.PNG.holds(image) ? List.of("a.TIF", "a.png") : List.of("a.tiff")) {
        ImageFiles.write(folder.resolve(name), image);
        Image back = ImageFiles.read(folder.resolve(name));
        assertThat(back.type()).isEqualTo(type);
        assertThat(
                IntStream.range(0, back.channels())
                    .mapToObj(back::channel)
                    .toArray(double[][]::new))
            .isDeepEqualTo(samples);
      }
    }
  }

  private static double[] spanning(SampleType type, int seed) {
    double least = type.isSigned() ? -type.most() : 0;
    SplittableRandom random = new SplittableRandom(seed);
    double[] samples = new double[15];
    Arrays.setAll(
        samples,
        i ->
            type.isFloat()
                ? (float) random.nextGaussian(0, 1e3)
                : Math.floor(random.nextDouble(least, type.most() + 1)));
    samples[3] = least;
    samples[14] = type.most();
    return samples;
  }

  @Test
  void readsLzwLongEnoughToFillItsTable() throws IOException {
    double[] noise = new SplittableRandom(1).ints(5000 * 9, 0, 20).asDoubleStream().toArray();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("TIFF").next();
    ImageWriteParam lzw = writer.getDefaultWriteParam();
    lzw.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    lzw.setCompressionType("LZW");
    try (ImageOutputStream out = ImageIO.createImageOutputStream(folder.resolve("a").toFile())) {
      writer.setOutput(out);
      writer.write(
          null,
          new IIOImage(
              Images.toBufferedImage(Image.of(5000, 9, SampleType.UINT8, noise)), null, null),
          lzw);
    }
    assertThat(ImageFiles.read(folder.resolve("a")).channel(0)).isEqualTo(noise);
  }

  @Test
  void imageJOpensOurFloatsWithTheirScale() {
    Path file = folder.resolve("a.tif");
    ImageFiles.write(
        file, Image.of(2, 1, SampleType.FLOAT32, new double[] {-1.5, 7e4}).withPixelSize(26.5));
    ImagePlus opened = new Opener().openImage(file.toString());
    assertThat((float[]) opened.getProcessor().getPixels()).containsExactly(-1.5f, 7e4f);
    assertThat(opened.getCalibration().getUnit()).isIn("micron", "µm");
    assertThat(opened.getCalibration().pixelHeight).isCloseTo(0.0265, within(1e-9));
    assertThat(ImageFiles.read(file).pixelSize().orElseThrow()).isCloseTo(26.5, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void unpacksByContent(String scheme) throws IOException {
    Path file = folder.resolve("packed");
    try (OutputStream out =
        new CompressorStreamFactory()
            .createCompressorOutputStream(scheme, Files.newOutputStream(file))) {
      Files.copy(Fixtures.file("lzw.tif"), out);
    }
    assertThat(ImageFiles.read(file).channel(2))
        .containsExactly(Fixtures.levels(2, level -> level));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void readsEveryMemberAndRefusesALaterOneThatIsDamaged(String scheme) throws IOException {
    // The first member holds the whole picture, so only the archive can show the damage.
    byte[] first = packed(scheme, Files.readAllBytes(Fixtures.file("grey.png")));
    byte[] second = packed(scheme, new byte[500]);
    ByteBuffer both = ByteBuffer.allocate(first.length + second.length + 8).put(first).put(second);
    Path file = Files.write(folder.resolve("packed"), both.array());
    assertThat(ImageFiles.read(file).channel(0)).isEqualTo(Fixtures.levels(0, level -> level));
    Path cut = Fixtures.cut(file, first.length + second.length - 3, folder.resolve("cut"));
    assertThatThrownBy(() -> ImageFiles.read(cut)).isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> SmallHeapReader.readAll(cut))
        .isInstanceOf(InvalidInputException.class);
    Files.write(file, both.put(first.length, (byte) '?').array());
    assertThatThrownBy(() -> ImageFiles.read(file)).hasMessageContaining("damaged");
  }

  private static byte[] packed(String scheme, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(scheme, bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  @Test
  void optionsSetTheLimits() {
    Options options = Options.parse(ReadSettings.limitOptions(), Map.of("max-pixels", "377"));
    Path file = Fixtures.file("lzw.tif");
    assertThatThrownBy(() -> ImageFiles.read(file, ReadSettings.from(options)))
        .hasMessageContainingAll("21×18", "377", "--max-pixels");
    assertThat(ImageFiles.read(file, ReadSettings.from(options).withMaxPixels(378)).height())
        .isEqualTo(18);
  }

  @ParameterizedTest
  @CsvSource({
    "half.tif, 16-bit floats",
    "cmyk.tif, CMYK",
    "cmyk.jpg, CMYK",
    "pages.tif, stack of 5 frames",
    "absent.png, no such file",
    "., folder",
    "../../python/make_images.py, not a PNG"
  })
  void saysWhyAFileIsRefused(String name, String cause) {
    assertThatThrownBy(() -> ImageFiles.read(Fixtures.file(name)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(Fixtures.file(name).toString(), cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rgba.png",
        "progressive.jpg",
        "turned-1.jpg",
        "lzw.tif",
        "tiles.tif",
        "planes.tif"
      })
  void refusesAFileCutAnywhere(String name) throws IOException {
    long size = Files.size(Fixtures.file(name));
    for (int length = 1; length < size - 8; length += 23) {
      Path cut = Fixtures.cut(Fixtures.file(name), length, folder.resolve(name));
      assertThatThrownBy(() -> ImageFiles.read(cut), "cut at %d", length)
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("cut off");
    }
  }

  @Test
  void aFormatThatLosesDepthIsRefusedAndTheOldFileStays() throws IOException {
    Path file = Files.writeString(folder.resolve("a.png"), "old");
    assertThatThrownBy(() -> ImageFiles.write(file, Image.blank(1, 1, 1, SampleType.FLOAT32)))
        .hasMessageContainingAll("float32", ".tif");
    assertThat(file).hasContent("old");
    assertThatThrownBy(
            () -> ImageFiles.checkFormat(Path.of("a.jpg"), Image.blank(1, 1, 4, SampleType.UINT8)))
        .hasMessageContaining("alpha");
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_INT_ARGB,
        BufferedImage.TYPE_INT_BGR,
        BufferedImage.TYPE_3BYTE_BGR,
        BufferedImage.TYPE_4BYTE_ABGR,
        BufferedImage.TYPE_BYTE_INDEXED
      })
  void takesRedGreenAndBlueFromAnyLayout(int layout) {
    BufferedImage whole = new BufferedImage(3, 3, layout);
    whole.setRGB(2, 1, 0xff3366cc);
    Image image = Images.from(whole.getSubimage(1, 1, 2, 2));
    assertThat(new double[] {image.get(1, 0, 0), image.get(1, 0, 1), image.get(1, 0, 2)})
        .containsExactly(0x33, 0x66, 0xcc);
    assertThat(Images.toBufferedImage(image).getRGB(1, 0)).isEqualTo(0xff3366cc);
  }
}
