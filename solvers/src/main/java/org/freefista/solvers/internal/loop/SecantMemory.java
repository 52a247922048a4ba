package org.freefista.solvers.internal.loop;

import java.util.Optional;
import org.freefista.core.Iteration.Secant;
import org.freefista.core.kernel.Kernels;

/**
 * Remembers where the gradient was last shown to a strategy, which costs nothing until one asks.
 */
final class SecantMemory {
  private double[] point = new double[0];
  private double[] gradient = new double[0];

  /** Returns the secant from the remembered point to this one, which it then remembers. */
  Optional<Secant> to(double[] newPoint, double[] newGradient) {
    Optional<Secant> secant = Optional.empty();
    if (point.length == newPoint.length) {
      Kernels kernels = Kernels.best();
      secant =
          Optional.of(
              new Secant(
                  kernels.squaredDistance(newPoint, point),
                  kernels.dotOfDifferences(newPoint, point, newGradient, gradient),
                  kernels.squaredDistance(newGradient, gradient)));
    } else {
      point = new double[newPoint.length];
      gradient = new double[newPoint.length];
    }
    System.arraycopy(newPoint, 0, point, 0, point.length);
    System.arraycopy(newGradient, 0, gradient, 0, gradient.length);
    return secant;
  }
}
