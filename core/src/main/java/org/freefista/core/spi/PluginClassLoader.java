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

  static {
    registerAsParallelCapable();
  }

  private final Path location;

  PluginClassLoader(Plugin plugin) {
    super(new URL[0], getPlatformClassLoader());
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
        type = isShared(name) ? find(name, Provider.class.getClassLoader()) : fromJdk(name);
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

  private static boolean isShared(String name) {
    for (String prefix : SHARED) {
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
