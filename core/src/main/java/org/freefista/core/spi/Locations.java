package org.freefista.core.spi;

import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;

/** Names jars and class folders as a user would write them, with forward slashes. */
final class Locations {
  private Locations() {}

  /** Returns where a class came from, or its name if its loader does not say. */
  static String of(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null || source.getLocation() == null
        ? type.getName()
        : of(source.getLocation());
  }

  /** Returns the jar or folder that a URL names, or in whose {@code META-INF} it lies. */
  static String of(URL url) {
    String path = url.getPath();
    int inner = path.lastIndexOf("/META-INF/");
    int start = path.startsWith("file:") ? "file:".length() : 0;
    int end = inner < 0 ? path.length() : inner;
    while (end > start && (path.charAt(end - 1) == '/' || path.charAt(end - 1) == '!')) {
      end--;
    }
    path = path.substring(start, end);
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return path;
    }
  }
}
