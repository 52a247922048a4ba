package org.freefista.spark.internal.input;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.freefista.core.InvalidInputException;
import org.freefista.regression.family.Family;
import org.freefista.regression.internal.rows.Backend;
import org.freefista.regression.internal.rows.Block;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.spark.internal.data.Attempt;
import org.freefista.spark.internal.data.Driver;
import org.freefista.spark.internal.data.Jobs;
import org.freefista.spark.internal.data.Shard;
import org.freefista.spark.internal.data.ShardBuilder;
import org.freefista.spark.internal.data.Shards;
import org.freefista.spark.internal.fit.ClusterRows;
import org.freefista.tables.Cell;
import org.freefista.tables.schema.Schema;

/**
 * Reads a DataFrame of a feature vector, a label, a weight and an exposure. Rows with a weight of 0
 * are left out.
 */
public final class FrameRows {
  private static final String MEND = " Drop such rows, or fill them in.";
  private static final List<String> SUBJECTS =
      List.of("features are", "label is", "weight is", "exposure is");

  /** The fields of a vector as Spark stores it, in Parquet too. Making objects costs far more. */
  private static final int KIND = 0;

  private static final int SIZE = 1;
  private static final int INDICES = 2;
  private static final int VALUES = 3;
  private static final byte SPARSE = 0;

  private FrameRows() {}

  /**
   * Caches the rows.
   *
   * @throws InvalidInputException if they do not make a problem of this family
   */
  public static Dataset read(
      Jobs jobs, Driver driver, org.apache.spark.sql.Dataset<?> frame, Family family) {
    Shards shards =
        new Shards(
            jobs,
            driver,
            /* ordered= */ false,
            frame
                .queryExecution()
                .toRdd()
                .toJavaRDD()
                .mapPartitions(rows -> List.of(Attempt.of(() -> shard(rows, family))).iterator()));
    if (shards.rows() == 0) {
      throw new InvalidInputException("There is no row with a weight above 0.");
    }
    int[] widths = shards.widths();
    if (widths.length > 1) {
      throw unequal(widths[0], widths[1]);
    }
    Schema schema = Schema.libsvm(1, widths[0]);
    if (family.label() == Family.Label.NUMBER) {
      return new Dataset(ClusterRows.of(shards, 1), schema, family, List.of());
    }
    double[] classes = classes(shards.labels(), family);
    Backend rows =
        ClusterRows.of(shards, family.label() == Family.Label.CLASSES ? classes.length : 1);
    return new Dataset(
        rows.map(block -> numbered(block, classes)),
        schema,
        family,
        Arrays.stream(classes).mapToObj(label -> Cell.word(Double.toString(label))).toList());
  }

  private static double[] classes(double[] labels, Family family) {
    boolean two = family.label() == Family.Label.TWO_CLASSES;
    if (labels.length < 2 || labels.length > (two ? 2 : Shards.MOST_CLASSES)) {
      throw new InvalidInputException(
          "The family "
              + family.name()
              + (two ? " needs exactly two" : " needs from 2 to " + Shards.MOST_CLASSES)
              + " classes, but the labels of the rows with weight "
              + (labels.length > 5 ? "include " : "are ")
              + Arrays.toString(Arrays.copyOf(labels, Math.min(labels.length, 5)))
              + ".");
    }
    return labels;
  }

  private static Block numbered(Block block, double[] classes) {
    double[] targets = new double[block.rows()];
    Arrays.setAll(targets, row -> Arrays.binarySearch(classes, block.targets()[row]));
    return Block.of(block.matrix(), targets)
        .withWeights(block.weights())
        .withExposures(block.exposures());
  }

  private static Shard shard(Iterator<InternalRow> rows, Family family) {
    ShardBuilder shard = new ShardBuilder();
    int width = -1;
    while (rows.hasNext()) {
      InternalRow row = rows.next();
      check(row, family);
      if (row.getDouble(2) > 0) {
        int size = addEntries(row.getStruct(0, VALUES + 1), shard);
        if (width >= 0 && size != width) {
          throw unequal(Math.min(width, size), Math.max(width, size));
        }
        width = size;
        // Adding zero turns −0 into 0, which is the same class.
        shard.end(row.getDouble(1) + 0.0, row.getDouble(2), row.getDouble(3));
      }
    }
    return shard.build(Math.max(width, 0));
  }

  private static void check(InternalRow row, Family family) {
    for (int field = 0; field < SUBJECTS.size(); field++) {
      if (row.isNullAt(field)) {
        throw new InvalidInputException("A row's " + SUBJECTS.get(field) + " null." + MEND);
      }
    }
    double label = row.getDouble(1);
    double weight = row.getDouble(2);
    double exposure = row.getDouble(3);
    if (!Double.isFinite(label)) {
      throw new InvalidInputException("A row's label is " + label + "." + MEND);
    }
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw new InvalidInputException(
          "A row's weight is " + weight + ", but must be finite and at least 0.");
    }
    if (weight > 0 && !(exposure > 0 && Double.isFinite(exposure))) {
      throw new InvalidInputException(
          "A row's exposure is " + exposure + ", but must be finite and above 0.");
    }
    Optional<String> objection = family.objection(label);
    if (weight > 0 && objection.isPresent()) {
      throw new InvalidInputException("The label " + label + " " + objection.get());
    }
  }

  /** Adds a vector's entries, and returns its length. */
  private static int addEntries(InternalRow vector, ShardBuilder shard) {
    ArrayData values = vector.getArray(VALUES);
    boolean sparse = vector.getByte(KIND) == SPARSE;
    ArrayData indices = sparse ? vector.getArray(INDICES) : values;
    int count = values.numElements();
    for (int k = 0; k < count; k++) {
      int feature = sparse ? indices.getInt(k) : k;
      double value = values.getDouble(k);
      if (!Double.isFinite(value)) {
        throw new InvalidInputException(
            "A row's features have " + value + " at the index " + feature + "." + MEND);
      }
      shard.add(feature, value);
    }
    return sparse ? vector.getInt(SIZE) : count;
  }

  private static InvalidInputException unequal(int one, int other) {
    return new InvalidInputException(
        "The feature vectors must have one length, but have the lengths "
            + List.of(one, other)
            + ".");
  }
}
