package org.freefista.core.kernel;

import org.freefista.core.Loggers;

/** Picks the kernels once, without loading a vector class on a JVM that lacks the module. */
final class KernelChoice {
  static final Kernels PLAIN = new PlainKernels();
  static final Kernels BEST = choose();

  private KernelChoice() {}

  private static Kernels choose() {
    try {
      // Not a look in the boot layer: the command line loads the module after the JVM has started.
      Class.forName("jdk.incubator.vector.VectorSpecies", false, null);
      return VectorKernels.ifSupported().orElse(PLAIN);
    } catch (ClassNotFoundException absent) {
      return PLAIN;
    } catch (LinkageError incompatible) {
      // An incubating API may change in a later JDK.
      Loggers.of(Kernels.class)
          .warn(
              "This JVM's Vector API cannot be used; using plain kernels: {}",
              incompatible.toString());
      return PLAIN;
    }
  }
}
