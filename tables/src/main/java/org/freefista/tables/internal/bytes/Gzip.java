package org.freefista.tables.internal.bytes;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * The members of a gzip file (RFC 1952), which only zeros may follow. The JDK's reader takes a
 * damaged header for the end of the file, and that of Commons Compress refuses the zeros.
 */
final class Gzip extends InflaterInputStream {
  private static final int BUFFER = 1 << 16;
  private static final int HEADER_SUM = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;
  private static final int RESERVED = 0xe0;

  private final CRC32 sum = new CRC32();
  private int at;
  private boolean inMember;

  Gzip(InputStream in) {
    super(in, new Inflater(true), BUFFER);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (length > 0 && (inMember || openMember())) {
      int count = inflate(into, offset, length);
      if (count > 0) {
        sum.update(into, offset, count);
        return count;
      }
      at = len - inf.getRemaining();
      if (number(4) != sum.getValue() || number(4) != (inf.getBytesWritten() & 0xffffffffL)) {
        throw new ZipException("wrong checksum");
      }
      inMember = false;
    }
    return length > 0 ? -1 : 0;
  }

  @Override
  public void close() throws IOException {
    inf.end();
    super.close();
  }

  /** Returns 0 at the end of the member. */
  private int inflate(byte[] into, int offset, int length) throws IOException {
    try {
      int count = inf.inflate(into, offset, length);
      while (count == 0 && !inf.finished()) {
        fill();
        count = inf.inflate(into, offset, length);
      }
      return count;
    } catch (DataFormatException cause) {
      throw new IOException(cause);
    }
  }

  private boolean openMember() throws IOException {
    int first = nextByte();
    while (first == 0) {
      first = nextByte();
      if (first > 0) {
        throw new ZipException("data after padding");
      }
    }
    if (first < 0) {
      return false;
    }
    if (first != 0x1f || number(2) != 0x088b) {
      throw new ZipException("no header");
    }
    long flags = number(1);
    if ((flags & RESERVED) != 0) {
      throw new ZipException("unknown flags");
    }
    number(6);
    for (long left = (flags & EXTRA) == 0 ? 0 : number(2); left > 0; left--) {
      number(1);
    }
    for (int texts = Long.bitCount(flags & (NAME | COMMENT)); texts > 0; ) {
      texts -= number(1) == 0 ? 1 : 0;
    }
    number((flags & HEADER_SUM) == 0 ? 0 : 2);
    sum.reset();
    inf.reset();
    inf.setInput(buf, at, len - at);
    inMember = true;
    return true;
  }

  private long number(int bytes) throws IOException {
    long number = 0;
    for (int k = 0; k < bytes; k++) {
      long next = nextByte();
      if (next < 0) {
        throw new EOFException();
      }
      number |= next << (Byte.SIZE * k);
    }
    return number;
  }

  private int nextByte() throws IOException {
    if (at == len) {
      at = 0;
      len = in.readNBytes(buf, 0, buf.length);
    }
    return at < len ? buf[at++] & 0xff : -1;
  }
}
