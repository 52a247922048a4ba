package org.freefista.core.option;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.freefista.core.InvalidInputException;

/** The validated values of some declared options. Instances are immutable. */
public final class Options {
  private final List<Option<?>> declared;
  private final Map<String, String> given;

  private Options(List<Option<?>> declared, Map<String, String> given) {
    this.declared = List.copyOf(declared);
    this.given = Map.copyOf(given);
  }

  /**
   * Validates text against declarations.
   *
   * @param given values by option name, without dashes; a flag's value is {@code true}
   * @throws InvalidInputException for an unknown name, a bad value or a missing required option
   */
  public static Options parse(List<Option<?>> declared, Map<String, String> given) {
    Set<String> names = new LinkedHashSet<>();
    for (Option<?> option : declared) {
      names.add(option.name());
      String text = given.get(option.name());
      if (text != null) {
        option.parse(text);
      } else if (option.isRequired()) {
        throw new InvalidInputException(
            option + " " + option.label() + " is required: " + option.description());
      }
    }
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        String known =
            names.isEmpty()
                ? "There are no options."
                : "The options are --" + String.join(", --", names) + ".";
        throw new InvalidInputException("--" + name + " does not apply here. " + known);
      }
    }
    return new Options(declared, given);
  }

  /**
   * Returns the value of an option: the one given, or else its default.
   *
   * @throws InvalidInputException if there is neither
   */
  public <T> T get(Option<T> option) {
    return find(option)
        .orElseThrow(
            () -> new InvalidInputException(option + " is needed: " + option.description()));
  }

  /** Returns the value of an option, if it was given or has a default. */
  public <T> Optional<T> find(Option<T> option) {
    String text = given.get(option.name());
    return text == null ? option.defaultValue() : Optional.of(option.parse(text));
  }

  /** Returns whether the user gave this option, as opposed to leaving its default. */
  public boolean isGiven(Option<?> option) {
    return given.containsKey(option.name());
  }

  /** Returns every value by name, defaults included, as numbers, booleans and strings. */
  public Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Option<?> option : declared) {
      find(option)
          .ifPresent(
              value -> values.put(option.name(), value instanceof Path ? value.toString() : value));
    }
    return Collections.unmodifiableMap(values);
  }
}
