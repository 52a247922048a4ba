package org.freefista.core.spi;

import java.util.List;
import org.freefista.core.option.Option;

/**
 * Something found by name through {@link java.util.ServiceLoader}. A provider is stateless, cheap
 * to construct, and makes a fresh object for each use.
 */
public interface Provider {
  /** The version of the contracts in this library. It rises when they gain a method. */
  int CONTRACT_VERSION = 2;

  /** Returns the name that users type, in lower case with hyphens. */
  String name();

  /** Returns one sentence for lists and help. */
  String description();

  /** Returns the options that this provider reads. */
  default List<Option<?>> options() {
    return List.of();
  }

  /** Returns the oldest contract version that this provider works with. */
  default int requiredContractVersion() {
    return 1;
  }
}
