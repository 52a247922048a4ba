package org.freefista.logistic.family;

import java.util.Arrays;
import org.freefista.core.job.Figure;
import org.freefista.core.linear.Loss;
import org.freefista.core.linear.Losses;
import org.freefista.regression.family.Family;
import org.freefista.regression.family.Targets;

/**
 * Any number of classes, each with an output uₖ, and the loss log Σ exp(uₖ) − u of the true one.
 */
public final class MultinomialFamily implements Family {
  private static final long serialVersionUID = 1L;

  @Override
  public String name() {
    return "multinomial";
  }

  @Override
  public String description() {
    return "Predicts the probability of each of several classes.";
  }

  @Override
  public Label label() {
    return Label.CLASSES;
  }

  @Override
  public Loss loss(Targets rows) {
    int[] labels = new int[rows.values().length];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = (int) rows.values()[i];
    }
    return Losses.multinomial(labels, rows.classes(), rows.weights());
  }

  @Override
  public double[] intercepts(double[] means) {
    double[] intercepts = new double[means.length];
    Arrays.setAll(intercepts, k -> Math.log(means[k]));
    return intercepts;
  }

  @Override
  public double[] predict(double[] outputs, double exposure) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double output : outputs) {
      largest = Math.max(largest, output);
    }
    double[] probabilities = new double[outputs.length];
    double sum = 0;
    for (int k = 0; k < outputs.length; k++) {
      probabilities[k] = Math.exp(outputs[k] - largest);
      sum += probabilities[k];
    }
    for (int k = 0; k < outputs.length; k++) {
      probabilities[k] /= sum;
    }
    return probabilities;
  }

  @Override
  public Figure score(double meanLoss) {
    return new Figure("log_loss", "log loss", meanLoss);
  }
}
