package org.freefista.poisson.internal.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Totals;
import org.freefista.poisson.Reconstruction;
import org.freefista.poisson.Tuning;
import org.jspecify.annotations.Nullable;

/** The frames solved so far, summed in memory that does not grow with them. Not thread-safe. */
final class Tally {
  private final DoubleSummaryStatistics background = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics lambda = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics minPhotons = new DoubleSummaryStatistics();
  private @Nullable Reconstruction first;
  private double[] image = {};
  private Totals totals = Totals.NONE;
  private long molecules;

  void add(Reconstruction frame) {
    double[] solution = frame.result().solution();
    if (first == null) {
      first = frame;
      image = new double[solution.length];
    }
    for (int j = 0; j < image.length; j++) {
      image[j] += solution[j];
    }
    totals = totals.plus(Totals.of(frame.result()));
    molecules += frame.localizations().size();
    background.accept(frame.tuning().background());
    lambda.accept(frame.tuning().lambda());
    minPhotons.accept(frame.tuning().minPhotons());
  }

  int frames() {
    return (int) background.getCount();
  }

  Totals totals() {
    return totals;
  }

  /** Returns the sum of the solutions; the array is not copied. */
  double[] image() {
    return image;
  }

  /** Returns what was found and what was chosen, for camera pixels of so many nanometres. */
  List<Figure> figures(double pixelSize) {
    Tuning tuning = Objects.requireNonNull(first).tuning();
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure("frames", "Frames solved", frames()));
    figures.add(new Figure("localizations", "Molecules", molecules));
    figures.add(
        new Figure("nonzeros", "Lit fine pixels", Arrays.stream(image).filter(x -> x > 0).count()));
    figures.add(new Figure("pixel_size_nm", "Camera pixel (nm)", pixelSize));
    figures.add(new Figure("sigma_nm", "PSF sigma (nm)", tuning.sigma() * pixelSize));
    figures.add(perFrame("background", "Background (photons a pixel)", background));
    if (background.getMin() < background.getMax()) {
      figures.add(
          new Figure(
              "background_range",
              "Background, least and most",
              List.of(background.getMin(), background.getMax())));
    }
    figures.add(perFrame("lambda", "Lambda", lambda));
    figures.add(
        new Figure("merge_radius_nm", "Merging radius (nm)", tuning.mergeRadius() * pixelSize));
    figures.add(perFrame("min_photons", "Brightness floor (photons)", minPhotons));
    figures.add(new Figure("fragment_ratio", "Fragment ratio", tuning.fragmentRatio()));
    return figures;
  }

  private static Figure perFrame(String key, String label, DoubleSummaryStatistics values) {
    return values.getMin() == values.getMax()
        ? new Figure(key, label, values.getMin())
        : new Figure(key, label + ", mean", values.getAverage());
  }
}
