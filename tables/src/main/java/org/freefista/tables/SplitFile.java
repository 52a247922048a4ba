package org.freefista.tables;

import java.io.InputStream;
import java.io.Serializable;
import java.util.List;
import org.freefista.core.InvalidInputException;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.cells.DecimalMark;
import org.freefista.tables.internal.cells.Layout;
import org.freefista.tables.internal.cells.Sheet;
import org.freefista.tables.internal.columns.Remarks;
import org.freefista.tables.schema.Schema;
import org.jspecify.annotations.Nullable;

/**
 * LIBSVM or delimited text that is read in parts, perhaps in other JVMs. The parts give the schema
 * and the rows that {@link TableReader#read} gives for the whole, or a refusal. Instances come from
 * {@link TableReader#split}, and are immutable.
 */
public final class SplitFile implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final Settings settings;
  private final @Nullable Layout layout;
  private final @Nullable DecimalMark mark;

  /**
   * Whole records of the data. Messages count lines from the start of the part.
   *
   * @param bytes closed once they are read
   * @param name what messages call the part
   * @param startsFile whether it has the title and the header of the first file
   */
  public record Part(InputStream bytes, String name, boolean startsFile) {}

  /**
   * Work on all parts.
   *
   * @param <T> its result
   */
  public interface Pass<T extends Serializable> extends Serializable {
    /** Returns the result for one part. */
    T read(Part part);

    /** Joins two results, and may modify the first. Their order matters to messages only. */
    T merge(T earlier, T later);
  }

  /** Where the parts are. There is at least one. */
  public interface Cluster {
    /** Reads every part, and merges the results. */
    <T extends Serializable> T run(Pass<T> pass);
  }

  SplitFile(Input input, Settings settings) {
    this.name = input.source.name();
    this.settings = settings;
    Sheet sheet = input.isWorkbook() || input.isLibsvm(false) ? null : SheetTable.open(input);
    if (input.isWorkbook() || (sheet != null && sheet.layout().separator() == '\0')) {
      throw input.source.error("a workbook or ARFF cannot be read in parts. Save it as CSV.");
    }
    layout = sheet == null ? null : sheet.layout();
    mark = sheet == null ? null : sheet.mark();
  }

  /**
   * Learns the schema in up to three passes, and warns as {@link TableReader#read} does, except of
   * features that copy the label. A label is never guessed.
   *
   * @throws InvalidInputException if the data is at fault or ambiguous
   */
  public Schema schema(Cluster cluster) {
    Source source = source();
    try {
      return layout == null
          ? LibsvmTable.survey(source, this, cluster)
          : new SheetSurvey(source, this, layout.header()).schema(cluster);
    } catch (InvalidInputException last) {
      throw source.withFaults(last);
    }
  }

  /**
   * Opens the rows of one part, less those that {@link TableReader#read} would drop. The caller
   * closes the result.
   */
  public Rows rows(Part part, Schema schema) {
    Input input = open(part);
    try {
      return layout == null
          ? new LibsvmRows(input, schema, true)
          : new SheetRows(input, sheet(input, part), schema, true);
    } catch (RuntimeException failure) {
      input.close();
      throw failure;
    }
  }

  /** Does what {@link Table#features} does. */
  public int[] features(Schema schema, String option, String names) {
    return account(schema).features(option, names);
  }

  /** Does what {@link Table#summary} does, without the counts of missing cells. */
  public List<String> summary(Schema schema, long rows) {
    return account(schema).summary(rows);
  }

  Settings settings() {
    return settings;
  }

  Source source() {
    return settings.source(name);
  }

  Input open(Part part) {
    return new Input(part.name(), part.bytes(), settings);
  }

  Sheet sheet(Input input, Part part) {
    if (layout == null || mark == null) {
      throw new IllegalStateException("LIBSVM has no sheet.");
    }
    return layout.resume(input.text(), mark, part.startsFile());
  }

  private Account account(Schema schema) {
    long[] missing = new long[schema.columns().size()];
    return new Account(source(), schema, new Remarks(), missing, 0);
  }
}
