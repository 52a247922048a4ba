package org.freefista.imaging.io;

import java.io.IOException;
import java.io.OutputStream;

/** PNG files. */
final class Png {
  private Png() {}

  static Image read(SourceFile file) throws IOException {
    return Images.from(
        JdkCodec.read("PNG", file.name(), file.stream(0, file.length()), 0, warning -> {}));
  }

  static void write(Image image, OutputStream out) throws IOException {
    out.write(JdkCodec.write("PNG", image, 0.5f));
  }
}
