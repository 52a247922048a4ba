package org.freefista.poisson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.freefista.imaging.blur.Grid;

/**
 * Turns the lit pixels of a solution into molecules.
 *
 * @param grid where the pixels lie
 * @param tuning the merging radius and what counts as too faint
 */
record Localizer(Grid grid, Tuning tuning) {
  /** A bright molecule's noise can be fitted as a faint companion up to so many σ away. */
  private static final double FRAGMENT_REACH = 4;

  /**
   * Returns the molecules from top to bottom.
   *
   * @param solution x
   * @param visible the share of each fine pixel's light that the camera sees, (MH)ᵀ1
   */
  List<Localization> find(double[] solution, double[] visible) {
    List<Localization> spots = litPixels(solution, visible);
    // Merging moves spots, which can bring others within reach.
    for (int before = Integer.MAX_VALUE; spots.size() < before; ) {
      before = spots.size();
      spots = merged(spots);
    }
    Neighbourhood all = new Neighbourhood(grid, FRAGMENT_REACH * tuning.sigma(), spots.size());
    spots.forEach(all::add);
    return spots.stream()
        .filter(spot -> spot.photons() >= tuning.minPhotons())
        .filter(spot -> all.nearest(spot, spot.photons() / tuning.fragmentRatio()).isEmpty())
        .sorted(Comparator.comparingDouble(Localization::y).thenComparingDouble(Localization::x))
        .toList();
  }

  private List<Localization> litPixels(double[] solution, double[] visible) {
    PenaltyBias bias = new PenaltyBias(grid, tuning, visible);
    List<Localization> spots = new ArrayList<>();
    for (int j = 0; j < solution.length; j++) {
      if (solution[j] > 0 && visible[j] > 0) {
        spots.add(bias.undo(j, solution[j]));
      }
    }
    return spots;
  }

  /** From the brightest down, each spot joins the nearest one within the radius or stays apart. */
  private List<Localization> merged(List<Localization> spots) {
    spots.sort(Comparator.comparingDouble(Localization::photons).reversed());
    Neighbourhood kept = new Neighbourhood(grid, tuning.mergeRadius(), spots.size());
    for (Localization spot : spots) {
      kept.nearest(spot, 0).ifPresentOrElse(index -> kept.merge(index, spot), () -> kept.add(spot));
    }
    return kept.spots();
  }
}
