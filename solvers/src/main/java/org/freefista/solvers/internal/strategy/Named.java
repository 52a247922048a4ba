package org.freefista.solvers.internal.strategy;

import java.util.List;
import org.freefista.core.option.Option;
import org.freefista.core.spi.Provider;

/** A provider with a fixed name, description and options. */
abstract class Named implements Provider {
  private final String name;
  private final String description;
  private final List<Option<?>> options;

  Named(String name, String description, Option<?>... options) {
    this.name = name;
    this.description = description;
    this.options = List.of(options);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public List<Option<?>> options() {
    return options;
  }
}
