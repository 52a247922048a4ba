package org.freefista.core.spi;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.freefista.core.InvalidInputException;
import org.freefista.core.job.Job;
import org.freefista.core.option.Options;

/** Adds a problem to {@code solve}, {@code compare} and {@code check}. */
public interface ProblemProvider extends Provider {
  /**
   * Reads and validates the input. Warnings for the user go to an SLF4J logger at level WARN.
   *
   * @throws InvalidInputException if a file or a combination of options is at fault
   */
  Job load(Options options);

  /**
   * Writes generated data to a folder, for {@code demo}.
   *
   * @return option values by name that solve it and write their outputs to the same folder, or
   *     nothing if this problem has no demo
   */
  default Optional<Map<String, String>> demo(Path folder) {
    return Optional.empty();
  }
}
