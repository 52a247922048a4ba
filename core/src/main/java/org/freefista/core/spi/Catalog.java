package org.freefista.core.spi;

import java.io.File;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.freefista.core.InvalidInputException;

/** The providers that a class loader offers, by kind and name. It is thread-safe. */
public final class Catalog {
  private final ClassLoader loader;
  private final Map<Class<?>, List<? extends Provider>> found = new HashMap<>();

  private Catalog(ClassLoader loader) {
    this.loader = loader;
  }

  /** Returns the providers that lie beside this library. */
  public static Catalog discover() {
    return discover(Catalog.class.getClassLoader());
  }

  /** Returns the providers that a host's class loader offers. */
  public static Catalog discover(ClassLoader loader) {
    return new Catalog(loader);
  }

  /** Returns all providers of one kind, in the order in which they were found. */
  public synchronized <P extends Provider> List<P> all(Class<P> kind) {
    List<P> providers = new ArrayList<>();
    for (Provider provider : found.computeIfAbsent(kind, unused -> load(kind))) {
      providers.add(kind.cast(provider));
    }
    return Collections.unmodifiableList(providers);
  }

  /**
   * Returns the provider of one kind with a name.
   *
   * @throws InvalidInputException if there is none, with the names that exist
   */
  public <P extends Provider> P get(Class<P> kind, String name) {
    List<String> names = new ArrayList<>();
    for (P provider : all(kind)) {
      if (provider.name().equals(name)) {
        return provider;
      }
      names.add(provider.name());
    }
    throw new InvalidInputException(
        "'" + name + "' is unknown. Choose from: " + String.join(", ", names) + ".");
  }

  /** Returns the name of the jar or folder that a provider came from. */
  public static String origin(Provider provider) {
    CodeSource source = provider.getClass().getProtectionDomain().getCodeSource();
    return source == null || source.getLocation() == null
        ? provider.getClass().getName()
        : new File(source.getLocation().getPath()).getName();
  }

  private <P extends Provider> List<P> load(Class<P> kind) {
    List<P> providers = new ArrayList<>();
    ServiceLoader.load(kind, loader).forEach(providers::add);
    return providers;
  }
}
