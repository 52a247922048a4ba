package org.freefista.imaging.internal.demo;

import java.util.SplittableRandom;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.SampleType;

/** A sunset over a mountain lake, with smooth areas, sharp edges and fine texture. */
public final class Landscape {
  /** Heights are in units of the picture's height, from the top. */
  private static final double SHORE = 0.66;

  private static final int RIDGES = 4;
  private static final Colour ZENITH = new Colour(38, 48, 112);
  private static final Colour DUSK = new Colour(226, 110, 122);
  private static final Colour GLOW = new Colour(255, 204, 128);
  private static final Colour SUN = new Colour(255, 248, 220);
  private static final Colour HAZE = new Colour(196, 112, 140);
  private static final Colour ROCK = new Colour(30, 28, 66);
  private static final Colour WATER = new Colour(20, 38, 84);
  private static final Colour FOREST = new Colour(10, 14, 30);

  private record Colour(double red, double green, double blue) {
    Colour towards(Colour other, double share) {
      double t = Math.max(0, Math.min(1, share));
      return new Colour(
          red + t * (other.red - red),
          green + t * (other.green - green),
          blue + t * (other.blue - blue));
    }
  }

  private final int width;
  private final int height;

  private Landscape(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** Paints it in 8 bits, in colour or grey. */
  public static Image paint(int width, int height, boolean inColour) {
    Landscape landscape = new Landscape(width, height);
    Image image = Image.blank(width, height, inColour ? 3 : 1, SampleType.UINT8);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        Colour colour = landscape.at((x - width / 2.0) / height, (double) y / height);
        if (inColour) {
          image.set(x, y, 0, colour.red);
          image.set(x, y, 1, colour.green);
          image.set(x, y, 2, colour.blue);
        } else {
          image.set(x, y, 0, 0.3 * colour.red + 0.59 * colour.green + 0.11 * colour.blue);
        }
      }
    }
    return image;
  }

  private Colour at(double x, double y) {
    Colour colour = y < SHORE ? aboveWater(x, y) : lake(x, y - SHORE);
    double edge = width / 2.0 / height;
    for (int tree = 0; tree < 5; tree++) {
      double trunk = -edge + 0.04 + 0.075 * tree;
      double top = 0.38 + 0.08 * tree + 0.1 * random(tree, 7);
      double boughs = (y - top) * (0.13 + 0.035 * Math.sin(130 * y + 2 * tree));
      colour = colour.towards(FOREST, coverage(boughs - Math.abs(x - trunk)));
    }
    double bank = 0.9 + 0.35 * (x + edge) * (x + edge) + 0.03 * clouds(14 * x, 3);
    return colour.towards(FOREST, coverage(y - bank));
  }

  private Colour lake(double x, double depth) {
    double ripple = noise(9 * x / (0.4 + depth), 110 * Math.sqrt(depth + 0.02)) - 0.5;
    Colour mirrored =
        aboveWater(x + 0.22 * depth * ripple, SHORE - 1.3 * depth + 0.06 * depth * ripple);
    return mirrored.towards(WATER, 0.22 + 1.1 * depth + 0.12 * ripple);
  }

  private Colour aboveWater(double x, double y) {
    double fromSun = Math.hypot(x - 0.2, y - 0.33);
    Colour colour = ZENITH.towards(DUSK, y / 0.33).towards(GLOW, (y - 0.22) / 0.3);
    colour = colour.towards(GLOW, 0.8 * Math.exp(-7 * fromSun));
    colour =
        colour.towards(GLOW.towards(HAZE, 1.6 * fromSun), 2.6 * (clouds(3 * x + 9, 15 * y) - 0.5));
    colour = colour.towards(SUN, coverage(0.06 - fromSun));
    for (int ridge = 0; ridge < RIDGES; ridge++) {
      double crest =
          0.24 + 0.105 * ridge + (0.3 - 0.05 * ridge) * clouds((3.5 + ridge) * x + 20, 11 * ridge);
      if (y > crest - 1.0 / height) {
        Colour rock =
            HAZE.towards(ROCK, 0.2 + 0.25 * ridge + 0.3 * (clouds(22 * x + 14 * y, 16 * y) - 0.5));
        colour = colour.towards(rock.towards(DUSK, 2 * (y - crest)), coverage(y - crest));
      }
    }
    return colour;
  }

  /** Returns how much of a pixel lies inside a shape, from the distance to its edge. */
  private double coverage(double inside) {
    return 0.5 + 0.7 * inside * height;
  }

  /** Five octaves of noise, between 0 and 1. */
  private static double clouds(double x, double y) {
    double sum = 0;
    for (int scale = 1; scale <= 16; scale *= 2) {
      sum += noise(scale * x, scale * y + scale) / (2 * scale);
    }
    return sum;
  }

  /** Random values at whole coordinates, joined smoothly. */
  private static double noise(double x, double y) {
    int left = (int) Math.floor(x);
    int top = (int) Math.floor(y);
    double across = ease(x - left);
    double upper = random(left, top) * (1 - across) + random(left + 1, top) * across;
    double lower = random(left, top + 1) * (1 - across) + random(left + 1, top + 1) * across;
    return upper + ease(y - top) * (lower - upper);
  }

  private static double ease(double t) {
    return t * t * (3 - 2 * t);
  }

  private static double random(int x, int y) {
    return new SplittableRandom(((long) x << 32) + y).nextDouble();
  }
}
