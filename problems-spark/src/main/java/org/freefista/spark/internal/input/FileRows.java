package org.freefista.spark.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.freefista.core.InvalidInputException;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.regression.family.Family;
import org.freefista.regression.internal.job.Defaults;
import org.freefista.regression.internal.job.Input;
import org.freefista.regression.internal.job.Request;
import org.freefista.regression.internal.label.Labelling;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.spark.internal.data.Attempt;
import org.freefista.spark.internal.data.Driver;
import org.freefista.spark.internal.data.Jobs;
import org.freefista.spark.internal.data.Shard;
import org.freefista.spark.internal.data.Shards;
import org.freefista.spark.internal.fit.ClusterRows;
import org.freefista.tables.SplitFile;
import org.freefista.tables.TableOptions;
import org.freefista.tables.TableReader;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;
import scala.Tuple2;

/** Runs the reader of one machine on the executors. The rows keep the order of the files. */
public final class FileRows {
  /**
   * Rows and entries. Fewer in all are not worth spreading, and more in a block strain its heap.
   */
  private static final long FEW = 2_000_000;

  private static final long MOST_IN_A_BLOCK = 32_000_000;

  private FileRows() {}

  /** Caches the rows at an address, as the options of reading and the request have them read. */
  public static Input read(
      Jobs jobs,
      Driver driver,
      String address,
      Options options,
      Request request,
      Defaults defaults) {
    Pieces pieces = new Pieces(jobs, address);
    SplitFile file = split(pieces.first().open(), options, request);
    Schema schema = file.schema(pieces);
    if (schema.format() == Schema.Format.TABLE && schema.column(Role.LABEL).isEmpty()) {
      throw new InvalidInputException(
          address + ": on Spark the label is not guessed. Name its column with --label.");
    }
    int[] unpenalized =
        request
            .unpenalizedColumns()
            .map(columns -> file.features(schema, "--unpenalized", columns))
            .orElse(new int[0]);
    Labels labels = pieces.run(new Labels.Survey(file, schema));
    Labelling labelling = request.labelling(labels.summary(address, schema));
    if (defaults == Defaults.ANALYST && !labelling.classes().isEmpty()) {
      labels.requireTwoRowsOfEachClass();
    }
    Shards shards =
        new Shards(
            jobs,
            driver,
            /* ordered= */ true,
            shards(jobs, pieces, new Encoder(file, schema, labelling), labels));
    Family family = labelling.family();
    int outputs = family.label() == Family.Label.CLASSES ? labelling.classes().size() : 1;
    Dataset data =
        new Dataset(ClusterRows.of(shards, outputs), schema, family, labelling.classes());
    return new Input(
        schema, () -> data, unpenalized, file.summary(schema, shards.rows()), List.of());
  }

  private static SplitFile split(SplitFile.Part first, Options options, Request request) {
    try (InputStream bytes = first.bytes()) {
      TableReader reader = TableReader.of(bytes, first.name());
      for (Option<?> option : TableOptions.forFitting()) {
        if (!option.name().equals(TableOptions.DATA.name()) && options.isGiven(option)) {
          reader = reader.option(option.name(), options.get(option).toString());
        }
      }
      return request.reader(reader).split();
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }

  /** Deals the rows out anew if they come in few or huge pieces, as one compressed file does. */
  private static JavaRDD<Attempt<Shard>> shards(
      Jobs jobs, Pieces pieces, Encoder encoder, Labels labels) {
    JavaRDD<Pieces.Piece> read = pieces.rdd();
    int cores = jobs.context().defaultParallelism();
    boolean even = read.getNumPartitions() >= cores && labels.largest() <= MOST_IN_A_BLOCK;
    if (even || labels.size() <= FEW) {
      return read.glom().map(own -> Attempt.of(() -> encoder.all(own)));
    }
    int blocks = (int) Math.max(cores, labels.size() / MOST_IN_A_BLOCK + 1);
    long[] firsts = labels.firstRows();
    long height = firsts[firsts.length - 1] / blocks + 1;
    return read.flatMapToPair(piece -> encoder.runs(piece, firsts[piece.index()], height))
        .partitionBy(new HashPartitioner(blocks))
        .values()
        .mapPartitions(runs -> List.of(Attempt.of(() -> inOrder(runs))).iterator());
  }

  private static Shard inOrder(Iterator<Tuple2<Long, Shard>> runs) {
    List<Tuple2<Long, Shard>> all = new ArrayList<>();
    runs.forEachRemaining(all::add);
    return Shard.joined(
        all.stream().sorted(Comparator.comparing(Tuple2::_1)).map(Tuple2::_2).toList());
  }
}
