package org.freefista.regression;

import java.util.List;
import java.util.Optional;
import org.freefista.core.InvalidInputException;
import org.freefista.core.linear.Matrix;
import org.freefista.regression.family.Family;
import org.freefista.regression.fit.Scores;
import org.freefista.regression.internal.label.ArrayData;
import org.freefista.regression.internal.label.Labelled;
import org.freefista.regression.internal.label.Labelling;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.regression.internal.score.Scorer;
import org.freefista.regression.model.Model;
import org.freefista.tables.Table;

/**
 * Rows of features, each with a label that a family explains. Instances are immutable and
 * thread-safe, and copy the arrays they are given. Unless they come from a table, features are
 * named 1, 2, … as in a LIBSVM file.
 *
 * <p>Every factory throws {@link InvalidInputException} if the labels do not suit the family. Of
 * two classes, the positive one is the larger number or the later word.
 */
public final class RegressionData {
  private final Dataset data;

  private RegressionData(Dataset data) {
    this.data = data;
  }

  /** Returns the data with one array of features for each row. */
  public static RegressionData of(Family family, double[][] rows, double[] labels) {
    return of(family, Matrix.denseRows(rows), labels);
  }

  /** Returns the data in a matrix, which is shared. */
  public static RegressionData of(Family family, Matrix features, double[] labels) {
    return new RegressionData(ArrayData.of(family, features, labels));
  }

  /** Returns the data in a matrix, which is shared, with the name of each row's class. */
  public static RegressionData of(Family family, Matrix features, List<String> classes) {
    return new RegressionData(ArrayData.of(family, features, classes));
  }

  /** Returns the data of a table that has a label, with its names, weights and missing cells. */
  public static RegressionData of(Family family, Table table) {
    Labelling.Summary labels = Labelling.Summary.of("", Labelled.labels(table), table.rows());
    Labelling labelling = Labelling.of(family, labels, Optional.empty());
    return new RegressionData(Labelled.of(table, labelling).dataset());
  }

  /**
   * Returns these data with other weights. A weight of 3 acts as three copies of a row, and 0 as
   * none.
   */
  public RegressionData withWeights(double[] weights) {
    return new RegressionData(ArrayData.withWeights(data, weights));
  }

  /** Returns these data with the time or size, above 0, that each row's count covers. */
  public RegressionData withExposures(double[] exposures) {
    return new RegressionData(ArrayData.withExposures(data, exposures));
  }

  /** Returns these data with a group for each row. Cross-validation holds a group out whole. */
  public RegressionData withFoldGroups(int[] groups) {
    return new RegressionData(ArrayData.withGroups(data, groups));
  }

  /**
   * Scores a model on these rows.
   *
   * @throws InvalidInputException unless it has their family, classes and number of features
   */
  public Scores score(Model model) {
    if (!model.family().name().equals(data.family().name())
        || !model.classes().equals(data.classes())) {
      throw new InvalidInputException(
          "The model has another family or other classes than the data.");
    }
    return Scorer.scores(data, model);
  }

  Dataset dataset() {
    return data;
  }
}
