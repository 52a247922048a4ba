package org.freefista.core.spi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freefista.core.Loggers;

/** What has failed to load, each told once. It is thread-safe. */
final class Warnings {
  private final Map<String, String> bySubject = new LinkedHashMap<>();

  synchronized void add(Object subject, String message) {
    if (bySubject.putIfAbsent(subject.toString(), message) == null) {
      // The logger is fetched only now, since starting a logging back end is slow.
      Loggers.of(Catalog.class).warn("{}", message);
    }
  }

  synchronized List<String> all() {
    return List.copyOf(bySubject.values());
  }
}
