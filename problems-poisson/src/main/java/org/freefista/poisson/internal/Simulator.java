package org.freefista.poisson.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.freefista.poisson.Localization;
import org.freefista.poisson.internal.maths.Numbers;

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
    return expose(molecules, Numbers.filled(width * height, background));
  }

  /** Does the same on a background with a value for each pixel. */
  public double[] expose(List<Localization> molecules, double[] background) {
    double[] photons = new double[width * height];
    Arrays.setAll(photons, pixel -> arrivals(background[pixel]));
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

  /** Returns light from far out of focus: clouds 6 to 10 times as wide as a molecule. */
  public double[] haze(double least, double most) {
    double[] light = new double[width * height];
    for (int cloud = 0; cloud < 5; cloud++) {
      double x = width * random.nextDouble();
      double y = height * random.nextDouble();
      double radius = sigma * (6 + 4 * random.nextDouble());
      for (int i = 0; i < light.length; i++) {
        int row = i / width;
        light[i] += Math.exp(-Math.pow(Math.hypot(i % width - x, row - y) / radius, 2) / 2);
      }
    }
    double low = Numbers.least(light);
    double range = Numbers.most(light) - low;
    return Arrays.stream(light).map(own -> least + (most - least) * (own - low) / range).toArray();
  }

  /** Returns the whole counts that a camera stores, with a read noise of so many photons. */
  public double[] read(double[] photons, double offset, double gain, double readNoise) {
    return Arrays.stream(photons)
        .map(own -> Math.rint(offset + gain * (own + readNoise * random.nextGaussian())))
        .toArray();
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
