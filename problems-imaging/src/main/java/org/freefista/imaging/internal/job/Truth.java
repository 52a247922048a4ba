package org.freefista.imaging.internal.job;

import java.nio.file.Path;
import org.freefista.core.InvalidInputException;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.ImageFiles;
import org.freefista.imaging.io.ReadSettings;

/** The undamaged image, against which a result is scored. */
record Truth(Image image) {
  static Truth read(Path file, Image damaged, ReadSettings limits) {
    Image image = comparable(ImageFiles.read(file, limits));
    if (!form(image).equals(form(damaged))) {
      throw new InvalidInputException(
          "The truth "
              + file
              + " is "
              + form(image)
              + " but the image is "
              + form(damaged)
              + ". Save them in the same form.");
    }
    return new Truth(image);
  }

  /** Two files may store the same picture in different ways; but a colour map only shows it. */
  private static Image comparable(Image stored) {
    Image shown = stored.asShown();
    return shown.channels() == stored.channels() ? shown : stored;
  }

  private static String form(Image image) {
    String depth = image.type().isFloat() ? "floating-point" : image.type().bits() + "-bit";
    return image.width()
        + "×"
        + image.height()
        + " "
        + depth
        + (image.colourChannels() == 1 ? " grey" : " colour");
  }

  /** Returns 10 log₁₀(peak² / mean squared error), over the finite colour samples of the truth. */
  double psnr(Image filled) {
    Image result = comparable(filled);
    double squares = 0;
    long count = 0;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        for (int channel = 0; channel < image.colourChannels(); channel++) {
          double sample = image.get(x, y, channel);
          if (Double.isFinite(sample)) {
            double error = result.get(x, y, channel) - sample;
            squares += error * error;
            count++;
            least = Math.min(least, sample);
            most = Math.max(most, sample);
          }
        }
      }
    }
    double peak = peak(least, most);
    return 10 * Math.log10(peak * peak * (double) count / squares);
  }

  private double peak(double least, double most) {
    if (image.type().bits() <= 16 && least >= 0) {
      return image.type().most();
    }
    return (least >= 0 && most <= 1) || least == most ? 1 : most - least;
  }
}
