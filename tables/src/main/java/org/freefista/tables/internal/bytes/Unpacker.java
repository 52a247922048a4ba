package org.freefista.tables.internal.bytes;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.freefista.tables.internal.Limits;
import org.freefista.tables.internal.Source;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** Undoes gzip, bzip2 or xz. The message of each IOException is for the user. */
final class Unpacker extends InputStream {
  private final Counter packed;
  private final InputStream unpacked;
  private final String method;
  private final Limits limits;
  private long produced;

  Unpacker(InputStream in, String method, Limits limits) throws IOException {
    this.packed = new Counter(in);
    this.method = method;
    this.limits = limits;
    try {
      unpacked =
          method.equals("gzip")
              ? new Gzip(packed)
              : Libraries.open(method, new BufferedInputStream(packed), limits.heap());
    } catch (IOException cause) {
      throw damaged(cause);
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count;
    try {
      count = unpacked.read(into, offset, length);
    } catch (IOException | RuntimeException cause) {
      throw damaged(cause);
    }
    produced += Math.max(count, 0);
    limits.checkExpansion(packed.count, produced);
    return count;
  }

  @Override
  public void close() throws IOException {
    unpacked.close();
  }

  private IOException damaged(Exception cause) {
    if (method.equals("xz") && Libraries.lacksMemory(cause)) {
      return new IOException("unpacking it needs more memory. " + Source.MORE_HEAP, cause);
    }
    String fault = cause instanceof EOFException ? "cut off" : "damaged or cut off";
    return new IOException("the " + method + " data is " + fault + ". Get the file again.", cause);
  }

  /** Apart, so that their jars are opened only for a file that needs them. */
  private static final class Libraries {
    static InputStream open(String method, InputStream in, long heap) throws IOException {
      return method.equals("xz")
          ? new XZInputStream(in, (int) Math.min(heap / 2 / 1024, Integer.MAX_VALUE))
          : new BZip2CompressorInputStream(in, true);
    }

    static boolean lacksMemory(Exception cause) {
      return cause instanceof MemoryLimitException;
    }
  }

  private static final class Counter extends FilterInputStream {
    private long count;

    Counter(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      count += Math.max(read, 0);
      return read;
    }
  }
}
