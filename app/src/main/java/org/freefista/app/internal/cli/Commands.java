package org.freefista.app.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.freefista.core.InvalidInputException;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.CommandProvider;

/** The built-in commands, and those that providers add. */
final class Commands {
  private static final List<Command> BUILT_IN =
      List.of(
          new DemoCommand(),
          new SolveCommand(),
          new CompareCommand(),
          new ReproduceCommand(),
          new CheckCommand(),
          new ListCommand(),
          new CompletionCommand());

  private Commands() {}

  static List<Command> all(Catalog catalog) {
    List<Command> all = new ArrayList<>(BUILT_IN);
    for (CommandProvider provider : catalog.all(CommandProvider.class)) {
      if (BUILT_IN.stream().anyMatch(command -> command.name().equals(provider.name()))) {
        throw new InvalidInputException(
            Catalog.origin(provider)
                + " adds the command '"
                + provider.name()
                + "', which is built in. Rename the command, or remove the plugin.");
      }
      all.add(new ProvidedCommand(provider));
    }
    return all;
  }

  static Command named(String name, Catalog catalog) {
    for (Command command : BUILT_IN) {
      if (command.name().equals(name)) {
        return command;
      }
    }
    List<String> names = new ArrayList<>();
    for (Command command : all(catalog)) {
      if (command.name().equals(name)) {
        return command;
      }
      names.add(command.name());
    }
    throw new InvalidInputException(
        "'" + name + "' is not a command. Choose from: " + String.join(", ", names) + ".");
  }
}
