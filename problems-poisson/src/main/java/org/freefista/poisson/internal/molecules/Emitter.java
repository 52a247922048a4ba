package org.freefista.poisson.internal.molecules;

import org.freefista.poisson.internal.optics.Spot;

/** A molecule while its frame is being fitted. */
final class Emitter {
  /** Changed only through {@link Neighbourhood#move}. */
  Spot spot;

  /** The standard error of its place along one axis, in pixels. */
  double error;

  /** Whether it has yet to be fitted with its present neighbours. */
  boolean unsettled = true;

  boolean removed;

  Emitter(Spot spot) {
    this.spot = spot;
  }
}
