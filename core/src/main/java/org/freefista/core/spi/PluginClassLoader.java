package org.freefista.core.spi;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loads one plugin. It sees the JDK, the types that cross the contracts, and its own jars: so two
 * plugins, or a plugin and its host, may use different versions of any other library.
 */
final class PluginClassLoader extends URLClassLoader {
  private static final List<String> SHARED =
      List.of("org.freefista.core.", "org.ejml.", "org.slf4j.", "org.jspecify.");

  /** Libraries for plugins that a host may lack. The ones that they rest on stay hidden. */
  private static final List<String> LENT =
      List.of("org.freefista.tables.", "org.freefista.regression.");

  static {
    registerAsParallelCapable();
  }

  private final Path location;
  private final ClassLoader host;

  PluginClassLoader(Plugin plugin, ClassLoader host) {
    super(new URL[0], getPlatformClassLoader());
    this.host = host;
    location = plugin.location();
    for (Path jar : plugin.jars()) {
      try {
        addURL(jar.toUri().toURL());
      } catch (MalformedURLException notLocal) {
        throw new UncheckedIOException(notLocal);
      }
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> type = findLoadedClass(name);
      if (type == null) {
        type = fromOutside(name);
      }
      return type == null ? findClass(name) : type;
    }
  }

  void release(Warnings warnings) {
    try {
      close();
    } catch (IOException failure) {
      warnings.add(location, "The plugin " + location + " could not be closed: " + failure);
    }
  }

  private @Nullable Class<?> fromOutside(String name) {
    if (isIn(SHARED, name)) {
      return find(name, Provider.class.getClassLoader());
    }
    return isIn(LENT, name) ? find(name, host) : fromJdk(name);
  }

  private static boolean isIn(List<String> packages, String name) {
    for (String prefix : packages) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  /** The platform loader also reaches the host's module path, which must stay hidden. */
  private @Nullable Class<?> fromJdk(String name) {
    Class<?> type = find(name, getParent());
    if (type == null) {
      return null;
    }
    ClassLoader owner = type.getClassLoader();
    boolean isJdk =
        owner == null
            || owner == getParent()
            || String.valueOf(type.getModule().getName()).startsWith("jdk.");
    return isJdk ? type : null;
  }

  private static @Nullable Class<?> find(String name, ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException absent) {
      return null;
    }
  }
}
