package org.freefista.app.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.freefista.app.internal.console.Console;
import org.freefista.core.InvalidInputException;
import org.freefista.core.PluginException;

/** Turns whatever ended a command into one message and an exit code. */
final class Failures {
  private static final String PREFIX = "free-fista: ";

  private Failures() {}

  static ExitCode report(Throwable failure, Console console, boolean verbose) {
    if (failure instanceof InvalidInputException) {
      console.error(PREFIX + failure.getMessage());
      return ExitCode.BAD_INPUT;
    }
    if (isOutOfMemory(failure)) {
      console.error(PREFIX + outOfMemory());
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof IOException) {
      // A reader such as head has seen enough, which is no error to speak of.
      if (String.valueOf(failure.getMessage()).contains("pipe")) {
        return ExitCode.CLOSED_PIPE;
      }
      console.error(
          PREFIX
              + "Cannot write to standard output: "
              + failure.getMessage()
              + ". Send it elsewhere.");
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof PluginException) {
      String details = verbose ? stackTrace(failure) : "Add --verbose for the stack trace.";
      console.error(PREFIX + failure.getMessage() + "\n" + details);
    } else {
      console.error(
          PREFIX + "This is a bug. Please report it with these lines.\n" + stackTrace(failure));
    }
    return ExitCode.BUG;
  }

  private static boolean isOutOfMemory(Throwable failure) {
    return failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError;
  }

  private static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    long gigabytes = Math.max(1, (2 * megabytes + 1023) >> 10);
    return "The Java heap of "
        + megabytes
        + " MB is too small for this input. Give it more, as in"
        + " JAVA_OPTS=-Xmx"
        + gigabytes
        + "g, or use fewer --threads.";
  }

  private static String stackTrace(Throwable failure) {
    StringWriter text = new StringWriter();
    failure.printStackTrace(new PrintWriter(text));
    return text.toString();
  }
}
