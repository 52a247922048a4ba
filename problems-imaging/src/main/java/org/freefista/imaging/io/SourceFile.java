package org.freefista.imaging.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;

/** An open image file. Unlike a channel, it survives the interrupt that cancels a solve. */
final class SourceFile implements Bytes, Closeable {
  private final Path name;
  private final RandomAccessFile file;
  private final long length;

  private SourceFile(Path name, Path location) throws IOException {
    this.name = name;
    file = new RandomAccessFile(location.toFile(), "r");
    length = file.length();
  }

  static SourceFile open(Path name) throws IOException {
    return new SourceFile(name, name);
  }

  Path name() {
    return name;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public void read(long position, byte[] into, int offset, int count) throws IOException {
    require(position, count);
    file.seek(position);
    file.readFully(into, offset, count);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
