package org.freefista.regression.internal.job;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.freefista.core.InvalidInputException;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.regression.family.Family;
import org.freefista.regression.fit.Objective;
import org.freefista.regression.fit.Plan;
import org.freefista.regression.internal.label.LabelGuess;
import org.freefista.regression.internal.label.Labelling;
import org.freefista.regression.internal.label.Roles;
import org.freefista.tables.TableOptions;
import org.freefista.tables.TableReader;
import org.freefista.tables.schema.Schema;

/** What the options of a regression ask for, whoever reads the rows. */
public final class Request {
  private static final int LITERAL_FOLDS = 5;

  private final Defaults defaults;
  private final Options options;
  private final List<? extends Family> families;

  /**
   * Takes the values of {@link #options(Defaults, List)}.
   *
   * @throws InvalidInputException if they contradict each other
   */
  public Request(Defaults defaults, Options options, List<? extends Family> families) {
    this.defaults = defaults;
    this.options = options;
    this.families = families;
    refuse(
        has(Flags.L1) && has(Flags.L1_FRACTION),
        "--l1 and --l1-fraction both set the L1 penalty. Give one of them.");
    refuse(
        has(Flags.L2) && has(Flags.ALPHA),
        "--l2 and --alpha both set the L2 penalty. Give one of them.");
    refuse(
        options.get(Flags.STANDARDIZE) && options.get(Flags.NO_STANDARDIZE),
        "--standardize and --no-standardize contradict each other. Give one of them.");
    refuse(
        options.get(Flags.ONE_STANDARD_ERROR) && setsL1(),
        "--one-standard-error chooses l1, so it cannot go with --l1 or --l1-fraction. Leave one"
            + " out.");
    options.find(Flags.FAMILY).ifPresent(name -> requireOptionsSuit(family(name)));
  }

  /** Returns all options: those of reading, of fitting, and of the families. */
  public static List<Option<?>> options(Defaults defaults, List<? extends Family> families) {
    List<Option<?>> reading =
        defaults == Defaults.LITERAL ? TableOptions.forLiteralFitting() : TableOptions.forFitting();
    // Help shows the file and its label first, and the rarely needed options of reading last.
    List<Option<?>> all = new ArrayList<>(reading);
    all.addAll(2, Flags.of(defaults));
    Set<String> names = new HashSet<>();
    all.forEach(option -> names.add(option.name()));
    for (Family family : families) {
      for (Option<?> option : family.options()) {
        if (names.add(option.name())) {
          all.add(option);
        }
      }
    }
    return List.copyOf(all);
  }

  /** Returns a reader that also knows the defaults and the columns that a regression sets aside. */
  public TableReader reader(TableReader plain) {
    TableReader reader = defaults == Defaults.LITERAL ? plain.literal() : plain;
    if (has(Flags.EXPOSURE)) {
      reader = reader.role(Roles.EXPOSURE, options.get(Flags.EXPOSURE));
    }
    if (has(Flags.FOLD_GROUPS)) {
      reader = reader.role(Roles.GROUPS, options.get(Flags.FOLD_GROUPS));
    }
    // Only an intercept can stand in for the first of two levels.
    reader = options.get(Flags.NO_INTERCEPT) ? reader.everyLevel() : reader;
    return reader.guessLabel(new LabelGuess(defaults == Defaults.LITERAL));
  }

  /**
   * Settles the family and the classes.
   *
   * @throws InvalidInputException if the labels or the options do not suit the family
   */
  public Labelling labelling(Labelling.Summary labels) {
    Family family = family(namedFamily().orElse(labels.suggestedFamily()));
    requireOptionsSuit(family);
    return Labelling.of(family.with(options), labels, options.find(Flags.POSITIVE));
  }

  /** Returns the columns that have no penalty, as the user wrote them. */
  public Optional<String> unpenalizedColumns() {
    return options.find(Flags.UNPENALIZED);
  }

  /** Returns the family that the options settle without a look at the label. */
  Optional<String> namedFamily() {
    if (defaults == Defaults.LITERAL) {
      return Optional.of("logistic");
    }
    return options
        .find(Flags.FAMILY)
        .or(() -> has(Flags.EXPOSURE) ? Optional.of("poisson") : Optional.empty());
  }

  Defaults defaults() {
    return defaults;
  }

  Options values() {
    return options;
  }

  Objective objective(Schema schema, int[] unpenalized) {
    boolean usually = defaults == Defaults.ANALYST && schema.format() == Schema.Format.TABLE;
    Objective objective =
        Objective.defaults()
            .withL2(options.find(Flags.L2).orElse(0.0))
            .withIntercept(!options.get(Flags.NO_INTERCEPT))
            .withStandardizing(
                options.get(Flags.STANDARDIZE) || (usually && !options.get(Flags.NO_STANDARDIZE)))
            .withGroupedClasses(has(Flags.GROUP))
            .withBalancedClasses(options.get(Flags.BALANCE_CLASSES))
            .withUnpenalized(unpenalized);
    if (has(Flags.ALPHA)) {
      objective = objective.withAlpha(options.get(Flags.ALPHA));
    }
    if (has(Flags.LOSS_WEIGHT)) {
      objective = objective.withLossWeight(options.get(Flags.LOSS_WEIGHT));
    }
    if (has(Flags.L1_FRACTION)) {
      return objective.withL1Fraction(options.get(Flags.L1_FRACTION));
    }
    return has(Flags.L1) ? objective.withL1(options.get(Flags.L1)) : objective;
  }

  Plan plan(long seed) {
    Plan plan =
        Plan.defaults().withSeed(seed).withOneStandardError(options.get(Flags.ONE_STANDARD_ERROR));
    if (has(Flags.FOLDS) || defaults == Defaults.LITERAL) {
      plan = plan.withFolds(options.find(Flags.FOLDS).orElse(LITERAL_FOLDS));
    }
    return has(Flags.PATH) ? plan.withPoints(options.get(Flags.PATH)) : plan;
  }

  /** An l2 with nothing else asks for one ridge fit; whatever else leaves l1 open has it chosen. */
  boolean choosesL1() {
    boolean ridgeAlone =
        has(Flags.L2)
            && !has(Flags.PATH)
            && !has(Flags.FOLDS)
            && !options.get(Flags.ONE_STANDARD_ERROR);
    return !setsL1() && !ridgeAlone;
  }

  boolean validates() {
    return choosesL1() || has(Flags.FOLDS) || has(Flags.FOLD_GROUPS);
  }

  private boolean setsL1() {
    return has(Flags.L1) || has(Flags.L1_FRACTION);
  }

  private Family family(String name) {
    StringJoiner names = new StringJoiner(", ");
    for (Family family : families) {
      if (family.name().equals(name)) {
        return family;
      }
      names.add(family.name());
    }
    throw new InvalidInputException(
        "There is no family '" + name + "'. Choose from: " + names + ".");
  }

  private void requireOptionsSuit(Family family) {
    Family.Label label = family.label();
    requireSuits(
        family, Flags.EXPOSURE, family.takesExposure(), "counts, as with --family poisson");
    requireSuits(
        family, Flags.POSITIVE, label == Family.Label.TWO_CLASSES, "a label of two classes");
    requireSuits(
        family,
        Flags.GROUP,
        label == Family.Label.CLASSES,
        "classes, as with --family multinomial");
    requireSuits(
        family,
        Flags.BALANCE_CLASSES,
        label != Family.Label.NUMBER,
        "classes, as with --family multinomial");
    for (Family other : families) {
      for (Option<?> option : other.options()) {
        boolean shared =
            family.options().stream().anyMatch(own -> own.name().equals(option.name()));
        requireSuits(family, option, shared, "--family " + other.name());
      }
    }
  }

  private void requireSuits(Family family, Option<?> option, boolean suits, String purpose) {
    if (has(option) && !suits) {
      throw new InvalidInputException(
          option + " is for " + purpose + ", but the family is " + family.name() + ".");
    }
  }

  private boolean has(Option<?> option) {
    return options.isGiven(option);
  }

  private static void refuse(boolean contradiction, String message) {
    if (contradiction) {
      throw new InvalidInputException(message);
    }
  }
}
