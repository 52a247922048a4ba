package org.freefista.core.spi;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.Set;

/**
 * Why a provider is left out, in words for its user.
 *
 * @param provider the name of its class
 * @param jar where it came from
 * @param reason the cause and, where there is one, the remedy
 */
record LoadFailure(String provider, String jar, String reason) {
  static LoadFailure tooNew(Provider provider, int required) {
    return of(
        provider,
        "it needs contract version %s, and this Free-FISTA has version %s. Upgrade Free-FISTA."
            .formatted(required, Provider.CONTRACT_VERSION));
  }

  static LoadFailure of(Provider provider, Throwable thrown) {
    return of(provider, explain(thrown));
  }

  private static LoadFailure of(Provider provider, String reason) {
    Class<?> type = provider.getClass();
    return new LoadFailure(type.getName(), Locations.of(type), reason);
  }

  /**
   * Finds whom an error of {@code ServiceLoader} is about, which it seldom says in full. It works
   * through the lists of providers in order, so the culprit is the first entry not yet met.
   */
  static LoadFailure trace(Throwable thrown, Class<?> kind, ClassLoader loader, Set<String> met) {
    Map<String, String> jars = new LinkedHashMap<>(listed(kind, loader));
    jars.keySet().removeAll(met);
    List<String> words = List.of(String.valueOf(thrown.getMessage()).split("\\s+"));
    return jars.entrySet().stream()
        .filter(entry -> words.contains(entry.getKey()))
        .findFirst()
        .or(() -> jars.entrySet().stream().findFirst())
        .map(entry -> new LoadFailure(entry.getKey(), entry.getValue(), explain(thrown)))
        .orElseGet(() -> new LoadFailure(kind.getSimpleName(), "its jar", explain(thrown)));
  }

  void report(Warnings warnings) {
    String subject = provider + " in " + jar;
    warnings.add(subject, "Skipped " + subject + ": " + reason);
  }

  private static String explain(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null
        && (cause instanceof ServiceConfigurationError
            || cause instanceof ExceptionInInitializerError)) {
      cause = cause.getCause();
    }
    if (cause instanceof UnsupportedClassVersionError) {
      int java = Runtime.version().feature();
      return "it was compiled for a newer Java. Run that one, or compile it with --release "
          + java
          + ".";
    }
    if (cause instanceof NoClassDefFoundError
        && cause.getCause() instanceof ClassNotFoundException) {
      return "it needs the class "
          + String.valueOf(cause.getMessage()).replace('/', '.')
          + ", which is missing. Put a plugin and its libraries in one subfolder.";
    }
    if (cause instanceof NoSuchMethodException) {
      return "it needs a public constructor without parameters.";
    }
    if (cause instanceof IncompatibleClassChangeError) {
      return "it was built against another version of Free-FISTA or a library (" + cause + ").";
    }
    return cause instanceof ServiceConfigurationError
        ? cause.getMessage() + "."
        : "it threw " + cause;
  }

  /** Returns the jar of each class that is listed as a provider of one kind. */
  private static Map<String, String> listed(Class<?> kind, ClassLoader loader) {
    Map<String, String> jars = new LinkedHashMap<>();
    try {
      for (URL list :
          Collections.list(loader.getResources("META-INF/services/" + kind.getName()))) {
        read(list)
            .lines()
            .map(line -> line.replaceFirst("#.*", "").strip())
            .filter(name -> !name.isEmpty())
            .forEach(name -> jars.putIfAbsent(name, Locations.of(list)));
      }
      return jars;
    } catch (IOException unreadable) {
      return Map.of();
    }
  }

  /** Returns a list's text or, if it is damaged, a stand-in that still leads to its jar. */
  private static String read(URL list) throws IOException {
    URLConnection connection = list.openConnection();
    // A cached connection would hold the jar open after its catalog is closed.
    connection.setUseCaches(false);
    try (InputStream in = connection.getInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException damaged) {
      return "the list of providers";
    }
  }
}
