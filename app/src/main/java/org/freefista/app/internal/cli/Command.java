package org.freefista.app.internal.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.freefista.core.option.Option;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.Provider;

/** One command, such as {@code solve}. */
interface Command {
  String name();

  String description();

  /** Returns what the word after the command names, if it takes one. */
  default Optional<Operand> operand() {
    return Optional.empty();
  }

  /** Returns the command's options, given the word after it. */
  List<Section> sections(Catalog catalog, Optional<String> operand);

  /**
   * Runs the command, whose options have been validated and whose outputs checked.
   *
   * @throws IOException if standard output fails
   */
  ExitCode run(Invocation invocation) throws IOException;

  /** The word after a command: the name of a provider. */
  record Operand(String noun, Class<? extends Provider> kind, boolean required) {}

  /** Options that the help shows under one heading. */
  record Section(String heading, List<Option<?>> options) {}
}
