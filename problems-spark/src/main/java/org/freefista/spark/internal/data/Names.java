package org.freefista.spark.internal.data;

import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;

/** Refers to columns by their plain names, in which Spark would take a dot for a field. */
public final class Names {
  private Names() {}

  public static Column column(String name) {
    return functions.col("`" + name.replace("`", "``") + "`");
  }
}
