package org.freefista.tables;

import java.util.List;
import java.util.Map;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.columns.Pairs;
import org.freefista.tables.internal.columns.RawColumn;
import org.freefista.tables.internal.columns.Remarks;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;

/** Reads a whole LIBSVM file into compressed rows. */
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
    Integer given = input.options.find(TableOptions.INDEX_BASE).orElse(null);
    int base = Pairs.base(source, given, pairs.indexZeroLine(), pairs.largestIndex());
    Schema schema = Schema.libsvm(base, pairs.largestIndex() + 1 - base);
    int[] rows = Values.all(column.rows());
    Values labels = new Values(source, column, column.census().isNumeric(), rows, pairs.lines());
    return new Table(
        new Account(source, schema, new Remarks(), new long[0], pairs.dropped().count()),
        List.of(),
        pairs.take(base),
        Map.of(Role.LABEL.name(), labels),
        rows,
        pairs.lines());
  }
}
