package org.freefista.imaging.io;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.IIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.freefista.core.InvalidInputException;

/** Runs the JDK's image codecs within the limits, and turns their failures into IOException. */
final class JdkCodec {
  private JdkCodec() {}

  static BufferedImage read(String format, Path name, InputStream bytes, int index)
      throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    try (ImageInputStream in = new MemoryCacheImageInputStream(bytes)) {
      reader.setInput(in, false, true);
      reader.addIIOReadWarningListener((source, warning) -> refuseLoss(warning));
      int width = reader.getWidth(index);
      int height = reader.getHeight(index);
      ColorModel model = reader.getImageTypes(index).next().getColorModel();
      if (!Images.isGreyOrRgb(model)) {
        throw UnreadableImageException.pixelType("which is neither grey nor RGB");
      }
      // The codec's raster and our copy of it live at the same time.
      Limits.checkImage(name.toString(), width, height, (model.getPixelSize() + 7) / 8, 2);
      return reader.read(index);
    } catch (InvalidInputException refusal) {
      throw refusal;
    } catch (UncheckedIOException loss) {
      throw loss.getCause();
    } catch (IIOException failure) {
      throw failure.getCause() instanceof EOFException end ? end : failure;
    } catch (RuntimeException failure) {
      throw new IOException("its " + format + " data make no sense", failure);
    } finally {
      reader.dispose();
    }
  }

  /** The JPEG codec paints grey what it cannot decode, and only warns. */
  private static void refuseLoss(String warning) {
    String words = warning.toLowerCase(Locale.ROOT);
    if (words.contains("truncated") || words.contains("premature end")) {
      throw new UncheckedIOException(new EOFException(warning));
    }
    if (words.contains("corrupt jpeg data") && !words.contains("extraneous bytes")) {
      throw new UncheckedIOException(new IOException(warning));
    }
  }

  /** Encodes an image; {@code quality} is the codec's trade between size and fidelity or speed. */
  static byte[] write(String format, Image image, float quality) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageWriteParam settings = writer.getDefaultWriteParam();
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionQuality(quality);
      writer.setOutput(out);
      writer.write(null, new IIOImage(Images.toBufferedImage(image), null, null), settings);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
