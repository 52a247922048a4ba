package org.freefista.imaging.internal.demo;

import java.util.SplittableRandom;
import org.freefista.imaging.internal.model.DamagedImage;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.Mask;
import org.freefista.imaging.io.SampleType;

/** Seeded masks, as 8-bit images that are white where a pixel is missing. */
public final class Damage {
  private static final int WHITE = 255;

  private Damage() {}

  /** Loses each pixel with probability one half, as in the paper. */
  public static Image halfOfThePixels(int width, int height) {
    SplittableRandom random = new SplittableRandom(1);
    double[] samples =
        random.ints((long) width * height, 0, 2).mapToDouble(lost -> WHITE * lost).toArray();
    return Image.of(width, height, SampleType.UINT8, samples);
  }

  /** Draws the curved scratches and the spots of an old print. */
  public static Image scratches(int width, int height) {
    SplittableRandom random = new SplittableRandom(3);
    Image mask = Image.blank(width, height, 1, SampleType.UINT8);
    for (int scratch = 0; scratch < 26; scratch++) {
      double x = random.nextDouble(width);
      double y = random.nextDouble(height);
      double heading = random.nextDouble(2 * Math.PI);
      double bend = random.nextDouble(-0.008, 0.008);
      double radius = random.nextDouble(0.9, 2.6);
      for (int step = random.nextInt(width / 4, width); step > 0; step--) {
        dab(mask, x, y, radius);
        x += Math.cos(heading);
        y += Math.sin(heading);
        heading += bend + random.nextDouble(-0.02, 0.02);
      }
    }
    for (int spot = 0; spot < 400; spot++) {
      dab(mask, random.nextDouble(width), random.nextDouble(height), spot < 12 ? 7 : 1.6);
    }
    return mask;
  }

  /** Returns a copy of an 8-bit image that is white under a mask. */
  public static Image applied(Image image, Image mask) {
    return new DamagedImage(image, Mask.of(mask)).filledWith((x, y, channel) -> WHITE);
  }

  private static void dab(Image mask, double centreX, double centreY, double radius) {
    for (int y = Math.max(0, (int) (centreY - radius));
        y < Math.min(mask.height(), centreY + radius);
        y++) {
      for (int x = Math.max(0, (int) (centreX - radius));
          x < Math.min(mask.width(), centreX + radius);
          x++) {
        if (Math.hypot(x - centreX, y - centreY) <= radius) {
          mask.set(x, y, 0, WHITE);
        }
      }
    }
  }
}
