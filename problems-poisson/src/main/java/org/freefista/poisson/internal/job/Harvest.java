package org.freefista.poisson.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freefista.poisson.Drift;
import org.freefista.poisson.FrameFit;
import org.freefista.poisson.Molecule;
import org.freefista.poisson.Reconstruction;
import org.freefista.poisson.internal.maths.Numbers;

/**
 * Gathers the frames' results into the table and the summed image. They are passed on at once, or
 * held until the drift is known; memory then grows with the molecules. Not thread-safe.
 */
final class Harvest {
  private final Optional<LocalizationTable> table;
  private final boolean holds;
  private final List<Molecule> molecules = new ArrayList<>();
  private final List<Lit> held = new ArrayList<>();
  private Optional<Drift> drift = Optional.empty();
  private double[] image = {};
  private int width;
  private int height;
  private int upsample;
  private int frames;

  /** A frame's lit fine pixels: the index of each, followed by its value. */
  private record Lit(int frame, double[] entries) {}

  Harvest(Optional<LocalizationTable> table, boolean correctsDrift) {
    this.table = table;
    holds = correctsDrift;
  }

  void add(FrameFit fit) {
    Reconstruction solved = fit.reconstruction();
    double[] solution = solved.result().solution();
    if (frames == 0) {
      image = new double[solution.length];
      width = solved.width();
      height = solved.height();
      upsample = (int) Math.round(Math.sqrt((double) solution.length / fit.residual().length));
    }
    if (holds) {
      hold(solution);
      molecules.addAll(fit.molecules());
    } else {
      if (table.isPresent()) {
        table.get().add(fit.molecules());
      }
      for (int j = 0; j < image.length; j++) {
        image[j] += solution[j];
      }
    }
    frames++;
  }

  /** Removes the drift from what was held, and returns the warnings. */
  List<String> finish() {
    if (!holds) {
      return List.of();
    }
    drift = Drift.of(molecules);
    if (drift.isPresent()) {
      molecules.replaceAll(drift.get()::correct);
    }
    for (Lit lit : held) {
      spread(
          lit.entries,
          drift.isPresent() ? upsample * drift.get().x(lit.frame) : 0,
          drift.isPresent() ? upsample * drift.get().y(lit.frame) : 0);
    }
    return drift.isPresent()
        ? List.of()
        : List.of(
            "The drift was not corrected: the "
                + molecules.size()
                + " molecules show no structure that recurs through the stack. Give more frames, or"
                + " include a marker bead.");
  }

  /** Completes the table and puts it in place. */
  void saveTable() {
    if (table.isPresent()) {
      table.get().add(molecules);
      table.get().commit();
    }
  }

  Optional<Drift> drift() {
    return drift;
  }

  /** Returns the sum of the solutions; the array is not copied. */
  double[] image() {
    return image;
  }

  int upsample() {
    return upsample;
  }

  private void hold(double[] solution) {
    Numbers entries = new Numbers();
    for (int j = 0; j < solution.length; j++) {
      if (solution[j] != 0) {
        entries.add(j);
        entries.add(solution[j]);
      }
    }
    if (entries.size() > 0) {
      held.add(new Lit(frames, entries.toArray()));
    }
  }

  /** Adds lit pixels to the image, moved back by a drift and shared among the four nearest. */
  private void spread(double[] entries, double driftX, double driftY) {
    for (int k = 0; k < entries.length; k += 2) {
      int row = (int) entries[k] / width;
      double x = entries[k] % width - driftX;
      double y = row - driftY;
      for (int corner = 0; corner < 4; corner++) {
        int atX = (int) Math.floor(x) + corner % 2;
        int atY = (int) Math.floor(y) + corner / 2;
        if (atX >= 0 && atX < width && atY >= 0 && atY < height) {
          image[atY * width + atX] +=
              entries[k + 1] * (1 - Math.abs(atX - x)) * (1 - Math.abs(atY - y));
        }
      }
    }
  }
}
