package org.freefista.app.testing;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.freefista.core.job.Figure;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.CommandProvider;

/** A command that has both data and figures. */
public final class Count implements CommandProvider {
  private static final Option<Integer> TO =
      Option.integer("to", "The last number.", 0, 9).required();

  @Override
  public String name() {
    return "count";
  }

  @Override
  public String description() {
    return "Counts.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(TO);
  }

  @Override
  public List<Figure> run(Options options, Writer out) throws IOException {
    for (int number = 1; number <= options.get(TO); number++) {
      out.write(number + "\n");
    }
    return List.of(new Figure("lines", "Lines", options.get(TO)));
  }
}
