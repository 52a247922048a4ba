package org.freefista.poisson.internal.survey;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.freefista.poisson.internal.camera.Noise;
import org.freefista.poisson.internal.optics.Optics;
import org.freefista.poisson.internal.optics.Shape;

/**
 * The given settings, held against what the frames show.
 *
 * @param optics with the given σ if that fits, and otherwise the measured one
 * @param sigmaFits whether σ was given and fits
 * @param offset the given offset if that fits, and otherwise the measured one
 * @param backgroundFits whether a background was given and fits
 * @param warnings a sentence or two on each thing that does not
 */
public record Verdict(
    Optics optics,
    boolean sigmaFits,
    double offset,
    boolean backgroundFits,
    List<String> warnings) {
  private static final double DEVIATIONS = 3;

  /** A σ that is wrong by less than this share does no harm. */
  private static final double HARMLESS_SIGMA = 0.02;

  /** And one that is wrong by less than this is corrected without a warning. */
  private static final double NOTABLE_SIGMA = 0.05;

  private static final double NOTABLE_GAIN = 0.15;

  /** Spots whose axes differ by about a fifth. */
  private static final double NOTABLE_ELONGATION = 0.04;

  private static final double NOTABLE_CLUTTER = 2.5;
  private static final double OVERWHELMING = 6;

  /** Where so many molecules overlap, no pixel need be dark. */
  private static final double JAMMED = 0.9;

  public static Verdict of(Given given, Setup setup) {
    List<String> warnings = new ArrayList<>();
    Optics seen = setup.optics();
    double told = given.sigma().orElse(seen.sigma());
    // The peaks of a picture that is not sparse say nothing of the PSF.
    double miss =
        setup.clutter() > OVERWHELMING
            ? 0
            : Math.abs(Math.log(told / seen.sigma())) - DEVIATIONS * setup.sigmaError();
    if (miss > NOTABLE_SIGMA) {
      warnings.add(
          "The spots have a sigma of "
              + round(seen.sigma())
              + " pixels, not the PSF's "
              + round(told)
              + ", so molecules are fitted with that. Check the focus, or give --sigma "
              + round(seen.sigma())
              + ".");
    }
    boolean sigmaFits = given.sigma().isPresent() && !(miss > HARMLESS_SIGMA / 2);
    Optics optics = sigmaFits ? seen.withWidth(told, seen.width().spread()) : seen;
    checkGain(given, setup, warnings);
    double offset = checkOffset(given, setup, warnings);
    boolean backgroundFits = checkBackground(given, setup, warnings);
    checkModel(setup, warnings);
    return new Verdict(optics, sigmaFits, offset, backgroundFits, List.copyOf(warnings));
  }

  private static void checkGain(Given given, Setup setup, List<String> warnings) {
    double unit = setup.measured().noise().unit();
    double factor = unit / given.gain().orElse(unit);
    double miss = Math.abs(Math.log(factor)) - DEVIATIONS * setup.measured().error();
    if (miss > NOTABLE_GAIN && !setup.measured().filtered()) {
      boolean doubled = factor > 1.6 && factor < 2.5;
      warnings.add(
          "The noise has "
              + round(factor)
              + " times the variance that a gain of "
              + round(unit / factor)
              + " gives. "
              + (doubled
                  ? "That is right for an EMCCD. For any other camera the gain that fits is --gain "
                      + round(unit)
                  : "The gain that fits is --gain "
                      + round(unit)
                      + ", or "
                      + round(unit / 2)
                      + " for an EMCCD")
              + ". Positions do not depend on it, but photon counts do.");
    }
  }

  /** The noise vanishes at the offset, or below it by what the read noise adds. */
  private static double checkOffset(Given given, Setup setup, List<String> warnings) {
    Noise noise = setup.measured().noise();
    double told = given.offset().orElse(noise.zero());
    double light = setup.level() - noise.zero();
    double slack = (0.1 + DEVIATIONS * setup.measured().error()) * light + noise.unit();
    boolean low = noise.zero() - told > slack && !setup.measured().filtered();
    boolean high = told - setup.level() > noise.unit() + 0.1 * Math.sqrt(noise.unit() * light);
    if (given.offset().isEmpty() || !(low || high)) {
      return told;
    }
    warnings.add(
        "The offset of "
            + round(told)
            + " counts is too "
            + (low ? "low" : "high")
            + ": the background lies at "
            + round(setup.level())
            + ", and its noise fits --offset "
            + round(noise.zero())
            + ", which is used instead.");
    return noise.zero();
  }

  private static boolean checkBackground(Given given, Setup setup, List<String> warnings) {
    if (given.level().isEmpty()) {
      return false;
    }
    Noise noise = setup.camera().noise();
    double excess = setup.level() - given.level().getAsDouble();
    double deviation =
        noise.unit()
            * Math.sqrt(
                Math.max(noise.quanta(setup.level()), 1) / Shape.area(setup.optics().sigma()));
    if (Math.hypot(excess, setup.unevenness()) < 1.5 * deviation
        || (excess > 0
            && setup.optics().crowding() > JAMMED
            && noise.quanta(given.level().getAsDouble()) > 0)) {
      return true;
    }
    double gain = given.gain().orElse(1);
    warnings.add(
        "The background is "
            + round((setup.level() - given.offset().orElse(0)) / gain)
            + " ± "
            + round(setup.unevenness() / gain)
            + " photons a pixel, not "
            + round(given.background().orElseThrow())
            + ". Molecules are fitted on the measured one, but the image is solved with the given"
            + " one: leave out --background.");
    return false;
  }

  private static void checkModel(Setup setup, List<String> warnings) {
    if (setup.measured().filtered()) {
      warnings.add(
          "Neighbouring pixels share their noise: the frames were smoothed, resampled or"
              + " compressed. Uncertainties are then rough. Use the camera's raw frames.");
    }
    if (setup.clutter() > NOTABLE_CLUTTER) {
      warnings.add(
          "The background has structure as fine as a molecule, "
              + round(setup.clutter())
              + " times its noise, so faint molecules are missed and some found may be false. If"
              + " this is an ordinary (widefield) picture, it is not sparse and cannot be"
              + " sharpened this way.");
    } else if (setup.optics().elongation() > NOTABLE_ELONGATION) {
      warnings.add(
          "Even lone spots are elongated, as with a cylindrical lens or molecules that move. They"
              + " are fitted as round, so close pairs are not told apart and uncertainties are"
              + " rough.");
    }
  }

  /** Returns three significant digits, or a whole number. */
  private static String round(double value) {
    BigDecimal exact = BigDecimal.valueOf(Math.abs(value) < 1000 ? value : Math.rint(value));
    return exact
        .round(new MathContext(Math.abs(value) < 1000 ? 3 : 15))
        .stripTrailingZeros()
        .toPlainString();
  }
}
