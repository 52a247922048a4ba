package org.freefista.imaging.io;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;

/** Recognises a copy of a photograph with paint on it, and finds the paint. */
final class PaintedCopy {
  private static final int SAMPLES = 1 << 12;

  /** Colours this close may be one colour, saved twice. */
  private static final int ALIKE = 20;

  /** Saving a picture in another form seldom changes a pixel by this much. */
  private static final int SMALL = 32;

  /** How far paint is looked for around a pixel, in a copy that is not exact. */
  private static final int REACH = 2;

  private final Colours copy;
  private final Colours photo;
  private final int width;
  private final int height;
  private final boolean lossy;

  /** The images have one size. */
  PaintedCopy(Image drawing, Image photograph) {
    copy = new Colours(drawing, false);
    photo = new Colours(photograph, drawing.colourChannels() == 1);
    width = drawing.width();
    height = drawing.height();
    lossy = drawing.metadata().lossy();
  }

  /**
   * A mask and a dark photograph agree nearly everywhere too. So only the pixels count in which the
   * photograph is unlike the drawing's commonest colour, and that colour is no paint if it is most
   * of the drawing.
   */
  boolean isCopy() {
    int[] sample = sample();
    int[] drawn = new int[sample.length];
    for (int i = 0; i < sample.length; i++) {
      drawn[i] = copy.at(sample[i]);
    }
    int commonest = commonest(drawn.clone());
    int background = 0;
    int flat = 0;
    int telling = 0;
    int followed = 0;
    int changed = 0;
    int blanked = 0;
    int varied = 0;
    int stroke = commonest;
    for (int i = 0; i < sample.length; i++) {
      int original = photo.at(sample[i]);
      boolean plain = Colours.distance(drawn[i], commonest) <= ALIKE;
      boolean same = Colours.distance(drawn[i], original) <= ALIKE;
      background += plain ? 1 : 0;
      flat += drawn[i] == commonest ? 1 : 0;
      changed += same ? 0 : 1;
      blanked += plain && !same ? 1 : 0;
      if (Colours.distance(original, commonest) > ALIKE) {
        telling++;
        followed += same && !plain ? 1 : 0;
      }
      stroke = stroke == commonest && !plain ? drawn[i] : stroke;
      varied += !plain && Colours.distance(drawn[i], stroke) > ALIKE ? 1 : 0;
    }
    boolean twoTones = 2 * background > sample.length && varied == 0;
    boolean blank = 2 * flat > sample.length && 2 * blanked > changed;
    return 5 * followed > telling && !twoTones && !blank;
  }

  /**
   * Tells whether what was read as strokes is the photograph after all, too much altered to be
   * compared: most of the picture, in no one colour, and bright where the photograph is.
   */
  boolean isAlteredCopy(Mask drawn) {
    if (2L * drawn.count() <= (long) width * height) {
      return false;
    }
    int[] marked = Arrays.stream(sample()).filter(drawn.toBitSet()::get).toArray();
    int[] colours = Arrays.stream(marked).map(copy::at).toArray();
    int commonest = commonest(colours);
    if (4 * Arrays.stream(colours).filter(colour -> colour == commonest).count() >= marked.length) {
      return false;
    }
    double[] first = centredBrightness(copy, marked);
    double[] second = centredBrightness(photo, marked);
    return dot(first, second) > 0.3 * Math.sqrt(dot(first, first) * dot(second, second));
  }

  private static double[] centredBrightness(Colours colours, int[] pixels) {
    double[] lumas = Arrays.stream(pixels).map(colours::at).mapToDouble(Colours::luma).toArray();
    double mean = Arrays.stream(lumas).sum() / lumas.length;
    return Arrays.stream(lumas).map(luma -> luma - mean).toArray();
  }

  private static double dot(double[] first, double[] second) {
    return IntStream.range(0, first.length).mapToDouble(i -> first[i] * second[i]).sum();
  }

  /** Takes pixels by steps of the golden ratio, which no pattern in a picture follows. */
  private int[] sample() {
    int pixels = width * height;
    int[] sample = new int[Math.min(pixels, SAMPLES)];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = pixels <= SAMPLES ? i : (int) (i * 0.6180339887498949 % 1 * pixels);
    }
    return sample;
  }

  Mask read() {
    byte[] change = new byte[width * height];
    long[] counts = new long[256];
    long slight = 0;
    BitSet painted = new BitSet();
    for (int pixel = 0; pixel < change.length; pixel++) {
      int before = photo.at(pixel);
      int after = copy.at(pixel);
      int size = 0;
      if (before != after && (before | after) >>> 24 != 0) {
        size = (int) Math.min(255, Math.ceil(Math.sqrt(Colours.product(before, after, after))));
        slight += Colours.distance(before, after) <= 2 ? 1 : 0;
        painted.set(pixel);
      }
      change[pixel] = (byte) size;
      counts[size]++;
    }
    long changed = painted.cardinality();
    // A palette, a colour profile or an earlier JPEG changes much of the picture a little.
    boolean altered = 8 * changed > change.length && 2 * sum(counts, 1, SMALL) > changed;
    boolean exact = !lossy && !altered && 4 * slight <= changed;
    int noise = noiseLevel(counts);
    if (!exact) {
      painted = nearerToPaint(change, noise);
    }
    if (painted.isEmpty()) {
      throw new InvalidInputException(
          "The mask is a copy of the image with no paint on it. Give the picture from before the"
              + " painting as the image, or paint in a colour that stands out.");
    }
    int paint = paintOf(painted);
    if (!exact) {
      addByHue(painted, paint, noise);
    }
    addEnclosed(painted, paint, exact ? 0 : ALIKE);
    String how = paint >>> 24 == 0 ? "erased" : "painted (in about " + Colours.name(paint) + ")";
    return new Mask(
        width, height, painted, "the pixels that are " + how + " in a copy of the image");
  }

  /** Returns a change that saving is unlikely to cause, from how the small changes are spread. */
  private static int noiseLevel(long[] counts) {
    long small = sum(counts, 0, SMALL);
    int level = 0;
    for (long seen = counts[0]; seen < 0.9 * (double) small; seen += counts[level]) {
      level++;
    }
    return Math.min(48, 12 + 3 * level);
  }

  private static long sum(long[] counts, int from, int to) {
    return Arrays.stream(counts, from, to).sum();
  }

  /**
   * Takes the most changed pixel nearby for the paint, and keeps the pixels that have gone at least
   * half of the way from the photograph to that colour.
   */
  private BitSet nearerToPaint(byte[] change, int noise) {
    BitSet painted = new BitSet();
    for (int pixel = 0; pixel < change.length; pixel++) {
      if (3 * Byte.toUnsignedInt(change[pixel]) <= noise) {
        continue;
      }
      int x = pixel % width;
      int y = pixel / width;
      int strongest = pixel;
      int clear = 0;
      for (int row = Math.max(0, y - REACH); row <= Math.min(height - 1, y + REACH); row++) {
        for (int at = Math.max(0, x - REACH); at <= Math.min(width - 1, x + REACH); at++) {
          int size = Byte.toUnsignedInt(change[row * width + at]);
          clear += size > noise ? 1 : 0;
          strongest = size > Byte.toUnsignedInt(change[strongest]) ? row * width + at : strongest;
        }
      }
      if (clear >= 3 || Byte.toUnsignedInt(change[strongest]) > 2 * noise) {
        int before = photo.at(pixel);
        int paint = copy.at(strongest);
        double way = Colours.product(before, paint, paint);
        painted.set(pixel, 2 * Colours.product(before, copy.at(pixel), paint) > way);
      }
    }
    return painted;
  }

  /** Red on brown hardly changes the brightness, but once the paint is known its hue shows it. */
  private void addByHue(BitSet painted, int paint, int noise) {
    for (int pixel = 0; pixel < width * height; pixel++) {
      int before = photo.at(pixel);
      int after = copy.at(pixel);
      if (Colours.distance(before, after) > noise
          && 2 * Colours.distance(after, paint) < Colours.distance(before, paint)) {
        painted.set(pixel);
      }
    }
  }

  private int paintOf(BitSet painted) {
    int step = painted.cardinality() / SAMPLES + 1;
    int[] colours = new int[(painted.cardinality() + step - 1) / step];
    int seen = 0;
    for (int pixel = painted.nextSetBit(0); pixel >= 0; pixel = painted.nextSetBit(pixel + 1)) {
      if (seen++ % step == 0) {
        colours[(seen - 1) / step] = copy.at(pixel);
      }
    }
    return commonest(colours);
  }

  /** White paint on a white scratch changes nothing, but the paint around it does. */
  private void addEnclosed(BitSet painted, int paint, int tolerance) {
    BitSet left = new BitSet();
    for (int pixel = 0; pixel < width * height; pixel++) {
      if (!painted.get(pixel) && Colours.distance(copy.at(pixel), paint) <= tolerance) {
        left.set(pixel);
      }
    }
    BitSet alike = (BitSet) left.clone();
    int[] queue = new int[left.cardinality()];
    for (int seed = left.nextSetBit(0); seed >= 0; seed = left.nextSetBit(seed)) {
      int count = 0;
      queue[count++] = seed;
      left.clear(seed);
      long balance = 0;
      for (int next = 0; next < count; next++) {
        int x = queue[next] % width;
        for (int step : new int[] {x > 0 ? -1 : 0, x < width - 1 ? 1 : 0, -width, width}) {
          int neighbour = queue[next] + step;
          if (neighbour < 0 || neighbour >= width * height) {
            continue;
          }
          if (left.get(neighbour)) {
            left.clear(neighbour);
            queue[count++] = neighbour;
          } else if (!alike.get(neighbour)) {
            // Paint must make up more than three quarters of the border.
            balance += painted.get(neighbour) ? 1 : -3;
          }
        }
      }
      for (int i = 0; balance > 0 && i < count; i++) {
        painted.set(queue[i]);
      }
    }
  }

  /** Sorts the colours. */
  private static int commonest(int[] colours) {
    Arrays.sort(colours);
    int best = 0;
    int longest = 0;
    for (int i = 0; i + longest < colours.length; i++) {
      while (i + longest < colours.length && colours[i + longest] == colours[i]) {
        best = colours[i];
        longest++;
      }
    }
    return best;
  }
}
