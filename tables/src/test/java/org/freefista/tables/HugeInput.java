package org.freefista.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.freefista.core.InvalidInputException;
import org.freefista.tables.schema.Column;
import org.freefista.tables.schema.Schema;

/** Run by {@link LimitsTest} in a small heap: prints what each endless or huge input gets. */
final class HugeInput {
  private HugeInput() {}

  public static void main(String[] arguments) throws IOException {
    refuse(endless("1 3000000000:1\n", "1 1:1\n"));
    refuse(endless("1 90000000:1\n", "1 1:1\n"));
    refuse(endless("1", " 1:1"));
    refuse(endless("a,", "b"));
    refuse(endless("x,label\n1,0\n2,\"1\n", "3,1\n"));
    refuse(endless("a,".repeat(200_000) + "\n", "1,2\n"));
    refuse(endless("", "1 1:1 2:1 3:1 4:1 5:1 6:1 7:1 8:2\n"));
    refuse(endless("a,b,c,label\n", "1,2,3,0\n"));
    refuse(endless("a,b,c,label\n", "u,v,w,no\n"));
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(member, 1)) {
      out.write((" ".repeat(50_000) + "\n").repeat(20).getBytes(UTF_8));
    }
    refuse(endless(new byte[0], member.toByteArray()), "format", "libsvm");

    Schema schema =
        Schema.of(List.of(new Column("x", Column.Type.NUMBER, "", List.of(), null, "")));
    int count = 0;
    try (Rows rows =
        TableReader.of(endless("x,note\n", "1,some text that stands beside the number\n"), "data")
            .rows(schema)) {
      while (count < 1_000_000 && rows.next()) {
        count++;
      }
    }
    System.out.println("streamed " + count);
  }

  private static void refuse(InputStream stream, String... option) {
    TableReader reader = TableReader.of(stream, "data");
    try {
      (option.length == 0 ? reader : reader.option(option[0], option[1])).read();
    } catch (InvalidInputException refusal) {
      System.out.println(refusal.getMessage());
    }
  }

  private static InputStream endless(String start, String repeated) {
    return endless(start.getBytes(UTF_8), repeated.getBytes(UTF_8));
  }

  private static InputStream endless(byte[] start, byte[] repeated) {
    return new InputStream() {
      private byte[] part = start;
      private int at;

      @Override
      public int read() {
        if (at == part.length) {
          part = repeated;
          at = 0;
        }
        return part[at++] & 0xff;
      }
    };
  }
}
