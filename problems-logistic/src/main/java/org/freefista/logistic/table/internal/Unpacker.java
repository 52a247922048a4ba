package org.freefista.logistic.table.internal;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/**
 * Undoes gzip, bzip2 or xz, recognised by content. The message of each IOException is for the user.
 */
final class Unpacker extends InputStream {
  /** Up to this many bytes, a file may unpack to any multiple of its size. */
  private static final long ALWAYS_ALLOWED = 16 << 20;

  private static final int BUFFER = 1 << 16;
  private static final int SIGNATURE = 10;

  private final Counter packed;
  private final InputStream unpacked;
  private final String method;
  private final Limits limits;
  private long produced;

  private Unpacker(InputStream in, String method, Limits limits) throws IOException {
    this.packed = new Counter(in);
    this.method = method;
    this.limits = limits;
    try {
      unpacked =
          method.equals("gzip")
              ? new GZIPInputStream(packed, BUFFER)
              : Libraries.open(method, new BufferedInputStream(packed), limits.heap());
    } catch (IOException cause) {
      throw damaged(cause);
    }
  }

  /** Returns the plain bytes of a stream. */
  static InputStream open(InputStream raw, Limits limits) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, SIGNATURE);
    byte[] first = in.readNBytes(SIGNATURE);
    in.unread(first);
    String start = new String(first, StandardCharsets.ISO_8859_1);
    if (start.startsWith("\037\213")) {
      return new Unpacker(in, "gzip", limits);
    }
    if (start.startsWith("BZh") && (start.startsWith("1AY&SY", 4) || start.startsWith("\027", 4))) {
      return new Unpacker(in, "bzip2", limits);
    }
    if (start.startsWith("\3757zXZ\0")) {
      return new Unpacker(in, "xz", limits);
    }
    if (start.startsWith("PK\3\4") || start.startsWith("\320\317\021\340")) {
      throw new IOException("this is a zip archive or a workbook. Unpack it, or save it as CSV.");
    }
    if (start.startsWith("(\265/\375")) {
      throw new IOException("Zstandard is not read. Unpack it, or use gzip, bzip2 or xz.");
    }
    return in;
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
    if (produced > ALWAYS_ALLOWED && produced / limits.expansion() > packed.count) {
      throw new IOException(
          "it unpacks to more than "
              + limits.expansion()
              + " times its size. If it really is data, raise --max-expansion.");
    }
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

    /** Never 0: GZIPInputStream would take a pause between members in a pipe for the end. */
    @Override
    public int available() {
      return 1;
    }
  }
}
