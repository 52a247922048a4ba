package org.freefista.imaging.io;

/**
 * How a TIFF file wants its samples shown, where that differs from PNG's and JPEG's only way.
 *
 * @param bits the depth, if the samples do not fill their type; else 0
 * @param whiteIsZero whether larger values are darker
 * @param premultiplied whether the colours are stored multiplied by alpha
 * @param measured whether the file is ImageJ's, whose samples count and not their look
 * @param colourMap the colour of each sample of such a file, as ARGB; or empty
 */
record Shading(
    int bits, boolean whiteIsZero, boolean premultiplied, boolean measured, int[] colourMap) {
  static final Shading PLAIN = new Shading(0, false, false, false, new int[0]);

  int bitsOf(SampleType type) {
    return bits == 0 ? type.bits() : bits;
  }

  /** Returns the sample that stands for full brightness, or for opaque. */
  double full(SampleType type) {
    return type.isFloat() ? 1 : bits == 0 ? type.most() : (1 << bits) - 1;
  }

  /** Returns the image itself, or a copy that looks the same with plain shading. */
  Image applyTo(Image image) {
    if (colourMap.length > 0) {
      return Palette.lookUp(image, colourMap, false).with(image.metadata().withShading(PLAIN));
    }
    if (bits == 0 && !whiteIsZero && !premultiplied) {
      return image;
    }
    Image plain = image.copy().with(PLAIN);
    double full = full(image.type());
    double stretch = PLAIN.full(image.type()) / full;
    int colours = image.colourChannels();
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        double alpha = image.hasAlpha() ? Math.min(full, image.get(x, y, colours)) : full;
        for (int channel = 0; channel < colours; channel++) {
          double sample = image.get(x, y, channel);
          sample = premultiplied && alpha > 0 ? sample * full / alpha : sample;
          plain.set(x, y, channel, stretch * (whiteIsZero ? full - sample : sample));
        }
        if (image.hasAlpha()) {
          plain.set(x, y, colours, stretch * alpha);
        }
      }
    }
    return plain;
  }
}
