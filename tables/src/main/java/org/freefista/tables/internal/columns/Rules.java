package org.freefista.tables.internal.columns;

import java.io.Serializable;

/**
 * How much is read into a table.
 *
 * @param literal whether dates, units and codes are left alone
 * @param everyLevel whether text of two levels gives two features
 * @param missing what a missing value does
 * @param dateOrder the order of the parts of a date, or the empty text to recognise it
 */
public record Rules(boolean literal, boolean everyLevel, Missing missing, String dateOrder)
    implements Serializable {
  /** What a missing value does. */
  public enum Missing {
    ERROR,
    DROP,
    FILL
  }

  /** Returns whether a schema keeps values to fill with. */
  public boolean keepsFills() {
    return !literal || missing == Missing.FILL;
  }
}
