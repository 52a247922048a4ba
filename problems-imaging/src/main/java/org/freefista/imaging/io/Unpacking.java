package org.freefista.imaging.io;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/**
 * The members of a gzip, bzip2 or xz file, one after another. Zeros may pad them, and anything else
 * that follows one is damage: the JDK's gzip reader would end there in silence.
 */
final class Unpacking extends BlockInputStream {
  static final int GZIP = 0x1f8b;
  static final int BZIP2 = 0x425a;
  static final int XZ = 0xfd37;

  /** Enough for every preset of xz, in kilobytes. */
  private static final int XZ_MEMORY = 70_000;

  private final InputStream stored;
  private final int signature;
  private InputStream member;

  private Unpacking(InputStream stored, int signature) throws IOException {
    this.stored = stored;
    this.signature = signature;
    member = nextMember();
  }

  /** The stream must support marks, by which a decoder gives back what it read ahead. */
  static InputStream of(InputStream stored, int signature) throws IOException {
    return new Unpacking(stored, signature);
  }

  private InputStream nextMember() throws IOException {
    return switch (signature) {
      case GZIP -> new GzipCompressorInputStream(stored);
      case BZIP2 -> new BZip2CompressorInputStream(stored);
      default ->
          XZCompressorInputStream.builder()
              .setInputStream(stored)
              .setMemoryLimitKiB(XZ_MEMORY)
              .get();
    };
  }

  @Override
  public int read(byte[] into, int offset, int wanted) throws IOException {
    int count = member.read(into, offset, wanted);
    while (count < 0 && skipsToMore()) {
      member = nextMember();
      count = member.read(into, offset, wanted);
    }
    return count;
  }

  private boolean skipsToMore() throws IOException {
    int next = 0;
    while (next == 0) {
      stored.mark(1);
      next = stored.read();
    }
    stored.reset();
    return next > 0;
  }
}
