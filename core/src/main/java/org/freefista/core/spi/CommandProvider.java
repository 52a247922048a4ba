package org.freefista.core.spi;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.freefista.core.InvalidInputException;
import org.freefista.core.job.Figure;
import org.freefista.core.option.Options;

/** Adds a command of its own, such as {@code predict}. */
public interface CommandProvider extends Provider {
  /**
   * Runs the command.
   *
   * @param out receives data that no option sends to a file; it is not closed here
   * @return the figures for a summary or JSON
   * @throws InvalidInputException if a file or a combination of options is at fault
   * @throws IOException if {@code out} fails
   */
  List<Figure> run(Options options, Writer out) throws IOException;
}
