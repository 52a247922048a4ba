package org.freefista.app.internal.run;

import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import org.freefista.core.Solver;

/** The command line's use of Guice. */
public final class Wiring {
  static {
    // The first injector is slow to make. As a class initialiser it is made once, on whichever
    // thread comes first, while any other waits.
    Guice.createInjector();
  }

  private Wiring() {}

  /** Gets Guice ready, if it is not yet. */
  public static void prepare() {}

  static Solver solver(Module module) {
    try {
      return Guice.createInjector(module).getInstance(Solver.class);
    } catch (ProvisionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }
}
