package org.freefista.imaging.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The images of a file or a series, decoded on demand. */
interface Frames extends Closeable {
  int count();

  Image read(int index) throws IOException;

  /** Returns the files that are read beside the opened one. */
  default List<Path> otherFiles() {
    return List.of();
  }

  /** Closes those other files. */
  @Override
  default void close() throws IOException {}
}
