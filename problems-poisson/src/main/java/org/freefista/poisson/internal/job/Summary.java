package org.freefista.poisson.internal.job;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.core.job.Chart;
import org.freefista.core.job.Figure;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.poisson.Calibration;
import org.freefista.poisson.Drift;
import org.freefista.poisson.Tuning;
import org.freefista.poisson.internal.maths.Numbers;

/**
 * What a run found and derived, in words, figures and charts.
 *
 * @param options those of the run
 * @param pixelSize a camera pixel's width in nanometres
 * @param calibration what the stack showed of the microscope
 * @param tally the frames that were solved
 * @param drift the drift that was removed, if any
 */
record Summary(
    Options options,
    double pixelSize,
    Calibration calibration,
    Tally tally,
    Optional<Drift> drift) {
  private static final int DRIFT_POINTS = 500;

  String headline() {
    String found =
        "Found " + count(tally.molecules(), "molecule") + " in " + count(tally.frames(), "frame");
    if (tally.molecules() == 0) {
      return found + ".";
    }
    long tenths = Math.round(10 * Numbers.quantile(uncertainties(), 0.5));
    return found + ", with a median uncertainty of " + tenths / 10 + "." + tenths % 10 + " nm.";
  }

  List<String> remarks() {
    List<String> derived = new ArrayList<>();
    if (!options.isGiven(PoissonOptions.SIGMA) && !options.isGiven(PoissonOptions.PSF)) {
      derived.add("the PSF's sigma");
    }
    for (Option<?> option : List.of(PoissonOptions.OFFSET, PoissonOptions.BACKGROUND)) {
      if (!options.isGiven(option)) {
        derived.add("the " + option.name());
      }
    }
    List<String> remarks = new ArrayList<>();
    remarks.add(
        "Derived from the frames: "
            + String.join(", ", derived)
            + (derived.isEmpty() ? "" : " and ")
            + "the noise.");
    if (!options.isGiven(PoissonOptions.GAIN)) {
      remarks.add(
          "Brightness is in counts, not photons: the frames cannot tell the gain. Give --gain,"
              + " which is the noise factor, or half of it for an EMCCD.");
    }
    return remarks;
  }

  List<Figure> figures(double[] image) {
    Tuning tuning = tally.shown().reconstruction().tuning();
    long lit = 0;
    for (double value : image) {
      lit += value > 0 ? 1 : 0;
    }
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure("frames", "Frames solved", tally.frames()));
    figures.add(new Figure("localizations", "Molecules", tally.molecules()));
    figures.add(new Figure("brightness_unit", "", unit()));
    if (tally.molecules() > 0) {
      figures.add(
          new Figure(
              "median_brightness",
              "Brightness, median (" + unit() + ")",
              Numbers.quantile(photons(), 0.5)));
      figures.add(new Figure("median_uncertainty_nm", "", Numbers.quantile(uncertainties(), 0.5)));
    }
    if (drift.isPresent()) {
      double[][] path = path(drift.get());
      double farthest = 0;
      for (int k = 0; k < path[0].length; k++) {
        farthest = Math.max(farthest, Math.hypot(path[1][k], path[2][k]));
      }
      figures.add(new Figure("drift_nm", "Drift removed, farthest (nm)", farthest));
    }
    figures.add(new Figure("pixel_size_nm", "Camera pixel (nm)", pixelSize));
    figures.add(new Figure("sigma_nm", "PSF sigma (nm)", calibration.sigma() * pixelSize));
    addCamera(figures);
    figures.add(perFrame("background", "Background (" + unit() + " a pixel)", tally.background));
    if (tally.background.getMin() < tally.background.getMax()) {
      figures.add(
          new Figure(
              "background_range",
              "Background, least and most",
              List.of(tally.background.getMin(), tally.background.getMax())));
    }
    figures.add(new Figure("misfit", "Residual variance over noise", tally.misfit.getAverage()));
    figures.add(perFrame("lambda", "Lambda", tally.lambda));
    figures.add(perFrame("min_photons", "Brightness floor (" + unit() + ")", tally.minPhotons));
    figures.add(new Figure("nonzeros", "", lit));
    figures.add(new Figure("merge_radius_nm", "", tuning.mergeRadius() * pixelSize));
    figures.add(new Figure("fragment_ratio", "", tuning.fragmentRatio()));
    return figures;
  }

  /** Returns the charts, for a run whose first frame has this number in its file. */
  List<Chart> charts(int firstFrame) {
    List<Chart> charts = new ArrayList<>();
    if (drift.isPresent()) {
      double[][] path = path(drift.get());
      for (int k = 0; k < path[0].length; k++) {
        path[0][k] += firstFrame;
      }
      charts.add(
          new Chart(
              "The drift that was removed",
              new Chart.Axis("Frame", false),
              new Chart.Axis("Drift (nm)", false),
              List.of(new Chart.Line("x", path[0], path[1]), new Chart.Line("y", path[0], path[2])),
              Map.of()));
    }
    if (tally.molecules() > 0) {
      String of =
          tally.molecules() > Tally.SAMPLED
              ? "a random " + count(Tally.SAMPLED, "molecule")
              : "the molecules";
      charts.add(
          Chart.histogram(
              "Brightness of " + of, "Brightness (" + unit() + ")", "Molecules", photons()));
      charts.add(
          Chart.histogram(
              "Uncertainty of " + of,
              "Uncertainty along one axis (nm)",
              "Molecules",
              uncertainties()));
    }
    return charts;
  }

  String unit() {
    return options.isGiven(PoissonOptions.GAIN) ? "photons" : "counts";
  }

  private void addCamera(List<Figure> figures) {
    figures.add(new Figure("sigma_spread", "", calibration.sigmaSpread()));
    figures.add(new Figure("offset", "Offset (counts)", calibration.offset()));
    figures.add(
        new Figure("noise_factor", "Noise factor (variance a count)", calibration.noiseFactor()));
    figures.add(new Figure("hot_pixels", "Hot or dead pixels", calibration.hotPixels()));
    figures.add(new Figure("saturated_pixels", "Saturated pixels", tally.saturatedPixels()));
    if (calibration.saturation().isPresent()) {
      figures.add(
          new Figure("saturation", "Saturation (counts)", calibration.saturation().getAsDouble()));
    }
  }

  /** Returns frames from 0, and the drift at each in nanometres along x and y. */
  private double[][] path(Drift known) {
    int points = Math.min(tally.frames(), DRIFT_POINTS);
    double[][] path = new double[3][points];
    for (int k = 0; k < points; k++) {
      int frame = (int) ((long) k * (tally.frames() - 1) / Math.max(points - 1, 1));
      path[0][k] = frame;
      path[1][k] = known.x(frame) * pixelSize;
      path[2][k] = known.y(frame) * pixelSize;
    }
    return path;
  }

  private double[] photons() {
    double[] values = new double[tally.sample().size()];
    for (int k = 0; k < values.length; k++) {
      values[k] = tally.sample().get(k).photons();
    }
    return values;
  }

  private double[] uncertainties() {
    double[] values = new double[tally.sample().size()];
    for (int k = 0; k < values.length; k++) {
      values[k] = tally.sample().get(k).uncertainty() * pixelSize;
    }
    return values;
  }

  private static Figure perFrame(String key, String label, DoubleSummaryStatistics values) {
    return values.getMin() == values.getMax()
        ? new Figure(key, label, values.getMin())
        : new Figure(key, label + ", mean", values.getAverage());
  }

  private static String count(long number, String noun) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits + " " + noun + (number == 1 ? "" : "s");
  }
}
