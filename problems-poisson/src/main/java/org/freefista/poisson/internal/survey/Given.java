package org.freefista.poisson.internal.survey;

import java.util.OptionalDouble;
import org.freefista.poisson.internal.optics.Shape;

/**
 * What the user says of the microscope.
 *
 * @param shape of the PSF
 * @param sigma its width in camera pixels
 * @param offset the counts in the dark
 * @param gain the counts for one photon
 * @param background the photons in a pixel that no molecule lights
 */
public record Given(
    Shape shape,
    OptionalDouble sigma,
    OptionalDouble offset,
    OptionalDouble gain,
    OptionalDouble background) {
  /** Returns the given background in counts. */
  public OptionalDouble level() {
    return background.isPresent()
        ? OptionalDouble.of(offset.orElse(0) + gain.orElse(1) * background.getAsDouble())
        : OptionalDouble.empty();
  }
}
