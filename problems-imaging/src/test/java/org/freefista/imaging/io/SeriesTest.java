package org.freefista.imaging.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;
import org.freefista.core.option.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesTest {
  private static final ReadSettings ANY = ReadSettings.defaults();

  @TempDir Path folder;

  /** Returns the first sample of every frame. */
  private static int[] frames(Path file, ReadSettings settings) {
    try (ImageStack stack = ImageStack.open(file, settings)) {
      return IntStream.range(0, stack.frameCount())
          .map(index -> (int) stack.frame(index).get(0, 0, 0))
          .toArray();
    }
  }

  private Path write(String name, String description, int... samples) throws IOException {
    Tiffs file = new Tiffs().page(1, Tiffs.bytes(samples[0]), Map.of(270, description));
    for (int i = 1; i < samples.length; i++) {
      file.page(1, Tiffs.bytes(samples[i]), Map.of());
    }
    return file.write(folder.resolve(name));
  }

  private static String ome(String uuid, String content) {
    return "<?xml version='1.0'?><OME UUID=\"" + uuid + "\">" + content + "</OME>";
  }

  private static String image(int channels, int times, String planes) {
    return "<Image><Pixels DimensionOrder='XYCZT' PhysicalSizeX='0.1' SizeZ='1' SizeC='%d' SizeT='%d'>%s</Pixels></Image>"
        .formatted(channels, times, planes);
  }

  private static String planes(String file, String attributes) {
    return "<TiffData %s><UUID FileName='%s.tif'>%s</UUID></TiffData>"
        .formatted(attributes, file, file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hyperstack.tif", "hyperstack.ome.tif", "shaped.tif"})
  void channelsAndPlanesAreNeverMixed(String name) {
    Path file = Fixtures.file(name);
    Options options =
        Options.parse(ReadSettings.stackOptions(), Map.of("channel", "2", "z-plane", "3"));
    assertThat(frames(file, ReadSettings.from(options))).containsExactly(120, 121, 122, 123);
    assertThat(frames(file, ANY.withChannel(1).withZPlane(2))).containsExactly(10, 11, 12, 13);
    assertThatThrownBy(() -> ImageStack.open(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("2 channels", "3 z-planes", "4 frames", "--channel", "--z-plane");
    assertThatThrownBy(() -> ImageStack.open(file, ANY.withChannel(3).withZPlane(1)))
        .hasMessageContaining("--channel N, from 1 to 2");
  }

  @Test
  void theErrorNamesChannelsAndPositions() {
    assertThatThrownBy(() -> ImageStack.open(Fixtures.file("hyperstack.ome.tif")))
        .hasMessageContaining("1: GFP, 2: Cy5");
    Path file = Fixtures.file("positions.ome.tif");
    assertThatThrownBy(() -> ImageStack.open(file))
        .hasMessageContainingAll("2 positions (1: left, 2: right)", "--position");
    assertThat(frames(file, ANY.withPosition(2))).containsExactly(100, 101, 102, 103);
  }

  @Test
  void aSplitSeriesIsReadWholeFromAnyOfItsFiles() throws IOException {
    String series =
        image(
            2,
            3,
            planes("a", "IFD='0' PlaneCount='3'")
                + planes("b", "FirstC='1' FirstT='1' IFD='0'")
                + planes("b", "FirstT='2' IFD='1' PlaneCount='2'"));
    Path first = write("a.tif", ome("a", series), 10, 20, 11);
    Path second = write("b.tif", ome("b", "<BinaryOnly MetadataFile='a.tif'/>"), 21, 12, 22);
    assertThat(frames(first, ANY.withChannel(1))).containsExactly(10, 11, 12);
    assertThat(frames(second, ANY.withChannel(2))).containsExactly(20, 21, 22);
    Path renamed = Files.move(first, folder.resolve("renamed.tif"));
    try (ImageStack stack = ImageStack.open(renamed, ANY.withChannel(1))) {
      assertThat(stack.files()).containsExactly(renamed, second);
      assertThat(stack.frame(2).pixelSize()).hasValue(100);
    }
    write("b.tif", ome("stranger", ""), 1, 2, 3);
    assertThatThrownBy(() -> frames(renamed, ANY.withChannel(1)))
        .hasMessageContainingAll("frame 3", "b.tif", "another recording");
    Files.delete(second);
    assertThatThrownBy(() -> frames(renamed, ANY.withChannel(1)))
        .hasMessageContainingAll("frame 3", "b.tif", "not there");
  }

  @Test
  void aFileThatHoldsOnePositionHasChosenIt() throws IOException {
    Files.writeString(
        folder.resolve("all.companion.ome"),
        ome("all", image(1, 2, planes("a", "")) + image(1, 2, planes("b", ""))));
    String pointer = "<BinaryOnly MetadataFile='all.companion.ome'/>";
    write("a.tif", ome("a", pointer), 1, 2);
    Path second = write("b.tif", ome("b", pointer), 3, 4);
    assertThat(frames(second, ANY)).containsExactly(3, 4);
    assertThat(frames(second, ANY.withPosition(1))).containsExactly(1, 2);
  }

  @Test
  void thePagesCountWhereADescriptionIsOutOfDate() throws IOException {
    assertThat(frames(write("more.tif", ome("a", image(1, 1, "<TiffData/>")), 1, 2, 3), ANY))
        .containsExactly(1, 2, 3);
    Path stopped = write("stopped.tif", ome("a", image(2, 50, "<TiffData/>")), 1, 2, 3, 4, 5);
    assertThat(frames(stopped, ANY.withChannel(2))).containsExactly(2, 4);
  }

  @Test
  void aMislabelledOnlyAxisIsTime() throws IOException {
    Path slices = write("slices.tif", "ImageJ=1\nimages=4\nchannels=2\nslices=2", 1, 2, 3, 4);
    assertThat(frames(slices, ANY.withChannel(2))).containsExactly(2, 4);
    assertThat(frames(slices, ANY.withChannel(2).withZPlane(2))).containsExactly(4);
    int[] nine = IntStream.range(0, 9).toArray();
    assertThat(frames(write("nine.tif", "ImageJ=1\nimages=9\nchannels=9", nine), ANY))
        .isEqualTo(nine);
  }

  @Test
  void samplesWithinAPixelAreChannelsToo() throws IOException {
    Path grey =
        new Tiffs().page(1, Tiffs.bytes(5, 6), Map.of(277, 2, 338, 0)).write(folder.resolve("a"));
    assertThatThrownBy(() -> ImageStack.open(grey)).hasMessageContaining("2 channels");
    assertThat(frames(grey, ANY.withChannel(2))).containsExactly(6);
    for (String name : new String[] {"planes.tif", "lzw.tif", "rgba.png"}) {
      assertThat(frames(Fixtures.file(name), ANY.withChannel(3)))
          .containsExactly(Fixtures.level(0, 0, 2));
    }
  }
}
