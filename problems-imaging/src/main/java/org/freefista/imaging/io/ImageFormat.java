package org.freefista.imaging.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.freefista.core.InvalidInputException;

/** The file formats: recognised by content when read, and by name when written. */
enum ImageFormat {
  PNG,
  JPEG,
  TIFF;

  static final int SIGNATURE_BYTES = 4;

  static ImageFormat byContent(Bytes file) throws IOException {
    if (file.length() == 0) {
      throw new UnreadableImageException("the file is empty. Copy or export it again.");
    }
    return bySignature(file.read(0, SIGNATURE_BYTES));
  }

  static ImageFormat bySignature(byte[] head) throws IOException {
    int signature = ByteBuffer.wrap(Arrays.copyOf(head, SIGNATURE_BYTES)).getInt();
    if (signature >>> 8 == 0xffd8ff) {
      return JPEG;
    }
    return switch (signature) {
      case 0x89504e47 -> PNG;
      case 0x49492a00, 0x4d4d002a, 0x49492b00, 0x4d4d002b -> TIFF;
      default ->
          throw new UnreadableImageException(
              "it is not a PNG, JPEG or TIFF image. Convert it to one of these.");
    };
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

  Frames open(SourceFile source) throws IOException {
    if (this == TIFF) {
      return new TiffFrames(source);
    }
    return new Frames() {
      @Override
      public int count() {
        return 1;
      }

      @Override
      public Image read(int index) throws IOException {
        return ImageFormat.this == PNG ? Png.read(source) : Jpeg.read(source);
      }
    };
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
