package org.freefista.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.Images;
import org.freefista.imaging.io.SampleType;
import org.freefista.poisson.Localization;
import org.freefista.poisson.internal.Simulator;

/**
 * A simulated microscope stack in a file, from a camera with an offset of 100 and a gain of 2.
 *
 * @param truth the molecules of each frame
 */
record Recording(Path file, List<List<Localization>> truth) {
  static final double SIGMA = 1.3;

  /** How a recording departs from lone molecules of 2,000 photons on a flat background of 20. */
  enum Condition {
    FLAT("A flat background"),
    RAMP("A ramp from 20 to 100 photons"),
    HAZE("Haze of 20 to 100 photons, bleaching to a fifth"),
    DIM("Molecules of 300 photons"),
    DEFOCUS("Spots up to 1.5 times as wide"),
    EMCCD("An EMCCD's excess noise"),
    HOT("Eight hot pixels"),
    SATURATED("Molecules of 40,000 photons, clipped at 12 bits"),
    CROWDED("Five molecules a square micrometre, overlapping");

    final String title;

    Condition(String title) {
      this.title = title;
    }
  }

  /** Records square frames, with a molecule for each 400 pixels unless they are crowded. */
  static Recording of(Path file, Condition condition, int side, int frames) throws IOException {
    Random random = new Random(1);
    Simulator camera = new Simulator(side, side, SIGMA, random);
    double[] haze = camera.haze(20, 100);
    int[] hot = random.ints(condition == Condition.HOT ? 8 : 0, 0, haze.length).toArray();
    List<List<Localization>> truth = new ArrayList<>();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    Files.deleteIfExists(file);
    try (ImageOutputStream stream = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(stream);
      writer.prepareWriteSequence(null);
      for (int frame = 0; frame < frames; frame++) {
        double bleached = Math.pow(0.2, (double) frame / frames);
        double[] background = new double[haze.length];
        Arrays.setAll(
            background,
            i ->
                switch (condition) {
                  case RAMP -> 20 + 80.0 * (i % side) / side;
                  case HAZE -> bleached * haze[i];
                  default -> 20;
                });
        Arrays.stream(hot).forEach(pixel -> background[pixel] += 1000);
        truth.add(molecules(camera, condition));
        double[] counts = counts(camera, condition, truth.get(frame), background);
        Image page = Image.of(side, side, SampleType.UINT16, counts);
        writer.writeToSequence(new IIOImage(Images.toBufferedImage(page), null, null), null);
      }
      writer.endWriteSequence();
    }
    return new Recording(file, truth);
  }

  private static List<Localization> molecules(Simulator camera, Condition condition) {
    int area = camera.width() * camera.height();
    if (condition == Condition.CROWDED) {
      return camera.scatter(area / 20, 2000);
    }
    double photons =
        switch (condition) {
          case DIM -> 300;
          case SATURATED -> 40_000;
          default -> 2000;
        };
    List<Localization> placed = new ArrayList<>();
    while (placed.size() < area / 400) {
      Localization next = camera.scatter(1, photons).get(0);
      double middle = camera.width() / 2.0;
      if (Math.max(Math.abs(next.x() - middle), Math.abs(next.y() - middle)) < middle - 4 * SIGMA
          && placed.stream()
              .allMatch(at -> Math.hypot(at.x() - next.x(), at.y() - next.y()) > 7 * SIGMA)) {
        placed.add(next);
      }
    }
    return placed;
  }

  private static double[] counts(
      Simulator camera, Condition condition, List<Localization> lit, double[] background) {
    Random random = camera.random();
    boolean defocus = condition == Condition.DEFOCUS;
    double[] light = camera.expose(defocus ? List.of() : lit, background);
    for (int k = 0; defocus && k < lit.size(); k++) {
      double width = SIGMA * random.nextDouble(1, 1.5);
      double[] own =
          new Simulator(camera.width(), camera.height(), width, random)
              .expose(lit.subList(k, k + 1), 0);
      Arrays.setAll(light, i -> light[i] + own[i]);
    }
    if (condition == Condition.EMCCD) {
      // Each electron gets an exponentially distributed charge.
      Arrays.setAll(light, i -> random.doubles((long) light[i]).map(u -> -Math.log(1 - u)).sum());
    }
    return Arrays.stream(camera.read(light, 100, 2, 1)).map(c -> Math.min(c, 4095)).toArray();
  }
}
