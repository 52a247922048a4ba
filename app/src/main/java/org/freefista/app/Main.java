package org.freefista.app;

import java.util.List;
import java.util.Locale;
import org.freefista.app.internal.cli.Application;
import org.freefista.app.internal.console.Console;
import org.freefista.app.internal.console.Interruption;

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
    System.setProperty("picocli.converters.excludes", "java.*");

    Console console = Console.system();
    System.exit(new Application(console, Interruption.bySignals(console)).run(List.of(words)));
  }
}
