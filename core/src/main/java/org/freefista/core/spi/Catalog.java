package org.freefista.core.spi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.freefista.core.InvalidInputException;

/**
 * The providers that a class loader and some plugin folders offer, by kind and name. A kind is
 * loaded when it is first asked for. A provider that fails to load costs one {@linkplain #warnings
 * warning}, and the others work. A catalog is thread-safe.
 */
public final class Catalog implements AutoCloseable {
  private final List<ProviderSource> sources;
  private final List<PluginClassLoader> opened;
  private final Warnings warnings;

  private Catalog(List<ProviderSource> sources, List<PluginClassLoader> opened, Warnings warnings) {
    this.sources = sources;
    this.opened = opened;
    this.warnings = warnings;
  }

  /** Returns the providers that lie beside this library. The catalog need not be closed. */
  public static Catalog discover() {
    return discover(Catalog.class.getClassLoader());
  }

  /** Returns the providers that a host's class loader offers. The catalog need not be closed. */
  public static Catalog discover(ClassLoader loader) {
    Warnings warnings = new Warnings();
    return new Catalog(List.of(new ProviderSource(loader, null, warnings)), List.of(), warnings);
  }

  /**
   * Returns a new catalog with these providers and those of some plugin folders. Each jar in a
   * folder is a plugin, and so is each subfolder with the jars in it. Every plugin has its own
   * class loader, which shares only the JDK, {@code core}, EJML, SLF4J and JSpecify with the host,
   * and {@code tables} and {@code problems-regression} if the host has them.
   *
   * @param folders plugin folders, or single jars; a plugin that is named twice is loaded once
   * @throws InvalidInputException if a folder does not exist or cannot be read
   */
  public Catalog withPlugins(List<Path> folders) {
    List<ProviderSource> all = new ArrayList<>(sources);
    List<PluginClassLoader> loaders = new ArrayList<>();
    List<Plugin> plugins = new ArrayList<>();
    for (Path folder : folders) {
      plugins.addAll(Plugin.findIn(folder, warnings));
    }
    for (Plugin plugin : plugins) {
      if (isNew(plugin, all) && plugin.isUsable(warnings)) {
        PluginClassLoader loader = new PluginClassLoader(plugin, sources.get(0).loader());
        loaders.add(loader);
        all.add(new ProviderSource(loader, plugin.location(), warnings));
      }
    }
    return new Catalog(all, loaders, warnings);
  }

  /**
   * Returns all providers of one kind: the host's, and then the plugins' in the order of their
   * folders and file names. The kind may be any public interface that extends {@link Provider}.
   *
   * <p>A name that Free-FISTA took after release 1.0 yields to anyone else's provider of that name,
   * with a {@linkplain #warnings warning}.
   *
   * @throws InvalidInputException if two others have the same name, with both jars
   */
  public <P extends Provider> List<P> all(Class<P> kind) {
    Map<String, P> byName = new LinkedHashMap<>();
    for (ProviderSource source : sources) {
      for (Provider found : source.providers(kind)) {
        P provider = kind.cast(found instanceof Extensible open ? open.within(this) : found);
        P earlier = byName.remove(provider.name());
        byName.put(provider.name(), earlier == null ? provider : winner(kind, earlier, provider));
      }
    }
    return List.copyOf(byName.values());
  }

  /**
   * Returns the provider of one kind with a name.
   *
   * @throws InvalidInputException if there is none, with the names that exist; or as {@link #all}
   */
  public <P extends Provider> P get(Class<P> kind, String name) {
    List<String> names = new ArrayList<>();
    for (P provider : all(kind)) {
      if (provider.name().equals(name)) {
        return provider;
      }
      names.add(provider.name());
    }
    String choices =
        names.isEmpty() ? "None is installed." : "Choose from: " + String.join(", ", names) + ".";
    if (FirstRelease.has(kind, name)) {
      choices +=
          " It is part of Free-FISTA, but no jar here lists it. Add its module or, if jars were"
              + " merged into one, merge their META-INF/services too: with Maven's"
              + " ServicesResourceTransformer, or Gradle's mergeServiceFiles().";
    }
    throw new InvalidInputException("There is no " + noun(kind) + " '" + name + "'. " + choices);
  }

  /**
   * Returns a sentence for each plugin or provider that has failed to load, or has yielded, so far.
   * Each was also logged once, at level WARN.
   */
  public List<String> warnings() {
    return warnings.all();
  }

  /** Returns the name of the jar or folder that a provider came from. */
  public static String origin(Provider provider) {
    String location = Locations.of(provider.getClass());
    return location.substring(location.lastIndexOf('/') + 1);
  }

  /** Returns whether a provider is part of Free-FISTA, and neither a plugin's nor a host's. */
  public static boolean isBuiltIn(Provider provider) {
    Class<?> type = provider.getClass();
    return type.getName().startsWith("org.freefista.")
        && !(type.getClassLoader() instanceof PluginClassLoader);
  }

  /**
   * Returns what people call a kind of provider: "restart rule" for {@link RestartRuleProvider}.
   */
  public static String noun(Class<? extends Provider> kind) {
    return kind.getSimpleName()
        .replaceFirst("(?<=.)Provider$", "")
        .replaceAll("(?<=.)(?=\\p{Upper})", " ")
        .toLowerCase(Locale.ROOT);
  }

  /**
   * Releases the jars that {@link #withPlugins} opened to make this catalog. Their providers, and
   * what those made, must not be used afterwards.
   */
  @Override
  public void close() {
    for (PluginClassLoader loader : opened) {
      loader.release(warnings);
    }
  }

  private static boolean isNew(Plugin plugin, List<ProviderSource> sources) {
    for (ProviderSource source : sources) {
      if (source.isAt(plugin.location())) {
        return false;
      }
    }
    return true;
  }

  private <P extends Provider> P winner(Class<P> kind, P one, P other) {
    if (isBuiltIn(one) == isBuiltIn(other) || FirstRelease.has(kind, one.name())) {
      throw duplicate(kind, one, other);
    }
    P theirs = isBuiltIn(one) ? other : one;
    warnings.add(
        kind.getName() + " " + theirs.name(),
        "The %s '%s' of %s hides the one that Free-FISTA now has. Rename it to have both."
            .formatted(noun(kind), theirs.name(), origin(theirs)));
    return theirs;
  }

  private static InvalidInputException duplicate(
      Class<? extends Provider> kind, Provider one, Provider other) {
    return new InvalidInputException(
        "The %s '%s' is defined twice: by %s in %s and by %s in %s. Remove or rename one of them."
            .formatted(
                noun(kind),
                one.name(),
                one.getClass().getName(),
                Locations.of(one.getClass()),
                other.getClass().getName(),
                Locations.of(other.getClass())));
  }
}
