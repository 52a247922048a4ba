package org.freefista.regression.family;

import org.freefista.core.job.Figure;
import org.freefista.core.linear.Loss;
import org.freefista.core.linear.Losses;

/** Least squares, with the loss ½(u − y)². With an L1 penalty this is the lasso. */
public final class LinearFamily implements Family {
  private static final long serialVersionUID = 1L;

  @Override
  public String name() {
    return "linear";
  }

  @Override
  public String description() {
    return "Predicts a number, by least squares.";
  }

  @Override
  public Loss loss(Targets rows) {
    return Losses.squared(rows.values(), rows.weights());
  }

  @Override
  public boolean dependsOnResidualAlone() {
    return true;
  }

  @Override
  public Figure score(double meanLoss) {
    return new Figure("rmse", "RMSE", Math.sqrt(2 * meanLoss));
  }
}
