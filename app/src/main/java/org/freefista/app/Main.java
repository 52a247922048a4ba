package org.freefista.app;

import java.util.List;
import java.util.Locale;
import org.freefista.app.internal.cli.Application;
import org.freefista.app.internal.console.Console;
import org.freefista.app.internal.console.Interruption;
import org.freefista.app.internal.console.Logging;
import org.freefista.app.internal.run.Wiring;
import org.freefista.core.kernel.Kernels;

/**
 * The {@code free-fista} command. It owns its JVM: to embed a solver, use {@link FreeFistaModule}.
 */
public final class Main {
  private Main() {}

  /** Runs one command line, and ends the JVM with its exit code. */
  public static void main(String[] words) {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    // Without generated classes Guice starts sooner, and needs no Unsafe for new JDKs to warn of.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    inBackground(Wiring::prepare);

    Console console = Console.system();
    Logging.sendTo(console, false);
    if (!VectorModule.load()) {
      console.note(
          "warning: The Vector API is off, so solves are slower. Try"
              + " JAVA_OPTS=--add-modules=jdk.incubator.vector.");
    }
    inBackground(Kernels::best);
    Application application = new Application(console, Interruption.bySignals(console));
    List<String> line = List.of(words);
    if (Boolean.getBoolean("freefista.rehearsal")) {
      line = runAllButLast(application, line);
    }
    System.exit(application.run(line));
  }

  /**
   * The launcher archives the classes of one JVM, so it hands that JVM several command lines,
   * separated by the word {@code ;}.
   *
   * @return the last line
   */
  private static List<String> runAllButLast(Application application, List<String> lines) {
    List<String> rest = lines;
    for (int end = rest.indexOf(";"); end >= 0; end = rest.indexOf(";")) {
      application.run(rest.subList(0, end));
      rest = rest.subList(end + 1, rest.size());
    }
    return rest;
  }

  /** Loads classes on a second core while the first reads the options and the input. */
  private static void inBackground(Runnable loading) {
    Thread thread = new Thread(loading, "free-fista-start");
    thread.setDaemon(true);
    // Whatever fails here fails again where it is needed, and is reported there.
    thread.setUncaughtExceptionHandler((failed, cause) -> {});
    thread.start();
  }
}
