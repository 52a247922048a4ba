package org.freefista.logistic.table.internal;

import java.util.List;
import org.freefista.core.option.Option;

/** The options that say what the columns of a table are for, whoever reads it. */
public final class RoleOptions {
  public static final Option<String> LABEL =
      Option.text("label", "The column to predict, by name or by number from 1.")
          .withLabel("COLUMN");
  public static final Option<String> POSITIVE =
      Option.text("positive", "The positive class, if not the larger number or the later word.")
          .withLabel("VALUE");
  public static final Option<String> WEIGHTS =
      Option.text("weights", "The column that holds the weight of each row.").withLabel("COLUMN");
  public static final Option<String> IGNORE =
      Option.text("ignore", "Columns to leave out, separated by commas.").withLabel("COLUMNS");

  private RoleOptions() {}

  public static List<Option<?>> all() {
    return List.of(LABEL, POSITIVE, WEIGHTS, IGNORE);
  }
}
