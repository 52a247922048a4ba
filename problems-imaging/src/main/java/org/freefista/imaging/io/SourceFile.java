package org.freefista.imaging.io;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An open image file. What comes compressed or through a pipe is first copied to a temporary file,
 * since TIFF is not read in order. Unlike a channel, it survives the interrupt that cancels a
 * solve.
 */
final class SourceFile implements Bytes, Closeable {
  private final Path name;
  private final ReadSettings settings;
  private final RandomAccessFile file;
  private final @Nullable Path temporary;
  private long length;
  private boolean cutOff;

  private SourceFile(Path name, ReadSettings settings, @Nullable Path temporary)
      throws IOException {
    this.name = name;
    this.settings = settings;
    this.temporary = temporary;
    file =
        temporary == null
            ? new RandomAccessFile(name.toFile(), "r")
            : new RandomAccessFile(temporary.toFile(), "rw");
    length = file.length();
  }

  /** Opens a file; the name {@code -} means standard input. */
  static SourceFile open(Path name, ReadSettings settings) throws IOException {
    if (name.toString().equals("-")) {
      return copy(name, settings, unpacked(new BufferedInputStream(System.in)));
    }
    if (!Files.exists(name)) {
      throw new UnreadableImageException("there is no such file. Check the name.");
    }
    if (Files.isDirectory(name)) {
      throw new UnreadableImageException("it is a folder. Name an image file.");
    }
    if (!Files.isReadable(name)) {
      throw new UnreadableImageException("permission denied. Make it readable.");
    }
    try (InputStream stored = new BufferedInputStream(new FileInputStream(name.toFile()));
        InputStream in = unpacked(stored)) {
      return in.equals(stored) && Files.isRegularFile(name)
          ? new SourceFile(name, settings, null)
          : copy(name, settings, in);
    }
  }

  private static InputStream unpacked(InputStream in) throws IOException {
    in.mark(2);
    int signature = (in.read() << 8) | in.read();
    in.reset();
    return switch (signature) {
      case Unpacking.GZIP, Unpacking.BZIP2, Unpacking.XZ -> Unpacking.of(in, signature);
      default -> in;
    };
  }

  private static SourceFile copy(Path name, ReadSettings settings, InputStream in)
      throws IOException {
    byte[] signature = in.readNBytes(ImageFormat.SIGNATURE_BYTES);
    ImageFormat.byContent(Bytes.of(signature));
    SourceFile copy = new SourceFile(name, settings, Files.createTempFile("free-fista-", ".image"));
    try {
      copy.append(signature, signature.length);
      byte[] buffer = new byte[1 << 16];
      for (int count = copy.readSome(in, buffer); count >= 0; count = copy.readSome(in, buffer)) {
        copy.append(buffer, count);
      }
      return copy;
    } catch (IOException | RuntimeException failure) {
      copy.close();
      throw failure;
    }
  }

  /** A cut-off archive holds a cut-off image, whose earlier frames are still good. */
  private int readSome(InputStream in, byte[] buffer) throws IOException {
    try {
      return in.read(buffer);
    } catch (EOFException early) {
      cutOff = true;
      return -1;
    }
  }

  private void append(byte[] bytes, int count) throws IOException {
    length += count;
    Limits.checkUnpacked(this);
    try {
      file.write(bytes, 0, count);
    } catch (IOException full) {
      throw new UnreadableImageException(
          "there is no room to unpack it to "
              + temporary
              + " ("
              + full.getMessage()
              + "). Unpack it to a file first.");
    }
  }

  Path name() {
    return name;
  }

  ReadSettings settings() {
    return settings;
  }

  /** Returns whether it was unpacked from an archive that ends early, whose end is unchecked. */
  boolean isCutOff() {
    return cutOff;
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
    if (temporary != null) {
      Files.deleteIfExists(temporary);
    }
  }
}
