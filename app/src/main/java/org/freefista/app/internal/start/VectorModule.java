package org.freefista.app.internal.start;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * Turns the Vector API on in a JVM that is already running, once something needs it. With {@code
 * --add-modules} instead, every command would pay for it, and begin with a warning that no option
 * silences.
 */
public final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  /** The launcher's manifest exports this package, through which the JVM loads its own agents. */
  private static final String DOOR = "jdk.internal.module";

  private VectorModule() {}

  /** Tells the kernels how to get the module, and returns whether they will. */
  public static boolean offer() {
    System.setProperty("freefista.vector.loader", Loader.class.getName());
    return isAvailable();
  }

  /** Returns whether the module is there or can be loaded, if possible without loading it. */
  public static boolean isAvailable() {
    boolean mayLoad = Object.class.getModule().isExported(DOOR, VectorModule.class.getModule());
    return (mayLoad && isListed()) || load();
  }

  /** Loads the module if it is not yet, and returns whether it is there. */
  public static boolean load() {
    return Loader.LOADED;
  }

  private static boolean isListed() {
    try (InputStream in = new FileInputStream(System.getProperty("java.home") + "/release")) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).contains(NAME);
    } catch (IOException unusualLayout) {
      return false;
    }
  }

  /** Whoever initialises this class loads the module, once, while any other thread waits. */
  private static final class Loader {
    static final boolean LOADED = ModuleLayer.boot().findModule(NAME).isPresent() || tryToLoad();

    private static boolean tryToLoad() {
      try {
        Class.forName(DOOR + ".Modules").getMethod("loadModule", String.class).invoke(null, NAME);
        return true;
      } catch (ReflectiveOperationException unavailable) {
        return false;
      }
    }
  }
}
