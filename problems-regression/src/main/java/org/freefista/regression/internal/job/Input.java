package org.freefista.regression.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.freefista.core.kernel.Kernels;
import org.freefista.regression.internal.label.LabelChecks;
import org.freefista.regression.internal.label.Labelled;
import org.freefista.regression.internal.label.Labelling;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.tables.Table;
import org.freefista.tables.TableReader;
import org.freefista.tables.Values;
import org.freefista.tables.schema.Description;
import org.freefista.tables.schema.Schema;

/**
 * What was read for a regression.
 *
 * @param data builds the rows, afresh if that is part of a solve's work
 * @param unpenalized the features of the columns that have no penalty
 * @param summary a few sentences on how the file was understood
 * @param columns how each column was understood; may be empty
 */
public record Input(
    Schema schema,
    Supplier<Dataset> data,
    int[] unpenalized,
    List<String> summary,
    List<Description> columns) {
  /** Numbers of no more distinct values than this may well be codes of classes. */
  private static final int FEW_VALUES = 12;

  /** Reads the file that a request names into this JVM. */
  public static Input read(Request request) {
    TableReader reader = request.reader(TableReader.of(request.values()));
    Table table = reader.read();
    Values labels = Labelled.labels(table);
    Labelling.Summary found = Labelling.Summary.of(reader.name(), labels, table.rows());
    Labelling labelling = request.labelling(found);
    if (request.defaults() == Defaults.ANALYST && !labelling.classes().isEmpty()) {
      LabelChecks.examineClasses(labels);
    }
    Labelled labelled = Labelled.of(table, labelling);
    List<String> summary = new ArrayList<>(table.summary());
    if (request.namedFamily().isEmpty()) {
      summary.add(reason(found, labelled));
    }
    int[] unpenalized =
        request
            .unpenalizedColumns()
            .map(columns -> table.features(Flags.UNPENALIZED.toString(), columns))
            .orElse(new int[0]);
    return new Input(table.schema(), labelled::dataset, unpenalized, summary, table.descriptions());
  }

  private static String reason(Labelling.Summary labels, Labelled labelled) {
    String family = ", so the family is " + labelled.labelling().family().name() + ".";
    int count = labels.words().size();
    if (!labelled.labelling().classes().isEmpty()) {
      return "The label has " + count + " values" + family;
    }
    boolean counts = true;
    for (double target : labelled.targets()) {
      counts &= target >= 0 && target == Math.rint(target);
    }
    return "The label holds numbers"
        + family
        + (count <= FEW_VALUES
            ? " If its " + count + " values are classes, give --family multinomial."
            : "")
        + (counts && Kernels.plain().maxAbs(labelled.targets()) < 1000
            ? " If they are counts, try --family poisson."
            : "");
  }
}
