package org.freefista.spark.internal.input;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.freefista.regression.internal.label.Labelling;
import org.freefista.regression.internal.label.Roles;
import org.freefista.spark.internal.data.Shard;
import org.freefista.spark.internal.data.ShardBuilder;
import org.freefista.tables.Rows;
import org.freefista.tables.SplitFile;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;
import scala.Tuple2;

/** Turns the reader's rows into shards, on an executor. */
record Encoder(SplitFile file, Schema schema, Labelling labelling) implements Serializable {
  /** Returns the rows of some pieces. */
  Shard all(List<Pieces.Piece> pieces) {
    ShardBuilder shard = new ShardBuilder();
    boolean converted = Labels.isConverted(schema);
    for (Pieces.Piece piece : pieces) {
      SplitFile.Part part = piece.open();
      try (Rows rows = file.rows(part, schema)) {
        while (rows.next()) {
          add(rows, part.name(), converted, shard);
        }
      }
    }
    return shard.build(schema.featureCount());
  }

  /**
   * Cuts a piece into the runs of rows that belong to each block, and holds one at a time.
   *
   * @param first the place of the piece's first row among all rows
   * @param height the number of rows in a block
   * @return for each run its block, the place of its first row, and its rows
   */
  Iterator<Tuple2<Integer, Tuple2<Long, Shard>>> runs(Pieces.Piece piece, long first, long height) {
    SplitFile.Part part = piece.open();
    Rows rows = file.rows(part, schema);
    TaskCompletionListener closing = task -> rows.close();
    TaskContext.get().addTaskCompletionListener(closing);
    boolean converted = Labels.isConverted(schema);
    return new Iterator<>() {
      private long place = first;
      private boolean more = rows.next();

      @Override
      public boolean hasNext() {
        return more;
      }

      @Override
      public Tuple2<Integer, Tuple2<Long, Shard>> next() {
        long start = place;
        ShardBuilder shard = new ShardBuilder();
        do {
          add(rows, part.name(), converted, shard);
          more = rows.next();
        } while (++place % height != 0 && more);
        return new Tuple2<>(
            (int) (start / height), new Tuple2<>(start, shard.build(schema.featureCount())));
      }
    };
  }

  private void add(Rows rows, String piece, boolean converted, ShardBuilder shard) {
    for (int entry = 0; entry < rows.size(); entry++) {
      if (rows.isFilled(entry)) {
        shard.addFilled(rows.feature(entry), rows.value(entry));
      } else {
        shard.add(rows.feature(entry), rows.value(entry));
      }
    }
    String word = rows.word(Role.LABEL);
    double number = labelling.classes().isEmpty() ? Labels.number(rows, converted) : Double.NaN;
    double target = labelling.target(word, number);
    if (Double.isNaN(target)) {
      throw Labels.fault(piece, rows.line(), word, labelling.objection(number).orElseThrow());
    }
    shard.end(target, numberOrOne(rows, Role.WEIGHTS), numberOrOne(rows, Roles.EXPOSURE));
    if (rows.has(Roles.GROUPS)) {
      shard.group(rows.word(Roles.GROUPS).chars().asLongStream().reduce(0, Shard::mixed));
    }
  }

  private static double numberOrOne(Rows rows, Role role) {
    return rows.has(role) ? rows.number(role) : 1;
  }
}
