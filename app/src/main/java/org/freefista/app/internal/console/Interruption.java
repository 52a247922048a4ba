package org.freefista.app.internal.console;

import java.util.List;
import sun.misc.Signal;

/**
 * Ctrl-C. Once a solve is under way the first one asks it to stop, so that its best point can be
 * written. Before that, or the second time, the process ends at once. It is thread-safe.
 */
public final class Interruption {
  /** What shells report for a command that Ctrl-C ended. */
  public static final int EXIT_CODE = 130;

  private volatile boolean solving;
  private volatile boolean requested;

  /** Returns an interruption that SIGINT and SIGTERM request. */
  public static Interruption bySignals(Console console) {
    Interruption interruption = new Interruption();
    // Not a shutdown hook: while one runs, ImageIO cannot write and a second Ctrl-C is ignored.
    for (String name : List.of("INT", "TERM")) {
      try {
        Signal.handle(new Signal(name), signal -> interruption.onSignal(console));
      } catch (IllegalArgumentException keptByTheJvm) {
        break; // As with -Xrs: the signal then ends the process in the usual way.
      }
    }
    return interruption;
  }

  /** Records that there is work to save from now on. */
  public void solveBegins() {
    solving = true;
  }

  /** Asks all solves to stop. */
  public void request() {
    requested = true;
  }

  public boolean isRequested() {
    return requested;
  }

  private void onSignal(Console console) {
    if (requested || !solving) {
      console.clearProgress();
      System.exit(EXIT_CODE);
    }
    console.note("Stopping with the best point so far. Press Ctrl-C again to quit at once.");
    request();
  }
}
