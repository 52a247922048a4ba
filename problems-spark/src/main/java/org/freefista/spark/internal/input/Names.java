package org.freefista.spark.internal.input;

import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;

/** Refers to columns by their plain names, in which Spark would take a dot for a field. */
public final class Names {
  private Names() {}

  public static Column column(String name) {
    return functions.col("`" + name.replace("`", "``") + "`");
  }

  /** Returns a column as doubles, or ones if the name is empty. */
  public static Column numbers(String name) {
    return name.isEmpty() ? functions.lit(1.0) : column(name).cast(DataTypes.DoubleType);
  }
}
