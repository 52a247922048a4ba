package org.freefista.app.internal.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.freefista.app.internal.console.Console;
import org.freefista.app.internal.console.Interruption;
import org.freefista.app.internal.console.Logging;
import org.freefista.app.internal.run.Arguments;
import org.freefista.app.internal.start.ServiceIndex;
import org.freefista.app.internal.start.VectorModule;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Workers;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.Provider;

/** Takes a command line from its words to its exit code. */
public final class Application {
  private static final ClassLoader SERVICES = ServiceIndex.orClassPath();

  private final Console console;
  private final Interruption interruption;

  public Application(Console console, Interruption interruption) {
    this.console = console;
    this.interruption = interruption;
  }

  /** Takes the JVM over: its locale, its standard streams and its signals. */
  public static Application ofThisProcess() {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    // Without generated classes Guice starts sooner, and needs no Unsafe for new JDKs to warn of.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    Thread.currentThread().setContextClassLoader(SERVICES);
    Console console = Console.system();
    if (!VectorModule.offer()) {
      console.note(
          "warning: The Vector API is off, so solves are slower. Try"
              + " JAVA_OPTS=--add-modules=jdk.incubator.vector.");
    }
    return new Application(console, Interruption.bySignals(console));
  }

  /** Runs a command line. It throws nothing: every failure becomes a message and an exit code. */
  public int run(List<String> line) {
    boolean verbose = line.contains(CommonOptions.VERBOSE.toString());
    console.setQuiet(line.contains(CommonOptions.QUIET.toString()));
    Logging.sendTo(console, verbose);
    try {
      Words words = Words.of(line);
      List<Path> plugins = pluginFolders(words);
      if (!plugins.isEmpty()) {
        VectorModule.load(); // A plugin may use it without asking.
      }
      try (Catalog catalog = Catalog.discover(SERVICES).withPlugins(plugins)) {
        return dispatch(words, catalog, Words.quoted(line)).number;
      }
    } catch (IOException | RuntimeException | Error failure) {
      return Failures.report(failure, console, verbose).number;
    } finally {
      console.clearProgress();
    }
  }

  private ExitCode dispatch(Words words, Catalog catalog, String line) throws IOException {
    if (words.names().isEmpty()) {
      return withoutCommand(words, catalog);
    }
    Command command = Commands.named(words.names().get(0), catalog);
    Optional<String> operand = command.operand().flatMap(takes -> words.name(1));
    if (words.asksForHelp()) {
      console.print(Help.of(command, operand, catalog));
      return ExitCode.SUCCESS;
    }
    requireOperand(command, operand, catalog);
    Syntax syntax = Syntax.of(command, operand, catalog);
    Arguments arguments = syntax.parse(words.options());
    Optional<String> stray = words.name(operand.isPresent() ? 2 : 1);
    if (stray.isPresent()) {
      throw syntax.unknown(stray.get());
    }
    syntax.precedence().warnings(arguments).forEach(text -> console.note("warning: " + text));
    Outputs.check(syntax.options(), arguments, interruption);
    return onWorkers(
        command,
        new Invocation(
            catalog, console, interruption, operand, arguments, syntax.precedence(), line));
  }

  private ExitCode withoutCommand(Words words, Catalog catalog) throws IOException {
    if (words.has("--version")) {
      console.print(Help.version());
    } else if (words.asksForHelp()) {
      console.print(Help.overview(Commands.all(catalog)));
    } else {
      console.error(Help.overview(Commands.all(catalog)));
      return ExitCode.BAD_INPUT;
    }
    return ExitCode.SUCCESS;
  }

  private static void requireOperand(Command command, Optional<String> given, Catalog catalog) {
    Optional<Command.Operand> missing =
        command.operand().filter(takes -> takes.required() && given.isEmpty());
    if (missing.isPresent()) {
      List<String> names = catalog.all(missing.get().kind()).stream().map(Provider::name).toList();
      throw new InvalidInputException(
          "Name the "
              + missing.get().noun()
              + " right after '"
              + command.name()
              + "'. Choose from: "
              + String.join(", ", names)
              + ".");
    }
  }

  private static ExitCode onWorkers(Command command, Invocation invocation) throws IOException {
    Optional<Integer> threads = invocation.arguments().find(CommonOptions.THREADS);
    if (threads.isEmpty()) {
      return command.run(invocation);
    }
    ForkJoinPool helpers = new ForkJoinPool(Math.max(1, threads.get() - 1));
    try {
      return Workers.of(helpers, threads.get())
          .call(
              () -> {
                try {
                  return command.run(invocation);
                } catch (IOException failure) {
                  throw new OutputFailure(failure);
                }
              });
    } catch (OutputFailure carried) {
      throw carried.getCause();
    } finally {
      helpers.shutdown();
    }
  }

  /** Returns the distribution's folder of plugins if it has any, and those that the user named. */
  private static List<Path> pluginFolders(Words words) {
    List<Path> folders = new ArrayList<>();
    String home = System.getProperty("freefista.home");
    String[] installed = home == null ? null : new File(home, "plugins").list();
    if (installed != null && !List.of("README.txt").containsAll(List.of(installed))) {
      folders.add(Path.of(home, "plugins"));
    }
    folders.addAll(words.plugins());
    return folders;
  }

  /** Carries a failure of standard output through {@link Workers#call}. */
  private static final class OutputFailure extends UncheckedIOException {
    private static final long serialVersionUID = 1L;

    OutputFailure(IOException cause) {
      super(cause);
    }
  }
}
