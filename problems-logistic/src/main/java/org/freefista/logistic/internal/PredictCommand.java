package org.freefista.logistic.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.freefista.core.job.Figure;
import org.freefista.core.job.OutputFile;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.CommandProvider;
import org.freefista.logistic.LogisticModel;
import org.freefista.logistic.Scores;
import org.freefista.logistic.table.Rows;
import org.freefista.logistic.table.Schema;
import org.freefista.tables.TableOptions;

/** The command {@code predict}. */
public final class PredictCommand implements CommandProvider {
  private static final Option<Path> MODEL =
      Option.inputFile("model", "A model written by 'solve logistic --out'.").required();
  private static final Option<Path> OUT =
      Option.outputFile(
          "out", "Write label,probability for each row here, instead of to standard output.");

  @Override
  public String name() {
    return "predict";
  }

  @Override
  public String description() {
    return "Applies a logistic model to a file, and scores it if the file has labels.";
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(TableOptions.forPredicting());
    options.add(0, MODEL);
    options.add(2, OUT);
    return List.copyOf(options);
  }

  @Override
  public List<Figure> run(Options options, Writer out) throws IOException {
    LogisticModel model = LogisticModel.load(options.get(MODEL));
    try (Rows rows = ReadingOptions.reader(options).rows(model.schema())) {
      if (!options.isGiven(OUT)) {
        return predict(model, rows, out);
      }
      try (OutputFile file = OutputFile.open(options.get(OUT))) {
        List<Figure> figures =
            predict(
                model,
                rows,
                new BufferedWriter(new OutputStreamWriter(file.stream(), StandardCharsets.UTF_8)));
        file.commit();
        return figures;
      } catch (IOException cause) {
        throw OutputFile.failure(options.get(OUT), cause);
      }
    }
  }

  private static List<Figure> predict(LogisticModel model, Rows rows, Writer out)
      throws IOException {
    Schema schema = model.schema();
    String positive = cell(schema.positive());
    String negative = cell(schema.negative());
    AtomicLong count = new AtomicLong();
    AtomicLong blanks = new AtomicLong();
    out.write("label,probability\n");
    Optional<Scores> scores =
        model.predict(
            rows,
            (label, probability) -> {
              keepInStep(rows, blanks, out);
              out.write(
                  (label.equals(schema.positive()) ? positive : negative)
                      + ","
                      + probability
                      + "\n");
              count.incrementAndGet();
            });
    keepInStep(rows, blanks, out);
    out.flush();
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure("rows", "Rows", count.get()));
    figures.add(new Figure("positive_class", "Positive class", schema.positive()));
    scores.ifPresent(found -> figures.addAll(ScoreFigures.of("", "", found)));
    return figures;
  }

  /** Writes empty cells for dropped rows, so that the output lines up with the input. */
  private static void keepInStep(Rows rows, AtomicLong blanks, Writer out) throws IOException {
    for (; blanks.get() < rows.dropped(); blanks.incrementAndGet()) {
      out.write(",\n");
    }
  }

  /**
   * Returns a CSV cell. An apostrophe keeps a spreadsheet from running text as a formula; −1 and +1
   * stay numbers.
   */
  private static String cell(String text) {
    String start = text.stripLeading();
    boolean formula =
        !start.isEmpty()
            && "=+-@".indexOf(start.charAt(0)) >= 0
            && !text.matches("[+-]\\d*\\.?\\d+([eE][+-]?\\d+)?");
    String safe = formula ? "'" + text : text;
    return safe.matches("[^\",;\\t\\r\\n]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }
}
