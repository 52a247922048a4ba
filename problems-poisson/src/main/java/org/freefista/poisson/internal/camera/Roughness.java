package org.freefista.poisson.internal.camera;

import java.util.ArrayList;
import java.util.List;
import org.freefista.imaging.blur.Grid;
import org.freefista.poisson.internal.maths.Numbers;

/**
 * Samples of the noise at each level of light, all in counts. Not thread-safe.
 *
 * <p>The optics pass next to nothing at the highest spatial frequency. So a fourth difference along
 * both axes holds noise alone, even in a frame where no pixel is dark.
 */
public final class Roughness {
  /** Neighbouring differences share pixels, so it takes this many to make an independent one. */
  static final double CORRELATION = 7;

  private static final double[] FOURTH = {1, -4, 6, -4, 1};
  private static final double FOURTH_SQUARES = 70;
  private static final double[] SECOND = {0, 1, -2, 1, 0};
  private static final double SECOND_SQUARES = 6;

  /** A pixel's skewness is this many times that of its second difference. */
  private static final double SKEW_GAIN = 6;

  /** A square beyond this many variances is an outlier; the rest holds 99.3% of the variance. */
  private static final double OUTLIER = 12;

  private static final double KEPT_VARIANCE = 0.993;

  private final Numbers levels = new Numbers();
  private final Numbers fourth = new Numbers();
  private final Numbers second = new Numbers();

  /**
   * The samples at about one level.
   *
   * @param count how many there are
   * @param level their mean counts
   * @param variance of a pixel, from the fourth differences
   * @param coarser the same from second differences: larger if the noise was filtered
   * @param skewness of a pixel
   */
  record Bin(int count, double level, double variance, double coarser, double skewness) {}

  /**
   * Samples a frame.
   *
   * @param rough the counts, or what a model leaves of them
   * @param counts the frame itself
   * @param states those of {@link Exposure}
   * @param stride every so many rows are used
   */
  public void add(Grid grid, double[] rough, double[] counts, byte[] states, int stride) {
    int width = grid.width();
    double[][] sums = new double[3][width];
    boolean[] spoilt = new boolean[width];
    for (int top = 0; top + FOURTH.length <= grid.height(); top += stride) {
      for (int x = 0; x < width; x++) {
        sums[0][x] = 0;
        sums[1][x] = 0;
        sums[2][x] = 0;
        spoilt[x] = false;
        for (int k = 0; k < FOURTH.length; k++) {
          int i = (top + k) * width + x;
          sums[0][x] += FOURTH[k] * FOURTH[k] * counts[i];
          sums[1][x] += FOURTH[k] * rough[i];
          sums[2][x] += SECOND[k] * rough[i];
          spoilt[x] |= states[i] != Exposure.SEEN;
        }
      }
      for (int left = 0; left + FOURTH.length <= width; left++) {
        addWindow(sums, spoilt, left);
      }
    }
  }

  private void addWindow(double[][] sums, boolean[] spoilt, int left) {
    double level = 0;
    double fine = 0;
    double coarse = 0;
    for (int k = 0; k < FOURTH.length; k++) {
      if (spoilt[left + k]) {
        return;
      }
      level += FOURTH[k] * FOURTH[k] * sums[0][left + k];
      fine += FOURTH[k] * sums[1][left + k];
      coarse += SECOND[k] * sums[2][left + k];
    }
    levels.add(level / (FOURTH_SQUARES * FOURTH_SQUARES));
    fourth.add(fine / FOURTH_SQUARES);
    second.add(coarse / SECOND_SQUARES);
  }

  int size() {
    return levels.size();
  }

  /** Returns the level below which this share of the samples lies. */
  double level(double share) {
    return levels.quantile(share);
  }

  /** Returns the standard deviation of a typical pixel. */
  double deviation() {
    return Math.sqrt(variance(fourth));
  }

  /**
   * Sorts the samples by level: in steps of about {@code scale} near the median, and by ratio far
   * from it.
   */
  List<Bin> bins(double scale) {
    int half = 32;
    double middle = level(0.5);
    Numbers[][] members = new Numbers[2 * half + 1][];
    for (int k = 0; k < size(); k++) {
      double distance = (levels.get(k) - middle) / scale;
      double steps =
          Math.abs(distance) < 1 ? 0 : Math.min(1 + 2 * Math.log(Math.abs(distance)), half);
      int bin = half + (int) Math.copySign(steps, distance);
      if (members[bin] == null) {
        members[bin] = new Numbers[] {new Numbers(), new Numbers(), new Numbers()};
      }
      members[bin][0].add(levels.get(k));
      members[bin][1].add(fourth.get(k));
      members[bin][2].add(second.get(k));
    }
    List<Bin> bins = new ArrayList<>();
    for (Numbers[] own : members) {
      if (own != null) {
        double coarser = variance(own[2]);
        bins.add(
            new Bin(
                own[0].size(),
                Numbers.mean(own[0].toArray()),
                variance(own[1]),
                coarser,
                skewness(own[2], Math.sqrt(coarser))));
      }
    }
    return bins;
  }

  /** Returns the mean square without its outliers. */
  private static double variance(Numbers values) {
    double variance = Double.POSITIVE_INFINITY;
    for (int round = 0, before = -1; round < 8; round++) {
      double sum = 0;
      int kept = 0;
      for (int k = 0; k < values.size(); k++) {
        double square = values.get(k) * values.get(k);
        if (square <= OUTLIER * variance) {
          sum += square;
          kept++;
        }
      }
      variance = sum / Math.max(kept, 1) / KEPT_VARIANCE;
      if (kept >= before - before / 500 && before >= 0) {
        break;
      }
      before = kept;
    }
    return variance;
  }

  private static double skewness(Numbers values, double deviation) {
    double sum = 0;
    for (int k = 0; k < values.size() && deviation > 0; k++) {
      double score = Numbers.clamp(values.get(k) / deviation, -OUTLIER / 2, OUTLIER / 2);
      sum += score * score * score;
    }
    return SKEW_GAIN * sum / values.size();
  }
}
