package org.freefista.app;

/**
 * Turns the Vector API on in a JVM that is already running. With {@code --add-modules} instead,
 * every command would begin with a warning that no option silences.
 */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /**
   * Loads the module as the JVM loads its own management agent, through a package that the
   * launcher's manifest exports.
   *
   * @return whether the module is there
   */
  static boolean load() {
    if (ModuleLayer.boot().findModule(NAME).isPresent()) {
      return true;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      return true;
    } catch (ReflectiveOperationException unavailable) {
      return false;
    }
  }
}
