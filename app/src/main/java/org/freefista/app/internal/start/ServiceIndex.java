package org.freefista.app.internal.start;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The class path, with services looked up in the launcher's jar alone, into which the build merges
 * the lists of all jars. To open thirty jars for them would take a third as long as a JVM's start.
 */
public final class ServiceIndex extends ClassLoader {
  private static final String SERVICES = "META-INF/services/";

  static {
    registerAsParallelCapable();
  }

  private final Set<String> lists = new HashSet<>();

  private ServiceIndex(ClassLoader classPath, ZipFile launcher) {
    super(classPath);
    for (ZipEntry entry : Collections.list(launcher.entries())) {
      lists.add(entry.getName());
    }
  }

  /** Returns the index if this JVM was started from the launcher's jar, or else the class path. */
  public static ClassLoader orClassPath() {
    ClassLoader classPath = ServiceIndex.class.getClassLoader();
    File jar = new File(System.getProperty("java.class.path", ""));
    if (!jar.getName().equals("free-fista.jar")) {
      return classPath;
    }
    try (ZipFile launcher = new ZipFile(jar)) {
      return new ServiceIndex(classPath, launcher);
    } catch (IOException severalJars) {
      return classPath;
    }
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    if (!name.startsWith(SERVICES)) {
      return super.getResources(name);
    }
    // The launcher's jar comes first on the class path, so the search ends there.
    return Collections.enumeration(lists.contains(name) ? List.of(getResource(name)) : List.of());
  }
}
