package org.freefista.tables.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into characters: in the encoding that the file marks, or else the one given, or else
 * UTF-8 with Windows-1252 for each byte that is not UTF-8.
 */
final class Decoder {
  private static final int BUFFER = 1 << 16;

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private final CharsetDecoder decoder;
  private final boolean lenient;
  private boolean ended;
  private boolean guessed;

  Decoder(InputStream in, @Nullable Charset given) throws IOException {
    this.in = in;
    fetch();
    Charset marked = marked();
    Charset charset = marked != null ? marked : given != null ? given : unmarked();
    decoder = charset.newDecoder();
    lenient = given == null && charset.equals(StandardCharsets.UTF_8);
  }

  /** Reads as {@link java.io.Reader} does. */
  int read(char[] into, int offset, int length) throws IOException {
    if (!chars.hasRemaining() && !decode()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  /** Returns whether some byte so far was taken for Windows-1252. */
  boolean guessed() {
    return guessed;
  }

  private boolean decode() throws IOException {
    chars.clear();
    while (chars.hasRemaining()) {
      CoderResult result = decoder.decode(bytes, chars, ended);
      if (result.isError() && chars.hasRemaining()) {
        chars.put(legacy(bytes.get()));
      } else if (chars.position() > 0 || ended) {
        break;
      } else {
        fetch();
      }
    }
    return chars.flip().hasRemaining();
  }

  private char legacy(byte stray) throws IOException {
    if (!lenient) {
      throw new IOException(
          "it is not valid "
              + decoder.charset()
              + " text. Save it again as UTF-8, or name its character set with --encoding.");
    }
    guessed = true;
    return Windows1252.CHARACTERS.charAt(stray & 0xff);
  }

  private void fetch() throws IOException {
    bytes.compact();
    int wanted = bytes.remaining();
    int count = in.readNBytes(bytes.array(), bytes.position(), wanted);
    ended = count < wanted;
    bytes.position(bytes.position() + count).flip();
  }

  /** Skips a byte-order mark, and returns the encoding that it stands for. */
  private @Nullable Charset marked() {
    if (skip(0xef, 0xbb, 0xbf)) {
      return StandardCharsets.UTF_8;
    }
    if (skip(0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (skip(0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    if (skip(0xff, 0xfe)) {
      return StandardCharsets.UTF_16LE;
    }
    return skip(0xfe, 0xff) ? StandardCharsets.UTF_16BE : null;
  }

  private boolean skip(int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.limit() || (bytes.get(i) & 0xff) != mark[i]) {
        return false;
      }
    }
    bytes.position(mark.length);
    return true;
  }

  /** In UTF-16, every second byte of digits and separators is zero. */
  private Charset unmarked() {
    int count = Math.min(bytes.limit(), 4096);
    int[] zeros = new int[2];
    for (int i = 0; i < count; i++) {
      zeros[i % 2] += bytes.get(i) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= count / 4) {
      return StandardCharsets.UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static final class Windows1252 {
    static final String CHARACTERS = characters();

    private static String characters() {
      byte[] all = new byte[256];
      for (int i = 0; i < all.length; i++) {
        all[i] = (byte) i;
      }
      return new String(all, Charset.forName("windows-1252"));
    }
  }
}
