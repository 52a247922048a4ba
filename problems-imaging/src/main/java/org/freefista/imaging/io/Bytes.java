package org.freefista.imaging.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** Bytes that can be read at any place. Reading past the end throws {@link EOFException}. */
interface Bytes {
  long length();

  void read(long position, byte[] into, int offset, int count) throws IOException;

  default byte[] read(long position, int count) throws IOException {
    require(position, count);
    byte[] bytes = new byte[count];
    read(position, bytes, 0, count);
    return bytes;
  }

  default void require(long position, long count) throws EOFException {
    if (position < 0 || count < 0 || count > length() - position) {
      throw new EOFException();
    }
  }

  /** Returns an unbuffered stream over a stretch, which ends early where the bytes do. */
  default InputStream stream(long position, long count) throws EOFException {
    require(position, 0);
    long end = position + Math.max(0, Math.min(count, length() - position));
    return new BlockInputStream() {
      private long next = position;

      @Override
      public int read(byte[] into, int offset, int wanted) throws IOException {
        if (next == end) {
          return -1;
        }
        int taken = (int) Math.min(wanted, end - next);
        Bytes.this.read(next, into, offset, taken);
        next += taken;
        return taken;
      }
    };
  }

  static Bytes of(byte[] array) {
    return new Bytes() {
      @Override
      public long length() {
        return array.length;
      }

      @Override
      public void read(long position, byte[] into, int offset, int count) throws IOException {
        require(position, count);
        System.arraycopy(array, (int) position, into, offset, count);
      }
    };
  }
}
