package org.freefista.app.internal.run;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Solver;
import org.freefista.core.spi.Catalog;

/** Builds the solvers of a comparison, so that a mistake in any is found before all work. */
public final class Contestants {
  private Contestants() {}

  /**
   * Returns a solver for each variant, by label and in order.
   *
   * @param shared arguments that go to every variant whose strategies declare them
   */
  public static Map<String, Solver> of(List<String> variants, Arguments shared, Catalog catalog) {
    Map<String, Solver> solvers = new LinkedHashMap<>();
    Set<String> unused = new HashSet<>(shared.only(Variant.options(catalog)).given().keySet());
    for (String text : variants) {
      try {
        Variant variant = Variant.parse(text.strip()).sharing(shared, catalog);
        if (solvers.put(variant.label(), variant.solver(catalog)) != null) {
          throw new InvalidInputException("It is named twice.");
        }
        unused.removeAll(variant.changes().given().keySet());
      } catch (InvalidInputException refused) {
        throw new InvalidInputException(
            "In --methods, '" + text + "': " + refused.getMessage(), refused);
      }
    }
    if (!unused.isEmpty()) {
      throw new InvalidInputException(
          "--" + unused.iterator().next() + " applies to none of these methods. Leave it out.");
    }
    return solvers;
  }
}
