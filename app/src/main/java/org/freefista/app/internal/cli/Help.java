package org.freefista.app.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.freefista.app.internal.text.Table;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.Provider;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;

/** The text of {@code --help} and {@code --version}. */
final class Help {
  private Help() {}

  static String version() {
    String version = Help.class.getPackage().getImplementationVersion();
    return "free-fista " + (version == null ? "(unpackaged)" : version) + "\n";
  }

  static String overview(List<Command> commands) {
    List<List<String>> rows = new ArrayList<>();
    for (Command command : commands) {
      rows.add(List.of(command.name() + placeholder(command), command.description()));
    }
    return "Usage: free-fista COMMAND [options]\n"
        + "Minimises f + h, smooth plus proximable and convex, with nothing to tune.\n\n"
        + "Commands:\n"
        + new Table(List.of(), rows).text("  ")
        + "\n"
        + "Start with `free-fista demo`. `free-fista COMMAND --help` shows a command's options.\n";
  }

  static String of(Command command, Optional<String> operand, Catalog catalog) {
    Syntax syntax = Syntax.of(command, operand, catalog);
    String description = command.description();
    String choices = "";
    if (command.operand().isPresent()) {
      Command.Operand takes = command.operand().get();
      if (operand.isPresent()) {
        description = catalog.get(takes.kind(), operand.get()).description();
      } else {
        choices = choices(takes, catalog);
      }
    }
    CommandSpec spec = Specs.of(syntax, Map.of());
    spec.usageMessage()
        .customSynopsis(
            syntax.name() + (operand.isEmpty() ? placeholder(command) : "") + " [options]")
        .description(Specs.literal(description))
        .sortOptions(false)
        .width(100)
        .longOptionsMaxWidth(28);
    return new CommandLine(spec).setSeparator(" ").getUsageMessage(Ansi.OFF) + choices;
  }

  private static String choices(Command.Operand operand, Catalog catalog) {
    List<List<String>> rows = new ArrayList<>();
    for (Provider provider : catalog.all(operand.kind())) {
      rows.add(List.of(provider.name(), provider.description()));
    }
    return "\nPut one of these before --help to see that "
        + operand.noun()
        + "'s options:\n"
        + new Table(List.of(), rows).text("  ");
  }

  private static String placeholder(Command command) {
    return command
        .operand()
        .map(
            operand -> {
              String noun = operand.noun().toUpperCase(Locale.ROOT);
              return operand.required() ? " " + noun : " [" + noun + "]";
            })
        .orElse("");
  }
}
