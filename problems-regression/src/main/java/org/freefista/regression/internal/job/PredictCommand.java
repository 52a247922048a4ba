package org.freefista.regression.internal.job;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.freefista.core.InvalidInputException;
import org.freefista.core.job.Figure;
import org.freefista.core.job.OutputFile;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.CommandProvider;
import org.freefista.core.spi.Extensible;
import org.freefista.core.spi.PluginContext;
import org.freefista.regression.family.Family;
import org.freefista.regression.model.Model;
import org.freefista.tables.Rows;
import org.freefista.tables.TableOptions;
import org.freefista.tables.TableReader;

/** The command {@code predict}. */
public final class PredictCommand implements CommandProvider, Extensible {
  private static final Option<Path> MODEL =
      Option.inputFile(
              "model", "A model written by --out of 'solve regression' or 'solve logistic'.")
          .required();
  private static final Option<Path> OUT =
      Option.outputFile("out", "Write each row's prediction here, instead of to standard output.");
  private static final Option<String> KEEP =
      Option.text("keep", "Columns to copy in front of the predictions, such as an identifier.")
          .withLabel("COLUMNS");
  private static final Option<Double> THRESHOLD =
      Option.number(
              "threshold",
              "The probability above which the positive class is predicted, if not 0.5.")
          .where(value -> value >= 0 && value <= 1, "a probability from 0 to 1")
          .withLabel("P");

  private final Catalog catalog;

  /** Makes the command for the families that lie beside this library. */
  public PredictCommand() {
    this(Catalog.discover());
  }

  private PredictCommand(Catalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public Class<Family> extensionKind() {
    return Family.class;
  }

  @Override
  public PredictCommand within(Catalog other) {
    return new PredictCommand(other);
  }

  @Override
  public String name() {
    return "predict";
  }

  @Override
  public String description() {
    return "Applies a regression model to a file, and scores it if the file has labels.";
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(TableOptions.forPredicting());
    options.add(0, MODEL);
    options.addAll(2, List.of(OUT, KEEP, THRESHOLD));
    return List.copyOf(options);
  }

  @Override
  public List<Figure> run(Options options, Writer out) throws IOException {
    Model model = Model.load(options.get(MODEL), catalog.all(Family.class));
    if (options.isGiven(THRESHOLD) && model.family().label() != Family.Label.TWO_CLASSES) {
      throw new InvalidInputException(
          "--threshold is for two classes, but the model is "
              + model.family().name()
              + ". Leave it out.");
    }
    TableReader reader = TableReader.of(options);
    try (PluginContext unused = PluginContext.of(model.family());
        Rows rows = (model.version() == 1 ? reader.literal() : reader).rows(model.schema())) {
      List<String> kept =
          options.isGiven(KEEP) ? rows.keep(KEEP.toString(), options.get(KEEP)) : List.of();
      Predictions predictions =
          new Predictions(model, rows, kept, options.find(THRESHOLD).orElse(0.5));
      if (!options.isGiven(OUT)) {
        return predictions.write(out);
      }
      try (OutputFile file = OutputFile.open(options.get(OUT))) {
        List<Figure> figures = predictions.write(Csv.writer(file.stream()));
        file.commit();
        return figures;
      } catch (IOException cause) {
        throw OutputFile.failure(options.get(OUT), cause);
      }
    }
  }
}
