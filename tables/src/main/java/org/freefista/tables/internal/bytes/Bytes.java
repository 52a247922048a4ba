package org.freefista.tables.internal.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.freefista.core.InvalidInputException;
import org.freefista.tables.internal.Source;

/** The bytes of a file, unpacked if their content says gzip, bzip2 or xz. */
public final class Bytes implements AutoCloseable {
  private static final int SIGNATURE = 10;

  private final Source source;
  private InputStream stream;
  private boolean zip;

  /** Takes on the duty to close a stream. Nothing is read before {@link #unpack}. */
  public Bytes(Source source, InputStream raw) {
    this.source = source;
    this.stream = raw;
  }

  public static InputStream openFile(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      return Files.newInputStream(file);
    } catch (IOException cause) {
      String reason =
          cause instanceof NoSuchFileException
              ? "there is no such file"
              : cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
      throw new InvalidInputException(
          "Cannot read " + file + ": " + reason + ". Check the path.", cause);
    }
  }

  /** Recognises the content, and returns its plain bytes. It can be called once. */
  public InputStream unpack() {
    try {
      String start = peek();
      String method = method(start);
      if (!method.isEmpty()) {
        stream = new Unpacker(stream, method, source.limits());
        start = peek();
      }
      if (start.startsWith("\320\317\021\340")) {
        throw new IOException(
            "this is an .xls workbook, or one with a password. Save it as .xlsx or CSV.");
      }
      if (start.startsWith("(\265/\375")) {
        throw new IOException("Zstandard is not read. Unpack it, or use gzip, bzip2 or xz.");
      }
      zip = start.startsWith("PK\3\4");
      return stream;
    } catch (IOException cause) {
      throw source.unreadable(cause);
    }
  }

  /** Returns whether the unpacked bytes are a zip archive, as a workbook is. */
  public boolean isZip() {
    return zip;
  }

  @Override
  public void close() {
    try {
      stream.close();
    } catch (IOException cause) {
      source.warn("it could not be closed: " + cause.getMessage());
    }
  }

  private String peek() throws IOException {
    PushbackInputStream in = new PushbackInputStream(stream, SIGNATURE);
    stream = in;
    byte[] first = in.readNBytes(SIGNATURE);
    in.unread(first);
    return new String(first, StandardCharsets.ISO_8859_1);
  }

  private static String method(String start) {
    if (start.startsWith("BZh") && (start.startsWith("1AY&SY", 4) || start.startsWith("\027", 4))) {
      return "bzip2";
    }
    return start.startsWith("\037\213") ? "gzip" : start.startsWith("\3757zXZ\0") ? "xz" : "";
  }
}
