package org.freefista.poisson.internal.survey;

import org.freefista.poisson.internal.background.Background;
import org.freefista.poisson.internal.camera.Camera;
import org.freefista.poisson.internal.camera.NoiseFit;
import org.freefista.poisson.internal.optics.Optics;

/**
 * What persists through a stack.
 *
 * @param camera with the noise that molecules must stand out from
 * @param measured the camera's own noise
 * @param optics what spots look like
 * @param sigmaError the standard error of log σ; infinite if the frames have no spots
 * @param background the pattern, in the camera's quanta
 * @param level the mean background in counts
 * @param unevenness how far it strays from that over the frames, as a root mean square in counts
 * @param clutter how many times more than the camera's noise it varies on the scale of a spot
 */
public record Setup(
    Camera camera,
    NoiseFit measured,
    Optics optics,
    double sigmaError,
    Background background,
    double level,
    double unevenness,
    double clutter) {
  /** Returns the variance that the camera's noise was given for the clutter, in quanta. */
  public double clutterQuanta() {
    return camera.noise().quanta(measured.noise().zero());
  }
}
