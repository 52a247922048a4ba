package org.freefista.regression.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.freefista.core.job.Chart;
import org.freefista.core.job.Figure;
import org.freefista.core.kernel.Kernels;
import org.freefista.regression.family.Family;

/** The confusion of predicted classes, the calibration of their probabilities, and the AUC. */
final class ClassScorer extends Scorer {
  private static final long serialVersionUID = 1L;
  private static final int BINS = 10;
  private static final double LEAST_SHARE = 0.03;

  private final double threshold;
  private final double[][] confusion;

  /** By bin of probability: the weight, that times the probability, and the weight it came true. */
  private final double[][] calibration = new double[BINS][3];

  private final Ranking ranking = new Ranking();

  /** The outputs of different models are not ranked together, so their AUCs are averaged. */
  private double areas;

  private double areasWeight;

  ClassScorer(Family family, int classes, double threshold) {
    super(family);
    this.threshold = threshold;
    confusion = new double[classes][classes];
  }

  @Override
  void add(double[] outputs, double[] prediction, double target, double weight) {
    int predicted = predictedClass(prediction, threshold);
    confusion[(int) target][predicted] += weight;
    boolean single = prediction.length == 1;
    double probability = prediction[single ? 0 : predicted];
    double[] bin = calibration[Math.max(0, Math.min(BINS - 1, (int) (BINS * probability)))];
    bin[0] += weight;
    bin[1] += weight * probability;
    bin[2] += target == (single ? 1 : predicted) ? weight : 0;
    if (confusion.length == 2) {
      ranking.add(single ? outputs[0] : outputs[1] - outputs[0], target == 1, weight);
    }
  }

  @Override
  void absorb(Scorer scorer, boolean otherModel) {
    ClassScorer other = (ClassScorer) scorer;
    addTo(confusion, other.confusion);
    addTo(calibration, other.calibration);
    double area = otherModel ? other.ranking.area() : Double.NaN;
    if (Double.isNaN(area)) {
      ranking.merge(other.ranking);
    } else {
      areas += other.total() * area;
      areasWeight += other.total();
    }
  }

  @Override
  List<Figure> figures() {
    double correct = 0;
    for (int k = 0; k < confusion.length; k++) {
      correct += confusion[k][k];
    }
    return List.of(
        new Figure("auc", "AUC", areasWeight > 0 ? areas / areasWeight : ranking.area()),
        new Figure("accuracy", "accuracy", Math.min(correct / total(), 1)));
  }

  @Override
  List<List<Double>> confusion() {
    List<List<Double>> table = new ArrayList<>();
    for (double[] row : confusion) {
      List<Double> cells = new ArrayList<>();
      for (double cell : row) {
        cells.add(cell);
      }
      table.add(List.copyOf(cells));
    }
    return table;
  }

  @Override
  Chart chart() {
    double[] x = new double[BINS];
    double[] y = new double[BINS];
    int count = 0;
    double[] pooled = new double[3];
    double left = total();
    for (double[] bin : calibration) {
      Kernels.plain().addScaled(pooled, 1, bin, pooled);
      left -= bin[0];
      if (pooled[0] > 0) {
        x[count] = pooled[1] / pooled[0];
        y[count] = pooled[2] / pooled[0];
      }
      // A bin of a few rows would show only noise, so it joins its neighbours.
      if (Math.min(pooled[0], left) >= LEAST_SHARE * total()) {
        count++;
        pooled = new double[3];
      }
    }
    count++;
    String subject = confusion.length == 2 ? "the positive class" : "the likeliest class";
    double[] diagonal = {0, 1};
    return new Chart(
        "Calibration",
        new Chart.Axis("predicted probability of " + subject, false),
        new Chart.Axis("share of rows in that class", false),
        List.of(
            new Chart.Line(
                "rows of like probability", Arrays.copyOf(x, count), Arrays.copyOf(y, count)),
            new Chart.Line("", diagonal, diagonal)),
        Map.of());
  }

  private static void addTo(double[][] sums, double[][] terms) {
    for (int i = 0; i < sums.length; i++) {
      Kernels.plain().addScaled(sums[i], 1, terms[i], sums[i]);
    }
  }
}
