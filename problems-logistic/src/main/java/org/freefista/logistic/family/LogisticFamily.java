package org.freefista.logistic.family;

import org.freefista.core.job.Figure;
import org.freefista.core.linear.Loss;
import org.freefista.core.linear.Losses;
import org.freefista.regression.family.Family;
import org.freefista.regression.family.Targets;

/** Two classes b = ±1, with the log odds u and the loss log(1 + exp(−b u)). */
public final class LogisticFamily implements Family {
  private static final long serialVersionUID = 1L;

  @Override
  public String name() {
    return "logistic";
  }

  @Override
  public String description() {
    return "Predicts the probability of one of two classes.";
  }

  @Override
  public Label label() {
    return Label.TWO_CLASSES;
  }

  @Override
  public Loss loss(Targets rows) {
    double[] signs = new double[rows.values().length];
    for (int i = 0; i < signs.length; i++) {
      signs[i] = 2 * rows.values()[i] - 1;
    }
    return Losses.logistic(signs, rows.weights());
  }

  @Override
  public double[] intercepts(double[] means) {
    return new double[] {Math.log(means[1]) - Math.log(means[0])};
  }

  @Override
  public double[] predict(double[] outputs, double exposure) {
    // Where exp overflows the quotient is 0, as it should be.
    return new double[] {1 / (1 + Math.exp(-outputs[0]))};
  }

  @Override
  public Figure score(double meanLoss) {
    return new Figure("log_loss", "log loss", meanLoss);
  }
}
