package org.freefista.app.internal.run;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;

/**
 * The text of all options of a command by name, from which each reader takes what it declares.
 *
 * @param given values by option name, without dashes
 */
public record Arguments(Map<String, String> given) {
  public Arguments {
    given = Collections.unmodifiableMap(new LinkedHashMap<>(given));
  }

  /** Returns the arguments that belong to some options. */
  public Arguments only(List<Option<?>> declared) {
    Set<String> names = new HashSet<>();
    for (Option<?> option : declared) {
      names.add(option.name());
    }
    Map<String, String> kept = new LinkedHashMap<>(given);
    kept.keySet().retainAll(names);
    return new Arguments(kept);
  }

  /** Returns the arguments but for those with some names. */
  public Arguments without(Set<String> names) {
    Map<String, String> kept = new LinkedHashMap<>(given);
    kept.keySet().removeAll(names);
    return new Arguments(kept);
  }

  /** Returns these arguments and others, which win where both have a value. */
  public Arguments overriddenBy(Arguments others) {
    Map<String, String> all = new LinkedHashMap<>(given);
    all.putAll(others.given);
    return new Arguments(all);
  }

  /** Returns the validated values of some options. */
  public Options options(List<Option<?>> declared) {
    return Options.parse(declared, only(declared).given);
  }

  /** Returns the value of an option, if it was given or has a default. */
  public <T> Optional<T> find(Option<T> option) {
    return options(List.of(option)).find(option);
  }

  /** Returns the value of an option that is required or has a default. */
  public <T> T get(Option<T> option) {
    return options(List.of(option)).get(option);
  }
}
