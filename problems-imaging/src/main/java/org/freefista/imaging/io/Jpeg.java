package org.freefista.imaging.io;

import java.io.IOException;
import java.io.OutputStream;

/** JPEG files. */
final class Jpeg {
  private Jpeg() {}

  static Image read(SourceFile file) throws IOException {
    return Images.from(
        JdkCodec.read("JPEG", file.name(), file.stream(0, file.length()), 0, warning -> {}));
  }

  static void write(Image image, OutputStream out) throws IOException {
    out.write(JdkCodec.write("JPEG", image, 0.97f));
  }
}
