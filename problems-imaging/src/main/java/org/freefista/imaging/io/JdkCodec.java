package org.freefista.imaging.io;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import javax.imageio.IIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.freefista.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Runs the JDK's image codecs within the limits, and turns their failures into IOException. */
final class JdkCodec {
  private JdkCodec() {}

  /**
   * Returns the numbers that a codec finds, whatever they stand for.
   *
   * @param converted false leaves JPEG's components as they are, and no other codec allows that
   */
  static Image read(
      String format, SourceFile file, InputStream bytes, int pixelBytes, boolean converted)
      throws IOException {
    ImageReader reader =
        provider(format, "Reader") instanceof ImageReaderSpi direct
            ? direct.createReaderInstance()
            : ImageIO.getImageReadersByFormatName(format).next();
    try (ImageInputStream in = new MemoryCacheImageInputStream(bytes)) {
      reader.setInput(in, false, true);
      reader.addIIOReadWarningListener((source, warning) -> refuseLoss(warning));
      // The codec's raster and our copy of it live at the same time.
      Limits.checkImage(file, reader.getWidth(0), reader.getHeight(0), pixelBytes, 2);
      return Images.copyRaster(converted ? reader.read(0).getRaster() : reader.readRaster(0, null));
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

  /**
   * Returns the JDK's own provider where its package is exported to us, as on the command line.
   * That spares ImageIO's search through every jar, a good part of a small picture's time.
   */
  private static @Nullable Object provider(String format, String role) {
    String home = "com.sun.imageio.plugins." + format.toLowerCase(Locale.ROOT);
    if (!ImageReader.class.getModule().isExported(home, JdkCodec.class.getModule())) {
      return null;
    }
    try {
      return Class.forName(home + "." + format + "Image" + role + "Spi")
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException renamed) {
      return null;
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
    ImageWriter writer =
        provider(format, "Writer") instanceof ImageWriterSpi direct
            ? direct.createWriterInstance()
            : ImageIO.getImageWritersByFormatName(format).next();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageWriteParam settings = writer.getDefaultWriteParam();
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionQuality(quality);
      writer.setOutput(out);
      BufferedImage picture = Images.toBufferedImage(image);
      IIOMetadata layout = format.equals("JPEG") ? fullColour(writer, picture, settings) : null;
      writer.write(null, new IIOImage(picture, null, layout), settings);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  /** Left alone, the JPEG codec halves the resolution of the colours, which shows at edges. */
  private static IIOMetadata fullColour(
      ImageWriter writer, BufferedImage picture, ImageWriteParam settings) throws IOException {
    IIOMetadata layout = writer.getDefaultImageMetadata(new ImageTypeSpecifier(picture), settings);
    String format = layout.getNativeMetadataFormatName();
    IIOMetadataNode tree = (IIOMetadataNode) layout.getAsTree(format);
    IIOMetadataNode luma = (IIOMetadataNode) tree.getElementsByTagName("componentSpec").item(0);
    luma.setAttribute("HsamplingFactor", "1");
    luma.setAttribute("VsamplingFactor", "1");
    layout.setFromTree(format, tree);
    return layout;
  }
}
