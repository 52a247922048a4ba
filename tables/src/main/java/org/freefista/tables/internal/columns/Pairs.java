package org.freefista.tables.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.Tally;
import org.freefista.tables.internal.cells.LibsvmLines;
import org.jspecify.annotations.Nullable;

/**
 * The labels and the entries of a LIBSVM file. Entries wait in blocks, since an array that doubles
 * needs up to three times its content, and a block in which all are 1 has no values.
 */
public final class Pairs implements LibsvmLines.Receiver {
  /** A fit keeps at least this many bytes for each row and for each feature, used or not. */
  private static final int BYTES_PER_ROW = 24;

  private static final int BYTES_PER_FEATURE = 24;
  private static final int MOST_ENTRIES = Integer.MAX_VALUE - 8;

  private final Source source;
  private final RawColumn labels = new RawColumn(new Census(0, "", false, false));
  private final Tally dropped = Tally.ofDropped();
  private final List<int[]> indexBlocks = new ArrayList<>();
  private final List<double @Nullable []> valueBlocks = new ArrayList<>();
  private long[] lines = {};
  private int[] starts = {0};
  private int rows;
  private int largestIndex = -1;
  private long indexZeroLine;
  private boolean binary = true;

  /** The rows, compressed. Without values, all are 1. */
  public record Entries(int[] starts, int[] indices, double @Nullable [] values) {}

  /** Reads the rest of a file. */
  public Pairs(Source source, LibsvmLines file) {
    this.source = source;
    file.readAll(this);
    labels.finish();
  }

  @Override
  public void accept(LibsvmLines.Batch batch, long linesBefore) {
    for (long line : batch.incomplete) {
      dropped.add(line + linesBefore, "");
    }
    if ((long) BYTES_PER_FEATURE * batch.largestIndex > source.limits().heap() / 2) {
      long line = batch.largestIndexLine + linesBefore;
      throw source.heapTooSmall(
          "features up to index " + batch.largestIndex + ", which is on line " + line);
    }
    largestIndex = Math.max(largestIndex, batch.largestIndex);
    if (indexZeroLine == 0 && batch.indexZeroLine > 0) {
      indexZeroLine = batch.indexZeroLine + linesBefore;
    }
    binary &= batch.values == null;
    indexBlocks.add(batch.indices);
    valueBlocks.add(batch.values);
    lines = RawColumn.withRoom(lines, rows + batch.rows);
    starts = starts.length > lines.length ? starts : Arrays.copyOf(starts, lines.length + 1);
    int bytesPerEntry = Integer.BYTES + (binary ? 0 : Double.BYTES);
    long before = starts[rows];
    for (int row = 0; row < batch.rows; row++) {
      long line = batch.lines[row] + linesBefore;
      long entries = before + batch.ends[row];
      if (entries > MOST_ENTRIES) {
        throw source.error(line, "a matrix holds at most 2 billion non-zeros. Use fewer rows.");
      }
      lines[rows++] = line;
      starts[rows] = (int) entries;
      source.checkSize(line, rows, entries * bytesPerEntry + (long) BYTES_PER_ROW * rows);
    }
    labels.add(batch.labelNumbers, batch.labelWords, 0, 1, lines, rows);
  }

  public RawColumn labels() {
    return labels;
  }

  /** Returns the line of each row, and perhaps more entries. */
  public long[] lines() {
    return lines;
  }

  public Tally dropped() {
    return dropped;
  }

  public int largestIndex() {
    return largestIndex;
  }

  /** Returns the first line with index 0, or else 0. */
  public long indexZeroLine() {
    return indexZeroLine;
  }

  /** Moves the entries into whole arrays, with indices less {@code base}. It can be called once. */
  public Entries take(int base) {
    int[] indices = new int[starts[rows]];
    double[] values = binary ? null : new double[indices.length];
    int at = 0;
    for (int block = 0; block < indexBlocks.size(); block++) {
      int[] part = indexBlocks.set(block, indices);
      double[] itsValues = valueBlocks.set(block, null);
      shift(part, base, indices, at);
      if (values != null && itsValues != null) {
        System.arraycopy(itsValues, 0, values, at, part.length);
      } else if (values != null) {
        Arrays.fill(values, at, at + part.length, 1);
      }
      at += part.length;
    }
    return new Entries(Arrays.copyOf(starts, rows + 1), indices, values);
  }

  private static void shift(int[] part, int base, int[] into, int at) {
    for (int k = 0; k < part.length; k++) {
      into[at + k] = part[k] - base;
    }
  }
}
