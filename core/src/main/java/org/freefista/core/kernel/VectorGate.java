package org.freefista.core.kernel;

import org.freefista.core.Loggers;

/**
 * Decides when a kernel, or a few that run together, change from its plain form to its vector form.
 * Until the JIT compiler has finished with it, vector code is many times slower than plain code, so
 * a gate opens only when the plain form has spent about as long as that takes. It never opens where
 * vectors stay slow. Instances are thread-safe.
 */
public final class VectorGate {
  /** About a tenth of a second of plain multiply-adds. */
  private static final long REPAYING_WORK = 400_000_000;

  /** Threads may lose each other's updates, which only opens the gate a little later. */
  private long spent;

  /** Makes a closed gate. */
  public VectorGate() {}

  /** Returns whether this JVM can run vector code at full speed. It loads the Vector API. */
  public static boolean isUsable() {
    return Probe.USABLE;
  }

  /**
   * Counts work that is about to be done, and returns whether the vector form should do it.
   *
   * @param work in multiply-adds; an exp or a log counts as ten
   */
  public boolean opensFor(long work) {
    if (spent < REPAYING_WORK) {
      spent += work;
    }
    return spent >= REPAYING_WORK && isUsable();
  }

  static boolean isPresent() {
    return Presence.FOUND;
  }

  /** A class of its own, so that a short run never looks for the module. */
  private static final class Presence {
    static final boolean FOUND = find();

    private static boolean find() {
      try {
        // The command line names a class whose initialiser loads the module into the running JVM.
        String loader = System.getProperty("freefista.vector.loader");
        if (loader != null) {
          Class.forName(loader);
        }
        Class.forName("jdk.incubator.vector.VectorSpecies", false, null);
        return true;
      } catch (ClassNotFoundException absent) {
        return false;
      }
    }
  }

  /** A class of its own, so that no vector class is loaded before it is wanted. */
  private static final class Probe {
    static final boolean USABLE = hasOptimisingCompiler() && isPresent() && hasWideVectors();

    private static boolean hasOptimisingCompiler() {
      String mode = System.getProperty("java.vm.info", "");
      return !mode.contains("emulated-client") && !mode.contains("interpreted");
    }

    /** An x86 processor without AVX2 lacks instructions that the Vector API then emulates. */
    private static boolean hasWideVectors() {
      String processor = System.getProperty("os.arch", "");
      try {
        return VectorKernels.lanes() >= (processor.matches("amd64|x86.*|i.86") ? 4 : 2);
      } catch (LinkageError incompatible) {
        // An incubating API may change in a later JDK.
        Loggers.of(Kernels.class)
            .warn(
                "This JVM's Vector API cannot be used; using plain kernels: {}",
                incompatible.toString());
        return false;
      }
    }
  }
}
