package org.freefista.imaging.io;

import java.io.IOException;

/** The images in one file, decoded on demand. */
interface Frames {
  int count();

  Image read(int index) throws IOException;
}
