package org.freefista.core.spi;

import java.util.Optional;
import org.freefista.core.option.Options;

/**
 * A provider that other jars extend, through a kind of {@link Provider} that it defines itself, as
 * regression is extended by families. A {@link Catalog} hands out the result of {@link #within} in
 * its place.
 */
public interface Extensible extends Provider {
  /** Returns the interface that its extensions implement, and are listed under. */
  Class<? extends Provider> extensionKind();

  /**
   * Returns a provider of the same kind and name that finds its extensions in a catalog. It should
   * ask the catalog only when it needs them, since every command constructs it.
   */
  Extensible within(Catalog catalog);

  /**
   * Returns the extension that some options name. An application then runs this provider in that
   * extension's {@link PluginContext}, and names the extension if the work fails.
   */
  default Optional<? extends Provider> chosenExtension(Options options) {
    return Optional.empty();
  }
}
