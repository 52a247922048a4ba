package org.freefista.app.internal.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.app.internal.run.Variant;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.Provider;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Prints a completion script that knows the installed plugins too. */
final class CompletionCommand implements Command {
  @Override
  public String name() {
    return "completion";
  }

  @Override
  public String description() {
    return "Prints a completion script for bash and zsh.";
  }

  @Override
  public List<Section> sections(Catalog catalog, Optional<String> operand) {
    return List.of();
  }

  @Override
  public ExitCode run(Invocation invocation) throws IOException {
    Catalog catalog = invocation.catalog();
    Map<String, List<String>> choices = Variant.choices(catalog);
    CommandSpec root = CommandSpec.create().name("free-fista");
    for (Command command : Commands.all(catalog)) {
      CommandSpec branch = Specs.of(Syntax.of(command, Optional.empty(), catalog), choices);
      if (command.operand().isPresent()) {
        for (Provider operand : catalog.all(command.operand().get().kind())) {
          Syntax syntax = Syntax.of(command, Optional.of(operand.name()), catalog);
          branch.addSubcommand(operand.name(), Specs.of(syntax, choices).name(operand.name()));
        }
      }
      root.addSubcommand(command.name(), branch.name(command.name()));
    }
    String script = AutoComplete.bash("free-fista", new CommandLine(root));
    invocation.print(Map.of("script", script), () -> script);
    return ExitCode.SUCCESS;
  }
}
