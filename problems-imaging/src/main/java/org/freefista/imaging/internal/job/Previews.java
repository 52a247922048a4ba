package org.freefista.imaging.internal.job;

import java.util.Arrays;
import java.util.BitSet;
import org.freefista.core.job.Picture;
import org.freefista.imaging.internal.model.DamagedImage;
import org.freefista.imaging.internal.model.GreyScale;
import org.freefista.imaging.io.Image;

/** Opaque 8-bit pictures of an image and its repair, all on one scale and small enough to embed. */
final class Previews {
  private static final int LONGEST_SIDE = 1024;
  private static final int GUTTER = 8;
  private static final int WHITE = 0xffffffff;
  private static final int MAGENTA = 0xffff00ff;

  private final DamagedImage damaged;
  private final Image shown;
  private final GreyScale scale;

  /** The side of the square of image pixels that one picture pixel averages. */
  private final int reduction;

  Previews(DamagedImage damaged) {
    this.damaged = damaged;
    shown = damaged.image().asShown();
    scale = GreyScale.of(shown, damaged.missing());
    reduction = (Math.max(damaged.width(), damaged.height()) - 1) / LONGEST_SIDE + 1;
  }

  Picture before() {
    Picture picture = render("Before, with the missing pixels in magenta", shown);
    // One missing pixel colours all of a reduced one, so that no thin line fades away.
    BitSet missing = damaged.missing();
    for (int pixel = missing.nextSetBit(0); pixel >= 0; pixel = missing.nextSetBit(pixel + 1)) {
      int row = pixel / damaged.width() / reduction;
      picture.argb()[row * picture.width() + pixel % damaged.width() / reduction] = MAGENTA;
    }
    return picture;
  }

  Picture of(String title, Image image) {
    return render(title, image.asShown());
  }

  Picture beforeAndAfter(Image filled) {
    Picture before = before();
    Picture after = of("After", filled);
    int side = before.width();
    int width = 2 * side + GUTTER;
    int[] argb = new int[width * before.height()];
    Arrays.fill(argb, WHITE);
    for (int y = 0; y < before.height(); y++) {
      System.arraycopy(before.argb(), y * side, argb, y * width, side);
      System.arraycopy(after.argb(), y * side, argb, y * width + side + GUTTER, side);
    }
    return new Picture("Before and after", width, before.height(), argb);
  }

  private Picture render(String title, Image image) {
    int width = (image.width() - 1) / reduction + 1;
    int height = (image.height() - 1) / reduction + 1;
    int[] argb = new int[width * height];
    for (int pixel = 0; pixel < argb.length; pixel++) {
      argb[pixel] = 0xff;
      for (int channel = 0; channel < 3; channel++) {
        int level =
            meanLevel(
                image,
                pixel % width * reduction,
                pixel / width * reduction,
                channel % image.colourChannels());
        argb[pixel] = (argb[pixel] << 8) | level;
      }
    }
    return new Picture(title, width, height, argb);
  }

  private int meanLevel(Image image, int left, int top, int channel) {
    double sum = 0;
    int count = 0;
    for (int y = top; y < Math.min(image.height(), top + reduction); y++) {
      for (int x = left; x < Math.min(image.width(), left + reduction); x++) {
        sum += scale.level(image.get(x, y, channel));
        count++;
      }
    }
    return (int) Math.max(0, Math.min(255, Math.round(sum / count)));
  }
}
