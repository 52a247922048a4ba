package org.freefista.regression.family;

import java.util.Optional;
import org.freefista.core.job.Figure;
import org.freefista.core.linear.Loss;
import org.freefista.core.linear.Losses;

/** Counts with the mean m = exposure · exp(u), and the loss y log(y/m) − y + m. */
public final class PoissonFamily implements Family {
  private static final long serialVersionUID = 1L;

  @Override
  public String name() {
    return "poisson";
  }

  @Override
  public String description() {
    return "Predicts a count, whose logarithm is linear in the features.";
  }

  @Override
  public Loss loss(Targets rows) {
    return Losses.poisson(rows.values(), rows.exposures(), rows.weights());
  }

  @Override
  public Optional<String> objection(double label) {
    return label < 0
        ? Optional.of("is negative, and so no count. Mend it, or give --family linear.")
        : Optional.empty();
  }

  @Override
  public boolean takesExposure() {
    return true;
  }

  @Override
  public double[] intercepts(double[] means) {
    return new double[] {Math.log(means[0])};
  }

  @Override
  public double[] predict(double[] outputs, double exposure) {
    return new double[] {exposure * Math.exp(outputs[0])};
  }

  @Override
  public Figure score(double meanLoss) {
    return new Figure("deviance", "deviance", 2 * meanLoss);
  }
}
