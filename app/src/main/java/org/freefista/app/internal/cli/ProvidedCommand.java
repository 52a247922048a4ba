package org.freefista.app.internal.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.freefista.app.internal.console.Console;
import org.freefista.app.internal.run.Blame;
import org.freefista.app.internal.text.Figures;
import org.freefista.app.internal.text.Json;
import org.freefista.core.InvalidInputException;
import org.freefista.core.job.Figure;
import org.freefista.core.option.Options;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.CommandProvider;

/** A command that a provider adds, such as {@code predict}. */
record ProvidedCommand(CommandProvider provider) implements Command {
  @Override
  public String name() {
    return provider.name();
  }

  @Override
  public String description() {
    return provider.description();
  }

  @Override
  public List<Section> sections(Catalog catalog, Optional<String> operand) {
    return List.of(new Section("The command", provider.options()));
  }

  @Override
  public ExitCode run(Invocation invocation) throws IOException {
    Console console = invocation.console();
    Options options = invocation.arguments().options(provider.options());
    Data data = new Data(console.out(), invocation.wantsJson());
    List<Figure> figures;
    try {
      figures = Blame.of("command", provider, options).call(() -> provider.run(options, data));
    } finally {
      data.flush();
    }
    if (!data.used) {
      invocation.print(Json.fields(figures), () -> Figures.brief(figures, List.of()).text());
    } else if (!figures.isEmpty()) {
      console.note(Figures.brief(figures, List.of()).text());
    }
    return ExitCode.SUCCESS;
  }

  /** Standard output, which holds either the command's data or its figures, but never both. */
  private static final class Data extends Writer {
    private final Writer out;
    private final boolean keptForJson;
    private boolean used;

    Data(Writer out, boolean keptForJson) {
      this.out = out;
      this.keptForJson = keptForJson;
    }

    @Override
    public void write(char[] characters, int from, int length) throws IOException {
      if (keptForJson) {
        throw new InvalidInputException(
            "With --json, standard output holds one object. Send the data to a file with --out.");
      }
      used = true;
      out.write(characters, from, length);
    }

    @Override
    public void flush() throws IOException {
      out.flush();
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
