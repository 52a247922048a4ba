package org.freefista.poisson.internal.survey;

import java.util.ArrayList;
import java.util.List;
import org.freefista.imaging.blur.Grid;
import org.freefista.poisson.internal.background.Background;
import org.freefista.poisson.internal.background.Darkness;
import org.freefista.poisson.internal.camera.Camera;
import org.freefista.poisson.internal.camera.Exposure;
import org.freefista.poisson.internal.camera.Noise;
import org.freefista.poisson.internal.camera.NoiseFit;
import org.freefista.poisson.internal.camera.Roughness;
import org.freefista.poisson.internal.maths.Numbers;
import org.freefista.poisson.internal.maths.Smoothing;
import org.freefista.poisson.internal.molecules.Peaks;
import org.freefista.poisson.internal.molecules.Peaks.Measured;
import org.freefista.poisson.internal.optics.Optics;

/**
 * Measures the noise, the background and the optics on a few frames. Each needs the others, so a
 * guess at all three is improved until it no longer changes. No solver takes part, so every method
 * is given the same problems.
 */
public final class Survey {
  /** In camera pixels: what most microscopes are built for. */
  private static final double USUAL_SIGMA = 1.3;

  /** Before σ is known, only what is sharper than such a spot is a spike. */
  private static final double NARROWEST_SIGMA = 0.65;

  private static final int MAX_ROUNDS = 3;
  private static final int NOISE_SAMPLES = 60_000;
  private static final int ENOUGH_PIXELS = 40_000;
  private static final int ENOUGH_LONE_PEAKS = 300;
  private static final int ENOUGH_RESOLVED = 120;
  private static final int MOST_PEAKS = 1500;

  /** Where more of the peaks overlap, even those that look alone are often several molecules. */
  private static final double CROWDED = 0.2;

  /** The spread of σ with which crowded peaks are first taken apart. */
  private static final double FIRST_SPREAD = 0.05;

  /** Less clutter than this is within the error of its estimate. */
  private static final double NOTABLE_CLUTTER = 1.25;

  private final Grid grid;
  private final List<double[]> frames;
  private final Given given;

  /** What one round saw, in the quanta of that round. */
  private final List<Measured> peaks = new ArrayList<>();

  private final List<double[]> surfaces = new ArrayList<>();

  private Survey(Grid grid, List<double[]> frames, Given given) {
    this.grid = grid;
    this.frames = frames;
    this.given = given;
  }

  /** Examines the counts of some frames of one size. The first ones are looked at most closely. */
  public static Setup of(Grid grid, List<double[]> frames, Given given) {
    return new Survey(grid, frames, given).run();
  }

  private Setup run() {
    NoiseFit fit = firstNoise();
    List<Exposure> exposures = expose(new Camera(grid, frames, fit.noise(), NARROWEST_SIGMA));
    double sigma = firstSigma(exposures);
    for (int round = 1; ; round++) {
      Noise noise = unfiltered(fit, sigma);
      exposures =
          expose(
              new Camera(
                  grid, frames, noise, round == 1 ? Math.min(sigma, NARROWEST_SIGMA) : sigma));
      Background background = Background.learn(exposures, sigma);
      fit = NoiseFit.of(examine(exposures, noise, background, sigma), given.offset(), given.gain());
      Widths widths =
          Widths.of(peaks, (long) surfaces.size() * grid.pixels(), given.shape(), sigma);
      if (widths.optics().crowding() > CROWDED) {
        widths = resolve(exposures, widths);
      }
      double before = sigma;
      sigma = widths.optics().sigma();
      Noise next = unfiltered(fit, sigma);
      if (round == MAX_ROUNDS
          || (isNear(sigma, before, 1.2) && isNear(next.unit(), noise.unit(), 1.3))) {
        return conclude(fit, noise, next, widths, background, exposures);
      }
    }
  }

  /** Measures the noise on the counts themselves, once their spikes are out of the way. */
  private NoiseFit firstNoise() {
    Roughness glance = new Roughness();
    glance.add(grid, frames.get(0), frames.get(0), new byte[grid.pixels()], stride(1));
    Camera camera = new Camera(grid, frames, NoiseFit.rough(glance), NARROWEST_SIGMA);
    Roughness samples = new Roughness();
    int count = Math.min(frames.size(), 1 + ENOUGH_PIXELS / grid.pixels());
    for (double[] counts : frames.subList(0, count)) {
      samples.add(grid, counts, counts, camera.expose(grid, counts).states(), stride(count));
    }
    return NoiseFit.of(samples, given.offset(), given.gain());
  }

  private double firstSigma(List<Exposure> exposures) {
    double seen = ScaleSpace.sigma(exposures).orElse(given.sigma().orElse(USUAL_SIGMA));
    double told = given.sigma().orElse(seen);
    return isNear(seen, told, 1.4) ? told : seen;
  }

  /** Fits the peaks of as many frames as it takes, and returns the noise that they leave. */
  private Roughness examine(
      List<Exposure> exposures, Noise noise, Background background, double sigma) {
    peaks.clear();
    surfaces.clear();
    Roughness samples = new Roughness();
    int lone = 0;
    for (int k = 0; k < exposures.size() && peaks.size() < MOST_PEAKS; k++) {
      if (lone >= ENOUGH_LONE_PEAKS && (long) k * grid.pixels() >= ENOUGH_PIXELS) {
        break;
      }
      Exposure frame = exposures.get(k);
      surfaces.add(background.of(frame));
      Peaks found = Peaks.of(frame, surfaces.get(k), given.shape(), sigma);
      for (Measured peak : found.spots()) {
        peaks.add(peak);
        lone += peak.clearance() >= Widths.ALONE ? 1 : 0;
      }
      double[] model = noise.counts(found.model());
      double[] rest = new double[model.length];
      for (int i = 0; i < rest.length; i++) {
        rest[i] = frames.get(k)[i] - model[i];
      }
      samples.add(grid, rest, frames.get(k), frame.states(), stride(1));
    }
    return samples;
  }

  /** Measures σ on a crowd that has been taken apart into molecules, until that agrees with it. */
  private Widths resolve(List<Exposure> exposures, Widths first) {
    Widths widths = first;
    Optics optics = first.optics().withWidth(first.optics().sigma(), FIRST_SPREAD);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      List<Measured> molecules = new ArrayList<>();
      for (int k = 0; k < surfaces.size() && molecules.size() < ENOUGH_RESOLVED; k++) {
        molecules.addAll(Peaks.resolved(exposures.get(k), surfaces.get(k), optics));
      }
      widths =
          molecules.isEmpty() ? widths : Widths.among(molecules, optics).withLightOf(molecules);
      if (isNear(widths.optics().sigma(), optics.sigma(), 1 + optics.width().spread())) {
        break;
      }
      optics =
          optics.withWidth(
              widths.optics().sigma(), Math.max(widths.optics().width().spread(), FIRST_SPREAD));
    }
    return widths;
  }

  /** Returns the noise on the scale of a spot, which after a filter is more than a pixel shows. */
  private Noise unfiltered(NoiseFit fit, double sigma) {
    Noise noise = fit.noise();
    if (!fit.filtered()) {
      return noise;
    }
    double[] quanta = noise.quanta(frames.get(0));
    double[] level = Numbers.filled(quanta.length, Numbers.quantile(quanta, 0.4));
    double excess =
        new Darkness(sigma).excess(new Exposure(grid, quanta, new byte[quanta.length]), level);
    return new Noise(noise.zero(), noise.unit() * Math.max(excess, 1));
  }

  /**
   * Puts the findings into the final quanta.
   *
   * @param used the noise of the last round
   * @param noise the noise that it found
   */
  private Setup conclude(
      NoiseFit fit,
      Noise used,
      Noise noise,
      Widths widths,
      Background background,
      List<Exposure> exposures) {
    double sum = 0;
    double squares = 0;
    for (double[] surface : surfaces) {
      for (double quanta : surface) {
        sum += quanta;
        squares += quanta * quanta;
      }
    }
    double mean = sum / surfaces.size() / grid.pixels();
    double scatter =
        Math.sqrt(Math.max(squares / surfaces.size() / grid.pixels() - mean * mean, 0));
    double level = used.counts(mean);
    Optics optics = widths.optics();
    double sigma = optics.sigma();
    double ratio =
        Math.pow(used.unit() / noise.unit(), 2)
            * Math.max(mean, 1)
            / Math.max(noise.quanta(level), 1);
    double clutter = clutter(exposures, sigma, ratio);
    // Clutter adds to the variance as read noise does.
    double added =
        clutter > NOTABLE_CLUTTER ? (clutter * clutter - 1) * Math.max(noise.quanta(level), 1) : 0;
    Noise whole = new Noise(noise.counts(-added), noise.unit());
    double[] pattern = whole.quanta(used.counts(background.pattern()));
    for (int i = 0; i < pattern.length; i++) {
      pattern[i] = Math.max(pattern[i], Background.FLOOR);
    }
    return new Setup(
        new Camera(grid, frames, whole, sigma),
        fit,
        optics.withLight(
            optics.light().usual() * used.unit() / noise.unit(), optics.light().spread()),
        widths.error(),
        new Background(grid, sigma, pattern),
        level,
        scatter * used.unit(),
        clutter);
  }

  /**
   * Returns how many deviations deep the dips of the smoothed frames are. Molecules only add light,
   * so the dips show the background's own structure, which has as many bumps.
   *
   * @param ratio the variance that the exposures assume, over the true one
   */
  private double clutter(List<Exposure> exposures, double sigma, double ratio) {
    Smoothing matched = new Smoothing(Math.max(sigma, 0.5));
    int margin = matched.radius();
    double share = matched.noiseShare();
    // Before any evidence, as if there were so many dips of the usual depth.
    double dips = 2 / share;
    double squares = dips;
    for (int k = 0; k < surfaces.size() && k * (long) grid.pixels() < ENOUGH_PIXELS; k++) {
      double[] surface = surfaces.get(k);
      double[] smooth = matched.apply(exposures.get(k).beyond(surface), grid);
      for (int y = margin; y < grid.height() - margin; y++) {
        for (int i = y * grid.width() + margin; i < (y + 1) * grid.width() - margin; i++) {
          if (smooth[i] < 0) {
            squares += ratio * smooth[i] * smooth[i] / (share * Math.max(surface[i], 1));
            dips++;
          }
        }
      }
    }
    return Math.sqrt(squares / dips);
  }

  private List<Exposure> expose(Camera camera) {
    List<Exposure> exposures = new ArrayList<>();
    for (double[] counts : frames) {
      exposures.add(camera.expose(grid, counts));
    }
    return exposures;
  }

  private int stride(int count) {
    return (int) Math.max(1, (long) count * grid.pixels() / NOISE_SAMPLES);
  }

  private static boolean isNear(double one, double other, double ratio) {
    return one < ratio * other && other < ratio * one;
  }
}
