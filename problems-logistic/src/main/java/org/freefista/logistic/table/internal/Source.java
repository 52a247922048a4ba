package org.freefista.logistic.table.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Loggers;
import org.jspecify.annotations.Nullable;

/**
 * The text of one file, with a look at its head before it is read. Every message about the file is
 * worded here, with its name in front.
 */
public final class Source implements AutoCloseable {
  static final String MORE_HEAP = "Give Java a larger heap, for example with JAVA_OPTS=-Xmx8g.";

  /** The head has this many characters, or up to {@link #LONGEST_HEAD} to hold enough lines. */
  private static final int SHORTEST_HEAD = 1 << 16;

  private static final int LONGEST_HEAD = 1 << 24;
  private static final int HEAD_LINES = 12;
  private static final int TAR_SIGNATURE_AT = 257;

  /** A character costs 2 bytes, in buffers that double and are copied, and its share of a cell. */
  private static final int HEAP_PER_CHARACTER = 32;

  private static final int HEAP_PER_COLUMN = 1000;

  private final String name;
  private final InputStream bytes;
  private final Decoder decoder;
  private final Limits limits;
  private final String head;
  private boolean whole;
  private int replayed;

  private Source(String name, InputStream bytes, @Nullable Charset encoding, Limits limits)
      throws IOException {
    this.name = name;
    this.bytes = bytes;
    this.decoder = new Decoder(bytes, encoding);
    this.limits = limits;
    this.head = readHead();
  }

  /** Opens the text of a stream, and takes on the duty to close it. */
  public static Source open(
      String name, InputStream raw, @Nullable Charset encoding, Limits limits) {
    try {
      return new Source(name, Unpacker.open(raw, limits), encoding, limits);
    } catch (IOException cause) {
      try {
        raw.close();
      } catch (IOException also) {
        cause.addSuppressed(also);
      }
      throw unreadable(name, cause);
    }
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

  /** Returns the first lines, without one that is cut short unless it is the only one. */
  public String head() {
    int end = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
    return whole || end < 0 ? head : head.substring(0, end + 1);
  }

  public Limits limits() {
    return limits;
  }

  /** Reads as {@link java.io.Reader} does, from the first character of the file on. */
  int read(char[] into, int offset, int length) {
    if (replayed < head.length()) {
      int count = Math.min(length, head.length() - replayed);
      head.getChars(replayed, replayed + count, into, offset);
      replayed += count;
      return count;
    }
    try {
      return decoder.read(into, offset, length);
    } catch (IOException cause) {
      throw unreadable(name, cause);
    }
  }

  public InvalidInputException error(String message) {
    return new InvalidInputException(name + ": " + message);
  }

  public InvalidInputException error(long line, String message) {
    return new InvalidInputException(name + ", line " + line + ": " + message);
  }

  public InvalidInputException noRows() {
    return error("it has no rows of data. Check that it was written in full.");
  }

  public InvalidInputException heapTooSmall(String what) {
    return error(
        "a heap of " + (limits.heap() >> 20) + " MB cannot hold " + what + ". " + MORE_HEAP);
  }

  public void warn(String message) {
    Loggers.of(Source.class).warn("{}: {}", name, message);
  }

  /** Refuses a line that has grown too long. */
  void checkLength(long line, long characters, String suspicion) {
    if (characters > limits.lineLength()) {
      throw error(
          line,
          "the line has more than "
              + limits.lineLength()
              + " characters. "
              + suspicion
              + " If not, raise --max-line-length.");
    }
    if (characters > limits.heap() / HEAP_PER_CHARACTER) {
      throw error(
          line,
          "the line is too long for a heap of "
              + (limits.heap() >> 20)
              + " MB. "
              + suspicion
              + " "
              + MORE_HEAP);
    }
  }

  /** Refuses a table so wide that its names alone would fill the heap. */
  void checkWidth(long line, int columns) {
    if (columns > limits.heap() / HEAP_PER_COLUMN) {
      throw heapTooSmall("the " + columns + " columns of line " + line);
    }
  }

  /** Refuses data past the limit on rows, or that leaves no room for its copy in the solver. */
  public void checkSize(long line, long rows, long bytesHeld) {
    if (rows > limits.rows()) {
      throw error(line, "there are more than " + limits.rows() + " rows. Raise --max-rows.");
    }
    if (bytesHeld > limits.heap() / 2) {
      throw heapTooSmall("the data up to line " + line);
    }
  }

  @Override
  public void close() {
    if (decoder.guessed()) {
      warn(
          "it is not UTF-8, so it was read as Windows-1252. If names look wrong, give its encoding,"
              + " as in --encoding windows-1251.");
    }
    try {
      bytes.close();
    } catch (IOException cause) {
      warn("it could not be closed: " + cause.getMessage());
    }
  }

  private static InvalidInputException unreadable(String name, IOException cause) {
    String reason = cause.getMessage() == null ? "reading was interrupted." : cause.getMessage();
    return new InvalidInputException(name + ": " + reason, cause);
  }

  private String readHead() throws IOException {
    long longest = Math.min(LONGEST_HEAD, limits.heap() / HEAP_PER_CHARACTER / 4);
    StringBuilder text = new StringBuilder();
    char[] block = new char[SHORTEST_HEAD];
    int lines = 0;
    int controls = 0;
    char last = '\n';
    while (!whole
        && (text.length() < SHORTEST_HEAD || (lines < HEAD_LINES && text.length() < longest))) {
      int count = decoder.read(block, 0, block.length);
      whole = count < 0;
      for (int i = 0; i < count; i++) {
        char c = block[i];
        lines += (c == '\n' || c == '\r') && last != '\n' && last != '\r' ? 1 : 0;
        controls += c > 0 && c < '\t' ? 1 : 0;
        last = c;
      }
      text.append(block, 0, Math.max(count, 0));
      // NUL after a word is padding, but one in 32 random bytes is another of the lowest codes.
      if (count > 0 && (text.charAt(0) == 0 || controls > text.length() / 100)) {
        throw new IOException("this is not a text file. Save the data as LIBSVM, CSV or TSV.");
      }
    }
    String start = text.toString();
    if (start.startsWith("ustar", TAR_SIGNATURE_AT) && start.charAt(TAR_SIGNATURE_AT - 1) == 0) {
      throw new IOException("this is a tar archive. Unpack it, and name the data file in it.");
    }
    return start;
  }
}
