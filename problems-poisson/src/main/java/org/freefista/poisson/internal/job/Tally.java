package org.freefista.poisson.internal.job;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.freefista.core.job.Totals;
import org.freefista.poisson.FrameFit;
import org.freefista.poisson.Molecule;
import org.freefista.poisson.Tuning;
import org.jspecify.annotations.Nullable;

/** The frames solved so far, summed in memory that does not grow with them. Not thread-safe. */
final class Tally {
  /** Histograms and medians are those of a random choice of so many molecules. */
  static final int SAMPLED = 50_000;

  final DoubleSummaryStatistics background = new DoubleSummaryStatistics();
  final DoubleSummaryStatistics lambda = new DoubleSummaryStatistics();
  final DoubleSummaryStatistics minPhotons = new DoubleSummaryStatistics();
  final DoubleSummaryStatistics misfit = new DoubleSummaryStatistics();

  private final List<Molecule> sample = new ArrayList<>();
  private final Random random = new Random(1);

  /** For each warning, the number of frames that gave it. */
  private final Map<String, Integer> doubts = new LinkedHashMap<>();

  private @Nullable FrameFit shown;
  private int shownIndex;
  private Totals totals = Totals.NONE;
  private long molecules;
  private long saturated;

  void add(FrameFit fit) {
    // A stack may begin before the laser is on.
    if (shown == null || (shown.molecules().isEmpty() && !fit.molecules().isEmpty())) {
      shown = fit;
      shownIndex = frames();
    }
    for (Molecule molecule : fit.molecules()) {
      long slot = molecules < SAMPLED ? molecules : random.nextLong(molecules + 1);
      if (molecules++ < SAMPLED) {
        sample.add(molecule);
      } else if (slot < SAMPLED) {
        sample.set((int) slot, molecule);
      }
    }
    for (String warning : fit.warnings()) {
      doubts.put(warning, doubts.getOrDefault(warning, 0) + 1);
    }
    Tuning tuning = fit.reconstruction().tuning();
    totals = totals.plus(Totals.of(fit.reconstruction().result()));
    saturated += fit.saturatedPixels();
    background.accept(tuning.background());
    lambda.accept(tuning.lambda());
    minPhotons.accept(tuning.minPhotons());
    misfit.accept(fit.misfit());
  }

  int frames() {
    return (int) background.getCount();
  }

  long molecules() {
    return molecules;
  }

  long saturatedPixels() {
    return saturated;
  }

  Totals totals() {
    return totals;
  }

  List<Molecule> sample() {
    return sample;
  }

  /** Returns the first frame that has a molecule, or else the first. */
  FrameFit shown() {
    return Objects.requireNonNull(shown);
  }

  /** Returns that frame's index among those solved. */
  int shownIndex() {
    return shownIndex;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Map.Entry<String, Integer> doubt : doubts.entrySet()) {
      String where =
          frames() == 1
              ? ""
              : " This holds for " + doubt.getValue() + " of " + frames() + " frames.";
      warnings.add(doubt.getKey() + where);
    }
    return warnings;
  }
}
