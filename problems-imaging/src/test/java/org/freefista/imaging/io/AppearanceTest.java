package org.freefista.imaging.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.freefista.imaging.io.Tiffs.bytes;

import java.awt.color.ICC_Profile;
import java.awt.color.ICC_ProfileGray;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that is read and written again looks as its specification says that it did. */
class AppearanceTest {
  @TempDir Path folder;

  /** Returns the samples of a PNG copy, also by way of a TIFF copy, as the JDK reads them. */
  private int[] shown(Path file) throws IOException {
    Path png = folder.resolve("out.png");
    ImageFiles.write(folder.resolve("out.tif"), ImageFiles.read(file));
    ImageFiles.write(png, ImageFiles.read(folder.resolve("out.tif")));
    byte[] indirect = Files.readAllBytes(png);
    ImageFiles.write(png, ImageFiles.read(file));
    assertThat(png).hasBinaryContent(indirect);
    Raster raster = ImageIO.read(png.toFile()).getRaster();
    return raster.getPixels(0, 0, raster.getWidth(), raster.getHeight(), (int[]) null);
  }

  private Path tiff(int width, byte[] strip, Map<Integer, ?> fields) throws IOException {
    return new Tiffs().page(width, strip, fields).write(folder.resolve("in.tif"));
  }

  private static Arguments row(String name, byte[] strip, Map<Integer, ?> fields, int... shown) {
    return Arguments.of(name, strip, fields, shown);
  }

  static Stream<Arguments> pagesOfTwoPixels() {
    int[] eightBitMap = {10, 40, 20, 50, 30, 60};
    int[] reds = new int[3 * 256];
    reds[1] = 0xffff;
    return Stream.of(
        row("white is zero", bytes(0, 55), Map.of(262, 0), 255, 200),
        row("white is zero, 1 bit", bytes(0x80), Map.of(258, 1, 262, 0), 0, 1),
        row("mirrored", bytes(1, 2), Map.of(274, 2), 2, 1),
        row("idle predictor", bytes(5, 7), Map.of(317, 2), 5, 7),
        row("PackBits has no predictor", bytes(1, 5, 7), Map.of(259, 32773, 317, 2), 5, 7),
        row("unspecified sample", bytes(1, 0, 2, 0), Map.of(277, 2, 338, 0), 1, 2),
        row(
            "late alpha",
            bytes(1, 9, 7, 2, 9, 8),
            Map.of(277, 3, 338, new int[] {0, 2}),
            1,
            7,
            2,
            8),
        row("premultiplied", bytes(10, 51, 3, 255), Map.of(277, 2, 338, 1), 50, 51, 3, 255),
        row("12 bits", bytes(0xff, 0xf5, 0x55), Map.of(258, 12), 65_535, 21_845),
        row("6 bits", bytes(0xfd, 0x50), Map.of(258, 6), 255, 85),
        row("undefined format", bytes(1, 200), Map.of(339, 4), 1, 200),
        row(
            "8-bit map",
            bytes(0x40),
            Map.of(258, 1, 262, 3, 320, eightBitMap),
            10,
            20,
            30,
            40,
            50,
            60),
        row(
            "ImageJ's map",
            bytes(0, 1),
            Map.of(262, 3, 270, "ImageJ=1", 320, reds),
            0,
            0,
            0,
            255,
            0,
            0),
        // The codes 256, 7, 9 and 257, of nine bits each with the low bit first.
        row("LZW before TIFF 6", bytes(0, 0x0f, 0x24, 0x08, 0x08), Map.of(259, 5), 7, 9));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pagesOfTwoPixels")
  void aTiffLooksAsItsFieldsSay(String name, byte[] strip, Map<Integer, ?> fields, int[] expected)
      throws IOException {
    assertThat(shown(tiff(2, strip, fields))).isEqualTo(expected);
  }

  @Test
  void thumbnailsAreSkippedAndEmptyStripsAreZero() throws IOException {
    Tiffs file = new Tiffs().page(1, bytes(1), Map.of(254, 1)).page(2, bytes(2, 3), Map.of());
    assertThat(shown(file.write(folder.resolve("in.tif")))).containsExactly(2, 3);
    Map<Integer, ?> sparse = Map.of(257, 2, 278, 1, 273, new int[] {0, 8}, 279, new int[] {0, 1});
    assertThat(shown(tiff(1, bytes(9), sparse))).containsExactly(0, 9);
  }

  @Test
  void aMaskIsReadAsShownUnlessItIsImageJs() throws IOException {
    assertThat(Mask.of(ImageFiles.read(tiff(2, bytes(0, 255), Map.of(262, 0)))).toBitSet())
        .hasToString("{0}");
    Path selection = tiff(2, bytes(0, 255), Map.of(262, 0, 270, "ImageJ=1"));
    assertThat(Mask.of(ImageFiles.read(selection)).toBitSet()).hasToString("{1}");
  }

  @ParameterizedTest
  @CsvSource({
    "259, 50000, Zstandard",
    "259, 34712, JPEG 2000",
    "259, 6, old-style JPEG",
    "262, 6, YCbCr",
    "262, 8, Lab",
    "258, 24, 24-bit integers",
    "339, 6, complex",
    "32997, 2, volumes",
    "50706, 1, raw"
  })
  void aTiffFeatureIsRefusedByName(int tag, int value, String name) {
    assertThatThrownBy(() -> ImageFiles.read(tiff(1, new byte[8], Map.of(tag, value))))
        .hasMessageContainingAll(name, "not supported")
        .hasMessageNotContaining("damaged");
  }

  /** A grey PNG of one row, with one further chunk. */
  private Path png(int width, int bits, byte[] row, String chunk, byte[] data) throws IOException {
    ByteArrayOutputStream pixels = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(pixels)) {
      out.write(0);
      out.write(row);
    }
    ByteBuffer file = ByteBuffer.allocate(69 + data.length + pixels.size());
    file.putLong(0x89504e470d0a1a0aL).putInt(13).put("IHDR".getBytes(ISO_8859_1));
    file.putInt(width).putInt(1).put((byte) bits).putLong(0);
    file.putInt(data.length).put(chunk.getBytes(ISO_8859_1)).put(data).putInt(0);
    file.putInt(pixels.size()).put("IDAT".getBytes(ISO_8859_1)).put(pixels.toByteArray());
    Fuzzer.mendChecksums(file.putLong(0).put("IEND".getBytes(ISO_8859_1)));
    return Files.write(folder.resolve("in.png"), file.array());
  }

  @Test
  void aTransparentLevelIsOnTheScaleOfItsDepth() throws IOException {
    assertThat(shown(png(2, 4, bytes(0x5a), "tRNS", bytes(0, 5)))).containsExactly(85, 0, 170, 255);
  }

  @Test
  void anUnknownCriticalChunkIsRefusedByName() {
    assertThatThrownBy(() -> ImageFiles.read(png(1, 8, bytes(1), "NEWs", bytes(1))))
        .hasMessageContainingAll("NEWs", "not supported");
  }

  @Test
  void gammaIsKeptOrBecomesAProfile() throws IOException {
    byte[] half = ByteBuffer.allocate(4).putInt(62_500).array();
    Image image = ImageFiles.read(png(1, 8, bytes(1), "gAMA", half));
    ImageFiles.write(folder.resolve("out.png"), image);
    assertThat(folder.resolve("out.png"))
        .content(ISO_8859_1)
        .contains("gAMA" + new String(half, ISO_8859_1));
    ImageFiles.write(folder.resolve("out.tif"), image);
    byte[] profile = fieldsOf(folder.resolve("out.tif")).getTIFFField(34675).getAsBytes();
    assertThat(((ICC_ProfileGray) ICC_Profile.getInstance(profile)).getGamma())
        .isCloseTo(1.6f, within(0.01f));
  }

  private static TIFFDirectory fieldsOf(Path file) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("TIFF").next();
    try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
      reader.setInput(in);
      return TIFFDirectory.createFromMetadata(reader.getImageMetadata(0));
    }
  }

  @ParameterizedTest
  @CsvSource({"notes.jpg, a.png", "notes.png, a.jpg", "notes.jpg, a.tif"})
  void resolutionAndExifAreCarriedToTheUprightCopy(String from, String via) throws IOException {
    ImageFiles.write(folder.resolve(via), ImageFiles.read(Fixtures.file(from)));
    ImageFiles.write(folder.resolve("b.tif"), ImageFiles.read(folder.resolve(via)));
    TIFFDirectory fields = fieldsOf(folder.resolve("b.tif"));
    assertThat(fields.getTIFFField(256).getAsInt(0)).isEqualTo(18);
    assertThat(fields.getTIFFField(274)).isNull();
    assertThat(fields.getTIFFField(282).getAsDouble(0)).isEqualTo(150);
    assertThat(fields.getTIFFField(283).getAsDouble(0)).isEqualTo(300);
    assertThat(fields.getTIFFField(296).getAsInt(0)).isEqualTo(2);
    assertThat(fields.getTIFFField(271).getAsString(0)).isEqualTo("A maker");
    assertThat(fields.getTIFFField(34665).getDirectory().getTIFFField(0x9003).getAsString(0))
        .isEqualTo("1999:07:14 09:30:00");
    assertThat(fields.getTIFFField(34853).getDirectory().getTIFFField(2).getAsDouble(2))
        .isEqualTo(13.5);
  }

  /** Returns a baseline JPEG of one orange pixel, as text, without its JFIF segment. */
  private String bareJpeg() throws IOException {
    double[][] orange = {{250}, {120}, {10}};
    ImageFiles.write(folder.resolve("in.jpg"), Image.of(1, 1, SampleType.UINT8, orange));
    return "\u00ff\u00d8" + Files.readString(folder.resolve("in.jpg"), ISO_8859_1).substring(20);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7})
  void componentsAreYcbcrWhateverTheirNumbers(int first) throws IOException {
    StringBuilder file = new StringBuilder(bareJpeg());
    for (int i = 0; i < 3; i++) {
      file.setCharAt(file.indexOf("\u00ff\u00c0") + 10 + 3 * i, (char) (first + i));
      file.setCharAt(file.indexOf("\u00ff\u00da") + 5 + 2 * i, (char) (first + i));
    }
    Image image = ImageFiles.read(Files.writeString(folder.resolve("in.jpg"), file, ISO_8859_1));
    assertThat(new double[] {image.get(0, 0, 0), image.get(0, 0, 1), image.get(0, 0, 2)})
        .containsExactly(new double[] {250, 120, 10}, within(3.0));
  }

  @ParameterizedTest
  @CsvSource({"0xc3, 8, lossless", "0xc1, 12, 12-bit", "0xc5, 8, hierarchical"})
  void aJpegProcessIsRefusedByName(int marker, int bits, String name) throws IOException {
    StringBuilder file = new StringBuilder(bareJpeg());
    int frame = file.indexOf("\u00ff\u00c0");
    file.setCharAt(frame + 1, (char) marker);
    file.setCharAt(frame + 4, (char) bits);
    Path changed = Files.writeString(folder.resolve("in.jpg"), file, ISO_8859_1);
    assertThatThrownBy(() -> ImageFiles.read(changed))
        .hasMessageContainingAll(name, "not supported");
  }
}
