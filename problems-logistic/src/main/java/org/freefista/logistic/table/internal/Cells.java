package org.freefista.logistic.table.internal;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordWrapper;
import java.util.Arrays;
import java.util.Iterator;
import org.freefista.core.InvalidInputException;

/** A cursor over the records of a table. Cells are trimmed, and become strings only on demand. */
final class Cells {
  private final Source source;
  private final Iterator<Boolean> records;
  private char[] text = new char[1024];
  private int[] starts = new int[64];
  private int size;
  private long line;

  Cells(Source source, QuoteGuard.Text characters, char separator) {
    this.source = source;
    this.records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .maxBufferSize(Integer.MAX_VALUE - 8)
            .build(new Collector(), new QuoteGuard(source, characters, separator))
            .iterator();
  }

  /** Moves to the next record that holds anything, and returns whether there is one. */
  boolean next() {
    try {
      while (records.hasNext()) {
        if (records.next()) {
          return true;
        }
      }
      return false;
    } catch (CsvParseException wrapped) {
      if (wrapped.getCause() instanceof InvalidInputException fault) {
        throw fault;
      }
      if (wrapped.getCause() instanceof OutOfMemoryError) {
        throw source.heapTooSmall("the data up to line " + line);
      }
      throw wrapped;
    }
  }

  long line() {
    return line;
  }

  int size() {
    return size;
  }

  /** Returns a cell, which is empty beyond the end of the record. */
  String text(int cell) {
    return cell >= size
        ? ""
        : Words.composed(new String(text, starts[cell], starts[cell + 1] - starts[cell]));
  }

  /** Returns the number in a cell, or NaN. */
  double number(int cell, DecimalMark mark) {
    return cell >= size ? Double.NaN : mark.parse(text, starts[cell], starts[cell + 1]);
  }

  private final class Collector extends AbstractBaseCsvCallbackHandler<Boolean> {
    @Override
    protected void handleBegin(long startingLine) {
      line = startingLine;
      size = 0;
    }

    @Override
    protected void handleField(int cell, char[] buffer, int offset, int length, boolean quoted) {
      int from = offset;
      int to = offset + length;
      while (from < to && Words.isPadding(buffer[from])) {
        from++;
      }
      while (from < to && Words.isPadding(buffer[to - 1])) {
        to--;
      }
      if (size == source.limits().columns()) {
        throw source.error(line, "there are more than " + size + " columns. Raise --max-columns.");
      }
      int end = starts[size] + to - from;
      if (end > text.length) {
        text = Arrays.copyOf(text, Math.max(end, end + end / 2));
      }
      if (size + 1 == starts.length) {
        starts = Arrays.copyOf(starts, size + size / 2);
      }
      System.arraycopy(buffer, from, text, starts[size], to - from);
      starts[++size] = end;
    }

    @Override
    protected RecordWrapper<Boolean> buildRecord() {
      return wrapRecord(starts[size] > 0);
    }
  }
}
