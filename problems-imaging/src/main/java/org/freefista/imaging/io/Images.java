package org.freefista.imaging.io;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageTypeSpecifier;
import org.freefista.core.InvalidInputException;

/** Converts between {@link Image} and Java's {@link BufferedImage}. No display is needed. */
public final class Images {
  private Images() {}

  /**
   * Returns a copy of the samples as stored, with no gamma applied. A palette is looked up.
   *
   * @throws InvalidInputException if the colours are neither grey nor RGB
   */
  public static Image from(BufferedImage source) {
    ColorModel model = source.getColorModel();
    int width = source.getWidth();
    int height = source.getHeight();
    if (!isGreyOrRgb(model)) {
      throw new InvalidInputException("The image is neither grey nor RGB. Convert it first.");
    }
    if (model instanceof IndexColorModel indexed) {
      int[] colours = new int[indexed.getMapSize()];
      indexed.getRGBs(colours);
      return Palette.lookUp(copyRaster(source.getRaster()), colours, false);
    }
    if (!(model instanceof ComponentColorModel) || model.isAlphaPremultiplied()) {
      int[] argb = source.getRGB(0, 0, width, height, null, 0, width);
      return fromArgb(width, height, argb, model.hasAlpha());
    }
    return copyRaster(source.getRaster());
  }

  /**
   * Returns a copy at the same depth, {@linkplain Image#asShown as shown}. Java shows only unsigned
   * samples of up to 16 bits, and floats from 0 to 1, as other programs do.
   */
  public static BufferedImage toBufferedImage(Image source) {
    Image image = source.asShown();
    BufferedImage target = layout(image).createBufferedImage(image.width(), image.height());
    int channels = image.channels();
    if (image.type() == SampleType.UINT8) {
      target.getRaster().setDataElements(0, 0, image.width(), image.height(), image.bytes());
      return target;
    }
    double[] row = new double[image.width() * channels];
    for (int y = 0; y < image.height(); y++) {
      for (int i = 0; i < row.length; i++) {
        row[i] = image.get(i / channels, y, i % channels);
      }
      target.getRaster().setPixels(0, y, image.width(), 1, row);
    }
    return target;
  }

  private static boolean isGreyOrRgb(ColorModel model) {
    int space = model.getColorSpace().getType();
    return space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB;
  }

  static Image fromArgb(int width, int height, int[] argb) {
    return fromArgb(
        width, height, argb, Arrays.stream(argb).anyMatch(pixel -> pixel >>> 24 != 255));
  }

  private static Image fromArgb(int width, int height, int[] argb, boolean alpha) {
    Image image = Image.blank(width, height, alpha ? 4 : 3, SampleType.UINT8);
    for (int pixel = 0; pixel < argb.length; pixel++) {
      Palette.put(image, pixel, argb[pixel]);
    }
    return image;
  }

  /** Copies the numbers in a raster, whatever they stand for. */
  static Image copyRaster(Raster raster) {
    int width = raster.getWidth();
    int channels = raster.getNumBands();
    Image image = Image.blank(width, raster.getHeight(), channels, sampleType(raster));
    if (raster.getTransferType() == DataBuffer.TYPE_BYTE) {
      raster.getDataElements(
          raster.getMinX(), raster.getMinY(), width, image.height(), image.bytes());
      return image;
    }
    double[] row = new double[width * channels];
    for (int y = 0; y < image.height(); y++) {
      raster.getPixels(raster.getMinX(), raster.getMinY() + y, width, 1, row);
      for (int x = 0; x < width; x++) {
        for (int channel = 0; channel < channels; channel++) {
          image.set(x, y, channel, row[x * channels + channel]);
        }
      }
    }
    return image;
  }

  private static SampleType sampleType(Raster raster) {
    return switch (raster.getTransferType()) {
      case DataBuffer.TYPE_USHORT -> SampleType.UINT16;
      case DataBuffer.TYPE_SHORT -> SampleType.INT16;
      case DataBuffer.TYPE_INT -> SampleType.INT32;
      case DataBuffer.TYPE_FLOAT -> SampleType.FLOAT32;
      case DataBuffer.TYPE_DOUBLE -> SampleType.FLOAT64;
      default ->
          switch (raster.getSampleModel().getSampleSize(0)) {
            case 1 -> SampleType.UINT1;
            case 2 -> SampleType.UINT2;
            case 4 -> SampleType.UINT4;
            default -> SampleType.UINT8;
          };
    };
  }

  private static ImageTypeSpecifier layout(Image image) {
    if (image.type().bits() < 8 && image.channels() == 1) {
      return ImageTypeSpecifier.createGrayscale(image.type().bits(), DataBuffer.TYPE_BYTE, false);
    }
    int dataType =
        switch (image.type()) {
          case UINT1, UINT2, UINT4, UINT8 -> DataBuffer.TYPE_BYTE;
          case UINT16 -> DataBuffer.TYPE_USHORT;
          case INT8, INT16 -> DataBuffer.TYPE_SHORT;
          case INT32 -> DataBuffer.TYPE_INT;
          case FLOAT32 -> DataBuffer.TYPE_FLOAT;
          case UINT32, FLOAT64 -> DataBuffer.TYPE_DOUBLE;
        };
    int space = image.colourChannels() == 1 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB;
    int[] bands = IntStream.range(0, image.channels()).toArray();
    return ImageTypeSpecifier.createInterleaved(
        ColorSpace.getInstance(space), bands, dataType, image.hasAlpha(), false);
  }
}
