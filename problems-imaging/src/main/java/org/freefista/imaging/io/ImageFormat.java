package org.freefista.imaging.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.freefista.core.InvalidInputException;

/** The file formats: recognised by content when read, and by name when written. */
enum ImageFormat {
  PNG,
  JPEG,
  TIFF;

  /** Enough to name the formats that are not read, too. */
  static final int SIGNATURE_BYTES = 12;

  static ImageFormat byContent(Bytes file) throws IOException {
    if (file.length() == 0) {
      throw new UnreadableImageException("the file is empty. Copy or export it again.");
    }
    int signature = ByteBuffer.wrap(file.read(0, 4)).getInt();
    if (signature >>> 8 == 0xffd8ff) {
      return JPEG;
    } else if (signature == 0x89504e47) {
      return PNG;
    } else if (isTiff(file)) {
      return TIFF;
    }
    String name = otherFormat(file.read(0, (int) Math.min(SIGNATURE_BYTES, file.length())));
    throw new UnreadableImageException(
        (name.isEmpty() ? "" : "its format, " + name + ", is not supported: ")
            + "it is not a PNG, JPEG or TIFF image. Convert it to one of these.");
  }

  static boolean isTiff(Bytes file) throws IOException {
    return switch (file.length() < 4 ? 0 : ByteBuffer.wrap(file.read(0, 4)).getInt()) {
      case 0x49492a00, 0x4d4d002a, 0x49492b00, 0x4d4d002b -> true;
      default -> false;
    };
  }

  private static String otherFormat(byte[] head) {
    String text = new String(head, StandardCharsets.ISO_8859_1);
    String[][] marks = {
      {"0", "GIF8", "GIF"},
      {"0", "BM", "BMP"},
      {"0", "8BPS", "Photoshop"},
      {"0", "%PDF", "PDF"},
      {"0", "\u00ff\n", "JPEG XL"},
      {"4", "JXL ", "JPEG XL"},
      {"4", "jP  ", "JPEG 2000"},
      {"4", "ftypavi", "AVIF"},
      {"4", "ftyphei", "HEIC"},
      {"4", "ftypmif1", "HEIF"},
      {"8", "WEBP", "WebP"}
    };
    for (String[] mark : marks) {
      if (text.startsWith(mark[1], Integer.parseInt(mark[0]))) {
        return mark[2];
      }
    }
    return "";
  }

  static ImageFormat byName(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "png" -> PNG;
      case "jpg", "jpeg" -> JPEG;
      case "tif", "tiff" -> TIFF;
      default ->
          throw new InvalidInputException(
              "Cannot tell the format of " + file + ". End its name in .png, .tif or .jpg.");
    };
  }

  /** Reads the only image of a file, upright. */
  Image read(SourceFile source) throws IOException {
    if (this != TIFF) {
      return this == PNG ? Png.read(source) : Jpeg.read(source);
    }
    TiffFrames pages = new TiffFrames(source);
    Image first = pages.picture();
    if (pages.count() > 1) {
      // A broken link to a next page is damage, and is reported as that.
      pages.read(1, TiffPage.AS_SHOWN);
      throw new InvalidInputException(
          source.name()
              + " is a stack of "
              + pages.count()
              + " frames, where one image is needed. Save one frame to a file of its own.");
    }
    return first;
  }

  /** Returns whether the format stores this image's channels at their depth. */
  boolean holds(Image image) {
    SampleType type = image.type();
    return switch (this) {
      case PNG ->
          type == SampleType.UINT8
              || type == SampleType.UINT16
              || (type.bits() < 8 && image.channels() == 1);
      case JPEG -> type == SampleType.UINT8 && !image.hasAlpha();
      case TIFF -> true;
    };
  }

  void write(Image image, OutputStream out) throws IOException {
    switch (this) {
      case PNG -> Png.write(image, out);
      case JPEG -> Jpeg.write(image, out);
      case TIFF -> TiffWriter.write(image, out);
    }
  }
}
