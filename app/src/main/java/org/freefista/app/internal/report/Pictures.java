package org.freefista.app.internal.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.freefista.core.job.Picture;

/** Pictures as PNG, at a size fit for a page. Nothing here needs a display or fonts. */
public final class Pictures {
  private static final int LONGEST_SIDE = 800;
  private static final int GUTTER = 8;

  private Pictures() {}

  /** Returns one PNG of pictures in a row, each enlarged to about the height of the tallest. */
  public static byte[] sideBySide(List<Picture> originals) {
    List<Picture> pictures = originals.stream().map(Pictures::reduced).toList();
    int height = pictures.stream().mapToInt(Picture::height).max().orElseThrow();
    int width = -GUTTER;
    for (Picture picture : pictures) {
      width += picture.width() * (height / picture.height()) + GUTTER;
    }
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    int left = 0;
    for (Picture picture : pictures) {
      int zoom = height / picture.height();
      for (int y = 0; y < picture.height() * zoom; y++) {
        for (int x = 0; x < picture.width() * zoom; x++) {
          image.setRGB(left + x, y, picture.argb()[y / zoom * picture.width() + x / zoom]);
        }
      }
      left += picture.width() * zoom + GUTTER;
    }
    return encoded(image);
  }

  static byte[] png(Picture picture) {
    return sideBySide(List.of(picture));
  }

  /** Averages blocks of pixels until the picture fits. */
  private static Picture reduced(Picture picture) {
    int block = (Math.max(picture.width(), picture.height()) - 1) / LONGEST_SIDE + 1;
    int width = (picture.width() - 1) / block + 1;
    int height = (picture.height() - 1) / block + 1;
    int[] argb = new int[width * height];
    for (int i = 0; i < argb.length; i++) {
      argb[i] = mean(picture, i % width * block, i / width * block, block);
    }
    return new Picture(picture.title(), width, height, argb);
  }

  private static int mean(Picture picture, int left, int top, int block) {
    int right = Math.min(left + block, picture.width());
    int bottom = Math.min(top + block, picture.height());
    int argb = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      long sum = 0;
      for (int y = top; y < bottom; y++) {
        for (int x = left; x < right; x++) {
          sum += (picture.argb()[y * picture.width() + x] >>> shift) & 0xff;
        }
      }
      argb |= (int) (sum / ((long) (right - left) * (bottom - top))) << shift;
    }
    return argb;
  }

  private static byte[] encoded(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return bytes.toByteArray();
  }
}
