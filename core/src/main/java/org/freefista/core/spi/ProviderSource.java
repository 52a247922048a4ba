package org.freefista.core.spi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The providers of one class loader, each kind loaded once. It is thread-safe. */
final class ProviderSource {
  private final ClassLoader loader;
  private final @Nullable Path plugin;
  private final Warnings warnings;
  private final Map<Class<?>, List<Provider>> byKind = new HashMap<>();

  /** Makes the source of a plugin or, with no location, of the host. */
  ProviderSource(ClassLoader loader, @Nullable Path plugin, Warnings warnings) {
    this.loader = loader;
    this.plugin = plugin;
    this.warnings = warnings;
  }

  boolean isAt(Path location) {
    return location.equals(plugin);
  }

  ClassLoader loader() {
    return loader;
  }

  synchronized List<Provider> providers(Class<? extends Provider> kind) {
    List<Provider> providers = byKind.get(kind);
    if (providers == null) {
      try (PluginContext context = PluginContext.of(loader)) {
        providers = load(kind);
      }
      byKind.put(kind, providers);
    }
    return providers;
  }

  private List<Provider> load(Class<? extends Provider> kind) {
    List<Provider> providers = new ArrayList<>();
    Set<String> met = new HashSet<>();
    Iterator<? extends Provider> iterator = ServiceLoader.load(kind, loader).iterator();
    while (true) {
      try {
        if (!iterator.hasNext()) {
          return providers;
        }
        Provider provider = iterator.next();
        met.add(provider.getClass().getName());
        // A plugin that bundles a module of the host also bundles its list of providers.
        boolean isHosts = plugin != null && provider.getClass().getClassLoader() != loader;
        if (!isHosts && isSound(provider)) {
          providers.add(provider);
        }
      } catch (ServiceConfigurationError | LinkageError | RuntimeException thrown) {
        LoadFailure failure = LoadFailure.trace(thrown, kind, loader, met);
        failure.report(warnings);
        // The iterator need not advance after a failure; if it has not, it never will.
        if (!met.add(failure.provider())) {
          return providers;
        }
      }
    }
  }

  private boolean isSound(Provider provider) {
    try {
      int required = provider.requiredContractVersion();
      if (required > Provider.CONTRACT_VERSION) {
        LoadFailure.tooNew(provider, required).report(warnings);
        return false;
      }
      Objects.requireNonNull(provider.name(), "name() is null");
      // Help and lists ask every provider for these. The host's are spared, for a quick start.
      if (plugin != null) {
        Objects.requireNonNull(provider.description(), "description() is null");
        for (Object option : Objects.requireNonNull(provider.options(), "options() is null")) {
          Objects.requireNonNull(option, "an option is null");
        }
      }
      return true;
    } catch (LinkageError | RuntimeException | AssertionError thrown) {
      LoadFailure.of(provider, thrown).report(warnings);
      return false;
    }
  }
}
