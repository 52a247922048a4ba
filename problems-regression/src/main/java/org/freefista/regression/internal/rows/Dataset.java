package org.freefista.regression.internal.rows;

import java.util.List;
import org.freefista.regression.family.Family;
import org.freefista.tables.schema.Schema;

/**
 * Rows, and what they mean.
 *
 * @param classes the name of each class, of two the negative one first; none for numbers
 */
public record Dataset(Backend rows, Schema schema, Family family, List<String> classes) {
  /** Returns the number of linear outputs of a row. */
  public int outputs() {
    return family.label() == Family.Label.CLASSES ? classes.size() : 1;
  }

  public Dataset withRows(Backend others) {
    return new Dataset(others, schema, family, classes);
  }
}
