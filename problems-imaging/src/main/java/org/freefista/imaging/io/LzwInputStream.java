package org.freefista.imaging.io;

import java.io.IOException;
import java.io.InputStream;

/** TIFF's LZW: codes of 9 to 12 bits, high bit first, that widen one code early. */
final class LzwInputStream extends BlockInputStream {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int CODES = 4096;

  private final InputStream in;
  private final short[] prefix = new short[CODES];
  private final byte[] suffix = new byte[CODES];

  /** The current code's bytes, which fill the array from {@link #next} to its end. */
  private final byte[] word = new byte[CODES];

  private int next = CODES;
  private int free = END + 1;
  private int previous = -1;
  private byte previousFirst;
  private int heldBits;
  private int heldCount;

  LzwInputStream(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] into, int offset, int wanted) throws IOException {
    while (next == CODES) {
      int code = readCode();
      if (code == END) {
        return -1;
      } else if (code == CLEAR) {
        free = END + 1;
        previous = -1;
      } else {
        expand(code);
      }
    }
    int count = Math.min(wanted, CODES - next);
    System.arraycopy(word, next, into, offset, count);
    next += count;
    return count;
  }

  private void expand(int code) throws IOException {
    if (code > free || (code == free && previous < 0)) {
      throw new IOException("an LZW code is used before it is defined");
    }
    int link = code;
    if (code == free) {
      word[--next] = previousFirst;
      link = previous;
    }
    for (; link > END; link = prefix[link]) {
      word[--next] = suffix[link];
    }
    word[--next] = (byte) link;
    if (previous >= 0 && free < CODES) {
      prefix[free] = (short) previous;
      suffix[free++] = (byte) link;
    }
    previous = code;
    previousFirst = (byte) link;
  }

  private int readCode() throws IOException {
    int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(free + 1));
    for (; heldCount < width; heldCount += 8) {
      int octet = in.read();
      if (octet < 0) {
        return END;
      }
      heldBits = (heldBits << 8) | octet;
    }
    heldCount -= width;
    return (heldBits >> heldCount) & ((1 << width) - 1);
  }
}
