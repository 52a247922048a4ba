package org.freefista.poisson.internal.survey;

import java.util.ArrayList;
import java.util.List;
import org.freefista.poisson.internal.maths.Numbers;
import org.freefista.poisson.internal.molecules.Peaks.Measured;
import org.freefista.poisson.internal.optics.Optics;
import org.freefista.poisson.internal.optics.Prior;
import org.freefista.poisson.internal.optics.Shape;

/**
 * What the peaks of some frames say of the optics. Only those that are alone and round count: any
 * other may be several molecules.
 *
 * @param optics the result
 * @param error the standard error of log σ; infinite if there was no peak
 */
record Widths(Optics optics, double error) {
  /** A peak is alone if no other is within this many times the sum of their σ. */
  static final double ALONE = 1.75;

  /** No stack is trusted to be more uniform than this. */
  private static final double LEAST_SPREAD = 0.015;

  /** Light varies by at least this share over a frame, and as the stack bleaches. */
  private static final double LEAST_LIGHT_SPREAD = 0.15;

  /** The spread that is assumed until the peaks show another; it counts as one of them. */
  private static final double USUAL_SPREAD = 0.15;

  /** The quartiles of a normal distribution are so many deviations apart. */
  private static final double QUARTILES = 1.349;

  /** Nineteen of twenty round spots have a smaller squared score of elongation. */
  private static final double ROUND = 6;

  /** A peak with less information than this says nothing of elongation. */
  private static final double BRIGHT = 200;

  private static final int FEWEST = 8;

  /** Sums up the peaks of so many pixels; with none, σ is the one expected. */
  static Widths of(List<Measured> peaks, long pixels, Shape shape, double expected) {
    List<Measured> alone = loneliest(peaks);
    int crowded = 0;
    for (Measured peak : peaks) {
      crowded += peak.clearance() < ALONE ? 1 : 0;
    }
    // Where peaks are few, it helps to know what placing them at random would give.
    double chance =
        -Math.expm1(-Math.PI * Math.pow(2 * ALONE * expected, 2) * peaks.size() / pixels);
    double crowding = (crowded + 2 * FEWEST * chance) / (peaks.size() + 2 * FEWEST);
    double elongation = elongation(peaks, crowding);
    Numbers evidence = new Numbers();
    for (Measured peak : alone) {
      evidence.add(peak.elongation() - 2 * elongation * peak.information());
    }
    double limit = Math.max(ROUND, evidence.quantile(0.25));
    List<Measured> round = new ArrayList<>();
    for (int k = 0; k < alone.size(); k++) {
      if (evidence.get(k) <= limit) {
        round.add(alone.get(k));
      }
    }
    return among(
        round,
        new Optics(shape, new Prior(expected, USUAL_SPREAD), Prior.NONE, elongation, crowding));
  }

  /** Sums up the widths of single molecules; with none, the optics stay as they are. */
  static Widths among(List<Measured> molecules, Optics optics) {
    if (molecules.isEmpty()) {
      return new Widths(optics, Double.POSITIVE_INFINITY);
    }
    Numbers logs = new Numbers();
    Numbers variances = new Numbers();
    for (Measured molecule : molecules) {
      logs.add(Math.log(molecule.sigma()));
      variances.add(molecule.variance());
    }
    double count = molecules.size();
    double scatter = Math.pow((logs.quantile(0.75) - logs.quantile(0.25)) / QUARTILES, 2);
    double doubt = USUAL_SPREAD * USUAL_SPREAD / (count * count);
    double spread = Math.sqrt(Math.max(scatter - variances.median(), 0) + doubt);
    return new Widths(
        optics.withWidth(Math.exp(logs.median()), Math.max(spread, LEAST_SPREAD)),
        Math.sqrt(Math.PI / 2 * Math.max(scatter, variances.median()) / count));
  }

  /** Returns these widths, with the light that some molecules have as a prior. */
  Widths withLightOf(List<Measured> molecules) {
    Numbers logs = new Numbers();
    for (Measured molecule : molecules) {
      logs.add(Math.log(molecule.light()));
    }
    double spread =
        Math.hypot((logs.quantile(0.75) - logs.quantile(0.25)) / QUARTILES, LEAST_LIGHT_SPREAD);
    return logs.size() < 4 * FEWEST
        ? this
        : new Widths(optics.withLight(Math.exp(logs.median()), spread), error);
  }

  /** Returns the peaks that are alone or, if those are too few, the ones that come nearest. */
  private static List<Measured> loneliest(List<Measured> peaks) {
    Numbers clearances = new Numbers();
    for (Measured peak : peaks) {
      clearances.add(peak.clearance());
    }
    double least =
        Math.min(ALONE, clearances.quantile(Math.max(0, 1 - 2.0 * FEWEST / peaks.size())));
    List<Measured> alone = new ArrayList<>();
    for (Measured peak : peaks) {
      if (peak.clearance() >= least) {
        alone.add(peak);
      }
    }
    return alone;
  }

  /**
   * Returns the mean square of the elongation beyond its noise. It comes from the lower quartile of
   * the peaks that are not crowded, which close pairs do not reach. For an exponential distribution
   * that is 0.29 of the mean.
   */
  private static double elongation(List<Measured> peaks, double crowding) {
    // In a dense crowd hardly any peak is one molecule, and elongation is what tells them apart.
    double clear = Math.max(1 - 2 * crowding, 0);
    Numbers squares = new Numbers();
    for (Measured peak : peaks) {
      if (peak.information() > BRIGHT) {
        squares.add((peak.elongation() - 2) / peak.information());
      }
    }
    // Among few peaks, chance may leave the quartile to pairs.
    double share = 0.25 * clear - 1.3 * Math.sqrt(0.25 * clear / squares.size());
    return share > 0 ? Math.max(squares.quantile(share), 0) / 0.29 * clear : 0;
  }
}
