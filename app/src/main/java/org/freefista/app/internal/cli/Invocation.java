package org.freefista.app.internal.cli;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.freefista.app.internal.console.Console;
import org.freefista.app.internal.console.Interruption;
import org.freefista.app.internal.run.Arguments;
import org.freefista.app.internal.run.Workbench;
import org.freefista.app.internal.text.Json;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.ProblemProvider;

/**
 * What a command is given.
 *
 * @param operand the word after the command
 * @param commandLine all the words, as a shell would need them
 */
record Invocation(
    Catalog catalog,
    Console console,
    Interruption interruption,
    Optional<String> operand,
    Arguments arguments,
    Precedence precedence,
    String commandLine) {

  boolean wantsJson() {
    return arguments.get(CommonOptions.JSON);
  }

  /** Returns the arguments that the method's strategies may read. */
  Arguments methodArguments() {
    return arguments.without(precedence.lostByMethod());
  }

  /** Reads the input of the problem that the operand names. */
  Workbench load() {
    return load(operand.orElseThrow(), arguments.without(precedence.lostByProblem()));
  }

  /** Reads the input of a problem. */
  Workbench load(String problem, Arguments given) {
    return new Workbench(catalog.get(ProblemProvider.class, problem), given, console, interruption);
  }

  /** Prints a finished part of a long command's result, unless JSON is to hold them all. */
  void printPart(String text) throws IOException {
    if (!wantsJson()) {
      console.print(text);
    }
  }

  /** Prints the result in the form that the user asked for. */
  void print(Map<String, ?> json, Supplier<String> text) throws IOException {
    console.print(wantsJson() ? Json.text(json) : text.get());
  }
}
