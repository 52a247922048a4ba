package org.freefista.tables;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.freefista.core.option.Options;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.cells.LibsvmLines;
import org.freefista.tables.internal.columns.Pairs;
import org.freefista.tables.internal.columns.RawColumn;
import org.freefista.tables.internal.columns.Remarks;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;

/** Reads a whole LIBSVM file into compressed rows, or learns its schema from parts. */
final class LibsvmTable {
  private LibsvmTable() {}

  static Table read(Input input) {
    Source source = input.source;
    Pairs pairs = new Pairs(source, input.libsvm(true));
    source.requireNoFault();
    pairs.dropped().report(source);
    RawColumn column = pairs.labels();
    if (column.rows() == 0) {
      throw source.noRows();
    }
    Schema schema = schema(source, input.options, pairs.indexZeroLine(), pairs.largestIndex());
    int[] rows = Values.all(column.rows());
    Values labels = new Values(source, column, column.census().isNumeric(), rows, pairs.lines());
    return new Table(
        new Account(source, schema, new Remarks(), new long[0], pairs.dropped().count()),
        List.of(),
        pairs.take(schema.indexBase()),
        Map.of(Role.LABEL.name(), labels),
        rows,
        pairs.lines());
  }

  /** Learns the schema of a file from its parts. */
  static Schema survey(Source source, SplitFile file, SplitFile.Cluster cluster) {
    Extent extent = cluster.run(new Measuring(file));
    if (extent.rows == 0) {
      throw source.noRows();
    }
    if (extent.dropped > 0) {
      source.warn(Words.counted(extent.dropped, "row") + " dropped for a missing value.");
    }
    return schema(source, file.settings().options(), extent.indexZeroLine, extent.largestIndex);
  }

  /** Indices count as the option says, or else from 0 if some line has that index. */
  private static Schema schema(Source source, Options options, long indexZeroLine, int largest) {
    if (largest < 0) {
      throw source.error("no row has a feature. Write them after the label, like 7:0.5.");
    }
    int base = options.find(TableOptions.INDEX_BASE).orElse(indexZeroLine > 0 ? 0 : 1);
    if (base == 1 && indexZeroLine > 0) {
      throw source.error(indexZeroLine, "index 0 contradicts --index-base 1. Leave that out.");
    }
    return Schema.libsvm(base, largest + 1 - base);
  }

  private static final class Extent implements LibsvmLines.Receiver, Serializable {
    private static final long serialVersionUID = 1L;

    long rows;
    long dropped;
    long indexZeroLine;
    int largestIndex = -1;

    @Override
    public void accept(LibsvmLines.Batch batch, long linesBefore) {
      long zeroLine = batch.indexZeroLine == 0 ? 0 : batch.indexZeroLine + linesBefore;
      add(batch.rows, batch.incomplete.size(), zeroLine, batch.largestIndex);
    }

    Extent add(long moreRows, long moreDropped, long zeroLine, int largest) {
      rows += moreRows;
      dropped += moreDropped;
      indexZeroLine = indexZeroLine == 0 ? zeroLine : indexZeroLine;
      largestIndex = Math.max(largestIndex, largest);
      return this;
    }
  }

  private record Measuring(SplitFile file) implements SplitFile.Pass<Extent> {
    @Override
    public Extent read(SplitFile.Part part) {
      try (Input input = file.open(part)) {
        Extent extent = new Extent();
        input.libsvm(true).readAll(extent);
        input.source.requireNoFault();
        return extent;
      }
    }

    @Override
    public Extent merge(Extent earlier, Extent later) {
      return earlier.add(later.rows, later.dropped, later.indexZeroLine, later.largestIndex);
    }
  }
}
