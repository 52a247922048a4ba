package org.freefista.poisson;

import java.util.List;
import java.util.OptionalDouble;
import org.freefista.poisson.internal.survey.Setup;
import org.freefista.poisson.internal.survey.Verdict;

/** What a stack's frames show of the microscope. Immutable. */
public final class Calibration {
  private final Setup setup;
  private final Verdict verdict;

  Calibration(Setup setup, Verdict verdict) {
    this.setup = setup;
    this.verdict = verdict;
  }

  /** Returns the usual σ of a spot in camera pixels: the given one, unless the frames differ. */
  public double sigma() {
    return verdict.optics().sigma();
  }

  /** Returns the standard deviation of σ among the molecules, as a share of it. */
  public double sigmaSpread() {
    return verdict.optics().width().spread();
  }

  /**
   * Returns the counts in the dark: the given ones, unless the frames differ. A derived offset is
   * low by the read noise's variance over {@link #noiseFactor}.
   */
  public double offset() {
    return verdict.offset();
  }

  /**
   * Returns a pixel's variance for each count of light. That is the gain, or twice the gain for an
   * EMCCD, which is why the frames cannot tell the gain itself.
   */
  public double noiseFactor() {
    return setup.camera().noise().unit();
  }

  /** Returns how many pixels are hot or dead throughout. They are left out of every fit. */
  public int hotPixels() {
    return setup.camera().defects();
  }

  /** Returns the counts at which the camera saturates, if it does in the frames examined. */
  public OptionalDouble saturation() {
    double ceiling = setup.camera().ceiling();
    return Double.isFinite(ceiling) ? OptionalDouble.of(ceiling) : OptionalDouble.empty();
  }

  /** Returns what does not fit: a given value, with the one that does, or the model itself. */
  public List<String> warnings() {
    return verdict.warnings();
  }
}
