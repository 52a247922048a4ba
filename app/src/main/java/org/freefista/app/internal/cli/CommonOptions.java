package org.freefista.app.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.freefista.core.option.Option;

/** The options that several commands share. */
final class CommonOptions {
  static final Option<String> PLUGINS =
      folder("plugins", "Loads the jars and subfolders of a folder. It may be repeated.");
  static final Option<Integer> THREADS =
      Option.integer("threads", "The most threads to work on; by default, one a core.", 1, 1024);
  static final Option<Boolean> JSON = Option.flag("json", "Prints the result as one JSON object.");
  static final Option<Boolean> QUIET = Option.flag("quiet", "Shows no progress and no warnings.");
  static final Option<Boolean> VERBOSE =
      Option.flag("verbose", "Also shows the settings, the log and the stack traces of plugins.");
  static final Option<Boolean> HELP = Option.flag("help", "Shows the options.");

  static final Command.Section EVERYWHERE =
      new Command.Section("Everywhere", List.of(PLUGINS, THREADS, JSON, QUIET, VERBOSE, HELP));

  static final Option<Path> TRACE =
      Option.outputFile("trace", "Writes one row an iteration.").withLabel("FILE.csv");
  static final Option<Path> REPORT =
      Option.outputFile("report", "Writes one self-contained page with charts and pictures.")
          .withLabel("FILE.html");
  static final Option<Path> PLOT =
      Option.outputFile("plot", "Draws the convergence against iterations and time.")
          .withLabel("FILE.svg")
          .where(CommonOptions::suitsSvg, "a file that ends in .svg");

  static final Command.Section RECORDS =
      new Command.Section("Records", List.of(TRACE, REPORT, PLOT));

  private CommonOptions() {}

  static Option<String> folder(String name, String description) {
    return Option.text(name, description)
        .withLabel("DIR")
        .where(text -> !Path.of(text).toString().isEmpty(), "the name of a folder");
  }

  private static boolean suitsSvg(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".svg") || !name.contains(".");
  }
}
