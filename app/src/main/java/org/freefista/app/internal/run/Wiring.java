package org.freefista.app.internal.run;

import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import java.util.Map;
import org.freefista.app.FreeFistaModule;
import org.freefista.core.Solver;
import org.freefista.core.spi.Catalog;

/** The command line's use of Guice. */
final class Wiring {
  private Wiring() {}

  /** Returns a method's solver with some strategies or their options changed. */
  static Solver solver(Catalog catalog, String method, Arguments changes) {
    FreeFistaModule module = new FreeFistaModule(catalog).withMethod(method);
    for (Map.Entry<String, String> change : changes.given().entrySet()) {
      String value = change.getValue();
      module =
          switch (change.getKey()) {
            case "step-rule" -> module.withStepRule(value);
            case "restart" -> module.withRestartRule(value);
            case "backtracker" -> module.withBacktracker(value);
            default -> module.withOption(change.getKey(), value);
          };
    }
    try {
      return Guice.createInjector(module).getInstance(Solver.class);
    } catch (ProvisionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }
}
