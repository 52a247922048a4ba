package org.freefista.app;

import java.util.List;
import org.freefista.app.internal.cli.Application;

/**
 * The {@code free-fista} command. It owns its JVM: to embed a solver, use {@link FreeFistaModule}.
 */
public final class Main {
  private Main() {}

  /** Runs one command line, and ends the JVM with its exit code. */
  public static void main(String[] words) {
    System.exit(Application.ofThisProcess().run(List.of(words)));
  }
}
