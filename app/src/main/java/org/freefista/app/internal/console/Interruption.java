package org.freefista.app.internal.console;

import java.time.Duration;
import java.util.List;
import sun.misc.Signal;

/**
 * Ctrl-C. Once a solve is under way the first one asks it to stop, so that its best point can be
 * written. Before that, or the second time, the process ends at once; and so it does when it then
 * only waits for a pipe. It is thread-safe.
 */
public final class Interruption {
  /** What shells report for a command that Ctrl-C ended. */
  public static final int EXIT_CODE = 130;

  /** A process that computes for under a hundredth of so long a time is waiting. */
  private static final Duration PATIENCE = Duration.ofMillis(1500);

  private volatile boolean piped;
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

  /** Records that an output is a pipe or a device, which may never take what is written. */
  public void outputMayBlock() {
    piped = true;
  }

  /** Asks all solves to stop. */
  public void request() {
    requested = true;
  }

  public boolean isRequested() {
    return requested;
  }

  private void onSignal(Console console) {
    if (solving && !requested) {
      console.note("Stopping with the best point so far. Press Ctrl-C again to quit at once.");
      request();
      if (!piped) {
        return;
      }
      awaitIdleness();
      console.note("Nothing reads the output, so it is not written.");
    }
    console.clearProgress();
    System.exit(EXIT_CODE);
  }

  /** Java cannot interrupt a thread that waits for a pipe, nor ask whether one does. */
  private static void awaitIdleness() {
    try {
      Duration before;
      do {
        before = computed();
        Thread.sleep(PATIENCE.toMillis());
      } while (computed().minus(before).compareTo(PATIENCE.dividedBy(100)) > 0);
    } catch (InterruptedException unexpected) {
      Thread.currentThread().interrupt();
    }
  }

  private static Duration computed() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }
}
