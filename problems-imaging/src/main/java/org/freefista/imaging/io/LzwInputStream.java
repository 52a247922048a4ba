package org.freefista.imaging.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import org.apache.commons.compress.compressors.lzw.LZWInputStream;

/** TIFF's dialects of LZW, on the decoder of Commons Compress. */
final class LzwInputStream extends LZWInputStream {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int WIDEST = 12;

  /** Codes widen one entry early, except in files from before TIFF 6. */
  private final int early;

  private LzwInputStream(InputStream in, boolean old) {
    super(in, old ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    early = old ? 0 : 1;
    initializeTables(WIDEST);
    setTableSize(END + 1);
  }

  /** Data begin with a clear code, whose bits tell the dialect. The stream must support marks. */
  static InputStream of(InputStream in) throws IOException {
    in.mark(2);
    boolean old = in.read() == 0 && (in.read() & 1) == 1;
    in.reset();
    return new LzwInputStream(in, old);
  }

  @Override
  protected int addEntry(int previousCode, byte next) {
    int code = addEntry(previousCode, next, 1 << WIDEST);
    if (getTableSize() + early >= 1 << getCodeSize() && getCodeSize() < WIDEST) {
      incrementCodeSize();
    }
    return code;
  }

  @Override
  protected int decompressNextSymbol() throws IOException {
    int code = readNextCode();
    for (; code == CLEAR; code = readNextCode()) {
      setTableSize(END + 1);
      resetCodeSize();
      resetPreviousCode();
    }
    if (code < 0 || code == END) {
      return -1;
    }
    if (code > getTableSize()) {
      throw new IOException("an LZW code is used before it is defined");
    }
    boolean repeats = code == getTableSize();
    if (repeats) {
      addRepeatOfPreviousCode();
    }
    return expandCodeToOutputStack(code, repeats);
  }
}
