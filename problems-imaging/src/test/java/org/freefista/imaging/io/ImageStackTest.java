package org.freefista.imaging.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.freefista.core.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImageStackTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"pages.tif", "one-directory.tif", "stack.ome.tif"})
  void readsFramesInAnyOrder(String name) {
    try (ImageStack stack = ImageStack.open(Fixtures.file(name))) {
      assertThat(stack.frameCount()).isEqualTo(5);
      for (int index : new int[] {3, 4, 0, 2, 1}) {
        Image frame = stack.frame(index);
        assertThat(frame.channel(0)).containsExactly(Fixtures.levels(index, level -> 257 * level));
        assertThat(frame.pixelSize().orElseThrow()).isCloseTo(100, within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pages.tif", "one-directory.tif", "stack.ome.tif"})
  void aCutOffStackKeepsItsEarlierFramesAndNamesTheFirstLostOne(String name) throws IOException {
    Path whole = Fixtures.file(name);
    try (ImageStack stack =
        ImageStack.open(
            Fixtures.cut(whole, (int) (0.47 * Files.size(whole)), folder.resolve(name)))) {
      assertThat(stack.frame(1).channel(0))
          .containsExactly(Fixtures.levels(1, level -> 257 * level));
      assertThatThrownBy(() -> stack.frame(2))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll(name, "frame 3", "cut off");
      assertThat(stack.frame(0).channel(0))
          .containsExactly(Fixtures.levels(0, level -> 257 * level));
    }
  }

  @Test
  void readsWhatImageJWritesEvenWithoutItsLaterDirectories() throws IOException {
    ij.ImageStack slices = new ij.ImageStack(4, 2);
    for (int slice = 0; slice < 100; slice++) {
      slices.addSlice("", new short[] {0, 0, 0, 0, 0, 0, 0, (short) (40_000 + slice)});
    }
    ImagePlus image = new ImagePlus("", slices);
    image.getCalibration().setUnit("µm");
    image.getCalibration().pixelWidth = 0.16;
    Path whole = folder.resolve("whole.tif");
    new FileSaver(image).saveAsTiffStack(whole.toString());
    for (Path file :
        List.of(
            whole, Fixtures.cut(whole, (int) Files.size(whole) / 2, folder.resolve("cut.tif")))) {
      try (ImageStack stack = ImageStack.open(file)) {
        assertThat(stack.frameCount()).isEqualTo(100);
        assertThat(stack.frame(99).get(3, 1, 0)).isEqualTo(40_099);
        assertThat(stack.frame(7).pixelSize().orElseThrow()).isCloseTo(160, within(1e-3));
      }
    }
  }

  @Test
  void refusesPagesThatRunInACircle() throws IOException {
    ByteBuffer bytes =
        ByteBuffer.wrap(Files.readAllBytes(Fixtures.file("signed.tif")))
            .order(ByteOrder.LITTLE_ENDIAN);
    int first = bytes.getInt(4);
    bytes.putInt(first + 2 + 12 * bytes.getShort(first), first);
    Path file = Files.write(folder.resolve("circle.tif"), bytes.array());
    assertThatThrownBy(() -> ImageStack.open(file)).hasMessageContaining("circle");
  }
}
