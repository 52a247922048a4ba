package org.freefista.core.spi;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipFile;
import org.freefista.core.InvalidInputException;

/**
 * The files of one plugin.
 *
 * @param location the real path of its jar, or of the subfolder that holds its jars
 */
record Plugin(Path location, List<Path> jars) {
  private static final String SERVICES = "META-INF/services/org.freefista.";

  /** Returns the plugins in a folder, in the order of their names. */
  static List<Plugin> findIn(Path folder, Warnings warnings) {
    if (!Files.exists(folder)) {
      throw new InvalidInputException("The plugin folder " + folder + " does not exist.");
    }
    if (!Files.isDirectory(folder) && !isJar(folder)) {
      throw new InvalidInputException(folder + " is neither a plugin folder nor a plugin's jar.");
    }
    List<Path> entries;
    try {
      entries = Files.isDirectory(folder) ? list(folder) : List.of(folder);
    } catch (IOException | DirectoryIteratorException failure) {
      throw new InvalidInputException(
          "The plugin folder " + folder + " cannot be read: " + failure, failure);
    }
    List<Plugin> plugins = new ArrayList<>();
    for (Path entry : entries) {
      try {
        List<Path> jars = new ArrayList<>();
        for (Path file : Files.isDirectory(entry) ? list(entry) : List.of(entry)) {
          if (isJar(file)) {
            jars.add(file.toAbsolutePath());
          }
        }
        if (!jars.isEmpty()) {
          plugins.add(new Plugin(entry.toRealPath(), jars));
        }
      } catch (IOException | DirectoryIteratorException failure) {
        warnings.add(entry, "Skipped the plugin " + entry + ", which cannot be read: " + failure);
      }
    }
    return plugins;
  }

  /** Opens every jar, because a class loader passes over a damaged one in silence. */
  boolean isUsable(Warnings warnings) {
    boolean listsProviders = false;
    for (Path jar : jars) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        listsProviders |= zip.stream().anyMatch(entry -> entry.getName().startsWith(SERVICES));
      } catch (IOException | IllegalArgumentException damaged) {
        warnings.add(
            location,
            "Skipped the plugin %s: %s is damaged or unreadable (%s). Build or fetch it again."
                .formatted(location, jar.getFileName(), damaged.getMessage()));
        return false;
      }
    }
    if (!listsProviders) {
      warnings.add(
          location,
          ("Skipped %s, which lists no provider in %s*. A library belongs in one subfolder with"
                  + " the plugin that needs it, and a jar merged from several needs their"
                  + " META-INF/services merged too.")
              .formatted(location, SERVICES));
    }
    return listsProviders;
  }

  private static List<Path> list(Path folder) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path entry : stream) {
        if (!String.valueOf(entry.getFileName()).startsWith(".")) {
          entries.add(entry);
        }
      }
    }
    Collections.sort(entries);
    return entries;
  }

  /** Leaves out the jars of sources and documents that a build puts beside the real one. */
  private static boolean isJar(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".jar")
        && !name.endsWith("-sources.jar")
        && !name.endsWith("-javadoc.jar");
  }
}
