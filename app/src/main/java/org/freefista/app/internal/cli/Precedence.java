package org.freefista.app.internal.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.freefista.app.internal.run.Arguments;
import org.freefista.app.internal.run.Variant;
import org.freefista.core.option.Option;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.ProblemProvider;
import org.freefista.core.spi.Provider;

/**
 * Who gets a flag that both a problem and a strategy declare. One that Free-FISTA added after
 * release 1.0 yields to a plugin's, since that plugin worked before.
 *
 * @param claims the plugins' options that hide built-in ones, by name
 */
record Precedence(Map<String, Claim> claims) {
  static final Precedence NONE = new Precedence(Map.of());

  /** The flags of release 1.0, which a plugin can only have meant to share. They never grow. */
  private static final Map<String, String> OF_PROBLEMS =
      Map.of(
          "logistic",
          "data label l1 l1-fraction l2 loss-weight no-intercept standardize path folds"
              + " one-standard-error out positive weights ignore categorical missing max-rows"
              + " max-columns max-line-length max-expansion format header decimal encoding"
              + " index-base",
          "inpainting",
          "image mask model wavelet levels lambda truth out preview",
          "poisson",
          "image frames psf sigma upsample offset gain background lambda boundary pixel-size"
              + " merge-radius min-photons fragment-ratio tile localizations out preview");

  private static final String OF_STRATEGIES = "restart-constant period rho delta lipschitz-min";

  /** An option of a plugin's problem, or else of its strategy. */
  record Claim(Provider owner, boolean ofProblem, Option<?> option) {}

  static Precedence of(ProblemProvider problem, Catalog catalog) {
    Map<String, Claim> claims = new LinkedHashMap<>();
    for (Provider strategy : Variant.allStrategies(catalog)) {
      if (Catalog.isBuiltIn(problem) && !Catalog.isBuiltIn(strategy)) {
        for (Option<?> option :
            shared(strategy, problem, OF_PROBLEMS.getOrDefault(problem.name(), ""))) {
          claims.putIfAbsent(option.name(), new Claim(strategy, false, option));
        }
      } else if (Catalog.isBuiltIn(strategy) && !Catalog.isBuiltIn(problem)) {
        for (Option<?> option : shared(problem, strategy, OF_STRATEGIES)) {
          claims.putIfAbsent(option.name(), new Claim(problem, true, option));
        }
      }
    }
    return new Precedence(claims);
  }

  /** Returns some options, with the plugins' in place of those that yield. */
  List<Option<?>> resolved(List<Option<?>> options) {
    List<Option<?>> resolved = new ArrayList<>();
    for (Option<?> option : options) {
      Claim claim = claims.get(option.name());
      resolved.add(claim == null ? option : claim.option);
    }
    return resolved;
  }

  Set<String> lostByProblem() {
    return claimedBy(false);
  }

  Set<String> lostByMethod() {
    return claimedBy(true);
  }

  /** Returns a sentence for each argument that a plugin takes from Free-FISTA. */
  List<String> warnings(Arguments arguments) {
    List<String> warnings = new ArrayList<>();
    for (Claim claim : claims.values()) {
      if (arguments.given().containsKey(claim.option.name())) {
        warnings.add(
            "%s goes to '%s' of %s, and hides the option that Free-FISTA now has. Rename it to have both."
                .formatted(claim.option, claim.owner.name(), Catalog.origin(claim.owner)));
      }
    }
    return warnings;
  }

  private Set<String> claimedBy(boolean problem) {
    Set<String> names = new HashSet<>();
    for (Claim claim : claims.values()) {
      if (claim.ofProblem == problem) {
        names.add(claim.option.name());
      }
    }
    return names;
  }

  /** Returns a plugin's options whose names a built-in provider has taken since the release. */
  private static List<Option<?>> shared(Provider plugin, Provider builtIn, String released) {
    Set<String> added = new HashSet<>();
    for (Option<?> option : builtIn.options()) {
      added.add(option.name());
    }
    added.removeAll(List.of(released.split(" ", -1)));
    return plugin.options().stream().filter(option -> added.contains(option.name())).toList();
  }
}
