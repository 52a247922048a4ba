package org.freefista.poisson.internal.job;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.freefista.core.job.OutputFile;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.Images;
import org.freefista.imaging.io.SampleType;
import org.freefista.poisson.Localization;
import org.freefista.poisson.internal.Simulator;

/**
 * A simulated recording of molecules that blink on curves too close for the camera to separate. It
 * has what a real one has: haze that bleaches, read noise, hot pixels and a stage that drifts.
 */
final class Demo {
  private static final int SIDE = 40;
  private static final int FRAMES = 200;
  private static final int MOLECULES = 10;
  private static final double SIGMA = 1.1;
  private static final int OFFSET = 100;
  private static final int GAIN = 2;
  private static final double READ_NOISE = 1.5;
  private static final int HOT_PIXELS = 3;
  private static final double HOT_PHOTONS = 150;

  /** In camera pixels: as far as the strands are apart. */
  private static final double DRIFT = 2.5;

  private Demo() {}

  /** Writes the recording, and returns the options that solve it. */
  static Map<String, String> write(Path folder) {
    Random random = new Random(1);
    Simulator camera = new Simulator(SIDE, SIDE, SIGMA, random);
    double[] haze = camera.haze(10, 60);
    int[] hot = random.ints(HOT_PIXELS, 0, haze.length).toArray();
    List<Image> frames = new ArrayList<>();
    for (int frame = 0; frame < FRAMES; frame++) {
      double time = (double) frame / FRAMES;
      double[] background = Arrays.stream(haze).map(light -> light * Math.exp(-time)).toArray();
      for (int pixel : hot) {
        background[pixel] += HOT_PHOTONS;
      }
      List<Localization> lit =
          Stream.generate(() -> molecule(random, time)).limit(MOLECULES).toList();
      double[] counts = camera.read(camera.expose(lit, background), OFFSET, GAIN, READ_NOISE);
      frames.add(Image.of(SIDE, SIDE, SampleType.UINT16, counts));
    }
    Path stack = folder.resolve("stack.tif");
    writeStack(stack, frames);

    Map<String, String> options = new LinkedHashMap<>();
    options.put(PoissonOptions.IMAGE.name(), stack.toString());
    options.put(PoissonOptions.GAIN.name(), Integer.toString(GAIN));
    options.put(PoissonOptions.PIXEL_SIZE.name(), "100");
    options.put(PoissonOptions.CORRECT_DRIFT.name(), "true");
    options.put(PoissonOptions.LOCALIZATIONS.name(), folder.resolve("molecules.csv").toString());
    options.put(PoissonOptions.OUT.name(), folder.resolve("sharp.tif").toString());
    return options;
  }

  /** Writes a multi-page TIFF. */
  static void writeStack(Path file, List<Image> pages) {
    OutputFile.write(file, out -> writePages(pages, out));
  }

  /**
   * Returns a molecule on one of two strands that wind round each other along a circle, at a time
   * from 0 to 1.
   */
  private static Localization molecule(Random random, double time) {
    double angle = 2 * Math.PI * random.nextDouble();
    double strand = random.nextBoolean() ? 1 : -1;
    double radius = SIDE * (0.33 + 0.035 * strand * Math.sin(5 * angle));
    return new Localization(
        SIDE / 2.0 + radius * Math.cos(angle) + DRIFT * (1 - Math.exp(-2 * time)),
        SIDE / 2.0 + radius * Math.sin(angle) - DRIFT / 2 * Math.sin(2 * time),
        2000 * Math.exp(0.4 * random.nextGaussian()));
  }

  private static void writePages(List<Image> pages, OutputStream out) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.prepareWriteSequence(null);
      for (Image page : pages) {
        writer.writeToSequence(new IIOImage(Images.toBufferedImage(page), null, null), null);
      }
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }
}
