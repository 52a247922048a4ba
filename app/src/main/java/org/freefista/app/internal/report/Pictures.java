package org.freefista.app.internal.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.freefista.core.job.Picture;

/** Pictures as PNG, at a size fit for a page. Nothing here needs a display or fonts. */
final class Pictures {
  private static final int LONGEST_SIDE = 800;

  /** Enlarged pixels should stay sharp, and reduced ones be smoothed. */
  private static final int SMALL = 360;

  private static final int LEAST_HEIGHT = 190;
  private static final int MOST_HEIGHT = 440;

  private Pictures() {}

  /** Returns pictures in rows. Each grows with its aspect, so that a row has one height. */
  static String gallery(List<Picture> pictures) {
    StringBuilder html = new StringBuilder();
    for (Picture picture : pictures) {
      double aspect = Math.max(0.4, picture.width() / (double) picture.height());
      long basis = Math.round(aspect * LEAST_HEIGHT);
      html.append("<figure style=\"flex: " + basis + " 1 " + basis + "px; max-width: ");
      html.append(Math.round(aspect * MOST_HEIGHT)).append("px\"><img");
      html.append(picture.height() < SMALL ? " class=\"small\"" : "");
      html.append(" alt=\"" + Markup.escaped(picture.title()) + "\" src=\"data:image/png;base64,");
      html.append(Base64.getEncoder().encodeToString(png(picture))).append("\">");
      html.append(Markup.element("figcaption", picture.title())).append("</figure>\n");
    }
    return pictures.isEmpty() ? "" : "<div class=\"pictures\">\n" + html + "</div>\n";
  }

  static byte[] png(Picture original) {
    Picture picture = reduced(original);
    int width = picture.width();
    BufferedImage image = new BufferedImage(width, picture.height(), BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, width, picture.height(), picture.argb(), 0, width);
    return encoded(image);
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
