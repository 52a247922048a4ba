package org.freefista.regression.internal.label;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.freefista.core.InvalidInputException;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.Matrix;
import org.freefista.regression.family.Family;
import org.freefista.regression.internal.engine.Census;
import org.freefista.regression.internal.rows.Block;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.regression.internal.rows.LocalRows;
import org.freefista.tables.schema.Schema;

/** Makes the rows of a regression from a program's arrays, which it checks and copies. */
public final class ArrayData {
  private ArrayData() {}

  /** Takes labels that are numbers, or that stand for classes. */
  public static Dataset of(Family family, Matrix features, double[] labels) {
    requireOneEach("labels", labels.length, features.rows());
    if (family.label() == Family.Label.NUMBER) {
      Labelling labelling = new Labelling(family, List.of());
      for (int i = 0; i < labels.length; i++) {
        Optional<String> objection = labelling.objection(labels[i]);
        if (objection.isPresent()) {
          throw new InvalidInputException("Label " + i + ", " + labels[i] + ", " + objection.get());
        }
      }
      return dataset(labelling, features, labels.clone());
    }
    double[] values = distinct(labels);
    boolean two = family.label() == Family.Label.TWO_CLASSES;
    if (values.length < 2
        || values.length > (two ? 2 : Classes.MOST)
        || !Double.isFinite(Kernels.plain().maxAbs(values))) {
      throw new InvalidInputException(
          "The labels must take "
              + (two ? "two" : "from 2 to " + Classes.MOST)
              + " finite values, but begin with these: "
              + Arrays.toString(Arrays.stream(labels).distinct().limit(5).toArray())
              + ".");
    }
    double[] targets = new double[labels.length];
    Arrays.setAll(targets, i -> Arrays.binarySearch(values, labels[i] + 0.0));
    List<String> classes = Arrays.stream(values).mapToObj(Classes::name).toList();
    return dataset(new Labelling(family, classes), features, targets);
  }

  /** Takes the name of each row's class. */
  public static Dataset of(Family family, Matrix features, List<String> labels) {
    requireOneEach("labels", labels.size(), features.rows());
    if (family.label() == Family.Label.NUMBER) {
      throw new InvalidInputException(
          "The family '" + family.name() + "' needs numbers as labels.");
    }
    List<String> words = labels.stream().distinct().limit(Classes.MOST + 1).toList();
    Labelling labelling =
        Labelling.of(
            family, new Labelling.Summary("", "", false, words, List.of()), Optional.empty());
    double[] targets = labels.stream().mapToDouble(labelling.classes()::indexOf).toArray();
    return dataset(labelling, features, targets);
  }

  public static Dataset withWeights(Dataset data, double[] weights) {
    requireOneEach("weights", weights.length, data.rows().rows());
    double[] copy = checked("Weight", weights, false);
    Dataset weighted = data.withRows(data.rows().map(block -> block.withWeights(copy)));
    // Counting refuses weights that overflow, or that leave a class with none.
    Census.of(weighted);
    return weighted;
  }

  public static Dataset withExposures(Dataset data, double[] exposures) {
    if (!data.family().takesExposure()) {
      throw new InvalidInputException(
          "The family '" + data.family().name() + "' takes no exposure.");
    }
    requireOneEach("exposures", exposures.length, data.rows().rows());
    double[] copy = checked("Exposure", exposures, true);
    return data.withRows(data.rows().map(block -> block.withExposures(copy)));
  }

  public static Dataset withGroups(Dataset data, int[] groups) {
    requireOneEach("groups", groups.length, data.rows().rows());
    long[] copy = Arrays.stream(groups).asLongStream().toArray();
    return data.withRows(data.rows().map(block -> block.withGroups(copy)));
  }

  private static Dataset dataset(Labelling labelling, Matrix features, double[] targets) {
    return new Dataset(
        new LocalRows(Block.of(features, targets)),
        Schema.libsvm(1, features.columns()),
        labelling.family(),
        labelling.classes());
  }

  /** Returns the distinct values in order, or a few more than there may be classes. */
  private static double[] distinct(double[] labels) {
    double[] values = {};
    for (int i = 0; i < labels.length && values.length <= Classes.MOST; i++) {
      // Adding 0 turns −0 into 0.
      if (Arrays.binarySearch(values, labels[i] + 0.0) < 0) {
        values = Arrays.copyOf(values, values.length + 1);
        values[values.length - 1] = labels[i] + 0.0;
        Arrays.sort(values);
      }
    }
    return values;
  }

  private static double[] checked(String name, double[] values, boolean positive) {
    for (int i = 0; i < values.length; i++) {
      if (!((positive ? values[i] > 0 : values[i] >= 0) && Double.isFinite(values[i]))) {
        throw new InvalidInputException(
            name
                + " "
                + i
                + " must be finite and "
                + (positive ? "above" : "at least")
                + " 0, not "
                + values[i]
                + ".");
      }
    }
    return values.clone();
  }

  private static void requireOneEach(String things, int count, long rows) {
    if (count != rows || rows == 0) {
      throw new InvalidInputException(
          "There are " + count + " " + things + " for " + rows + " rows.");
    }
  }
}
