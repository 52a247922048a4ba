package org.freefista.poisson;

import java.util.List;
import org.freefista.core.Result;

/**
 * What was found in one frame.
 *
 * @param result the solve; its solution is the image in photons, row by row from the top
 * @param width fine pixels in a row of that image
 * @param height rows of that image
 * @param tuning the values that were used, given or derived
 * @param localizations the molecules, from top to bottom
 */
public record Reconstruction(
    Result result, int width, int height, Tuning tuning, List<Localization> localizations) {
  /** Keeps an unmodifiable copy of the list. */
  public Reconstruction {
    localizations = List.copyOf(localizations);
  }
}
