package org.freefista.tables.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.freefista.tables.internal.Source;
import org.jspecify.annotations.Nullable;

/** The text of one file, with a look at its head before it is read. */
public final class Text {
  /** The head has this many characters, or up to {@link #LONGEST_HEAD} to hold enough lines. */
  private static final int SHORTEST_HEAD = 1 << 16;

  private static final int LONGEST_HEAD = 1 << 24;
  private static final int HEAD_LINES = 12;
  private static final int TAR_SIGNATURE_AT = 257;

  private final Source source;
  private final Decoder decoder;
  private char[] head = new char[2 * SHORTEST_HEAD];
  private int length;
  private boolean whole;

  public Text(Source source, InputStream bytes, @Nullable Charset encoding) {
    this.source = source;
    try {
      decoder = new Decoder(bytes, encoding);
      readHead();
    } catch (IOException cause) {
      throw source.unreadable(cause);
    }
  }

  /** Returns the first lines, without one that is cut short unless it is the only one. */
  public Lines head() {
    int end = length;
    while (!whole && end > 0 && !endsLine(head[end - 1])) {
      end--;
    }
    return new Lines(source.trial(), head, end == 0 ? length : end, null);
  }

  /** Returns whether the head holds a character. */
  public boolean headHas(char wanted) {
    return new String(head, 0, length).indexOf(wanted) >= 0;
  }

  /** Returns all lines. It can be called once, and {@link #head} not after it. */
  public Lines lines() {
    return new Lines(source, head, length, decoder);
  }

  /** Warns if some byte so far was not UTF-8. */
  public void reportGuess() {
    if (decoder.guessed()) {
      source.warn(
          "it is not UTF-8, so it was read as Windows-1252. If names look wrong, give its encoding,"
              + " as in --encoding windows-1251.");
    }
  }

  private static boolean endsLine(char c) {
    return c == '\n' || c == '\r';
  }

  private void readHead() throws IOException {
    long longest = Math.min(LONGEST_HEAD, source.limits().heap() / Source.HEAP_PER_CHARACTER / 4);
    int lines = 0;
    int controls = 0;
    while (!whole && (length < SHORTEST_HEAD || (lines < HEAD_LINES && length < longest))) {
      if (head.length - length < SHORTEST_HEAD) {
        head = Arrays.copyOf(head, 2 * head.length);
      }
      int count = decoder.read(head, length, SHORTEST_HEAD);
      whole = count < 0;
      for (int end = length + count; length < end; length++) {
        char c = head[length];
        if (c <= '\r') {
          lines += endsLine(c) && length > 0 && !endsLine(head[length - 1]) ? 1 : 0;
          controls += c > 0 && c < '\t' ? 1 : 0;
        }
      }
      // NUL after a word is padding, but one in 32 random bytes is another of the lowest codes.
      if (count > 0 && (head[0] == 0 || controls > length / 100)) {
        throw new IOException("this is not a text file. Save the data as CSV, .xlsx or LIBSVM.");
      }
    }
    if (new String(head, TAR_SIGNATURE_AT - 1, 6).equals("\0ustar")) {
      throw new IOException("this is a tar archive. Unpack it, and name the data file in it.");
    }
  }
}
