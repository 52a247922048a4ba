package org.freefista.poisson.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.freefista.poisson.Localization;

/**
 * A simulated camera. It drops photons one by one, so it shares no code and no grid with the model
 * that is fitted to its frames.
 *
 * @param width pixels in a row
 * @param height rows
 * @param sigma the width of the Gaussian PSF, in pixels
 * @param random the source of the noise
 */
public record Simulator(int width, int height, double sigma, Random random) {
  /** Returns the photons counted in each pixel, row by row. */
  public double[] expose(List<Localization> molecules, double background) {
    double[] photons = new double[width * height];
    Arrays.setAll(photons, pixel -> arrivals(background));
    for (Localization molecule : molecules) {
      for (int left = arrivals(molecule.photons()); left > 0; left--) {
        double x = molecule.x() + sigma * random.nextGaussian();
        double y = molecule.y() + sigma * random.nextGaussian();
        if (x >= 0 && x < width && y >= 0 && y < height) {
          photons[((int) y) * width + (int) x]++;
        }
      }
    }
    return photons;
  }

  /** Returns so many molecules at random places, each with 0.7 to 1.3 times so many photons. */
  public List<Localization> scatter(int count, double photons) {
    return Stream.generate(
            () ->
                new Localization(
                    width * random.nextDouble(),
                    height * random.nextDouble(),
                    photons * (0.7 + 0.6 * random.nextDouble())))
        .limit(count)
        .toList();
  }

  /** Draws a Poisson number, by counting exponential waits. */
  private int arrivals(double mean) {
    int count = 0;
    for (double time = pause(); time < mean; time += pause()) {
      count++;
    }
    return count;
  }

  private double pause() {
    return -Math.log(1 - random.nextDouble());
  }
}
