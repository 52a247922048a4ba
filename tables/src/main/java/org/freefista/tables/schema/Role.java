package org.freefista.tables.schema;

import java.io.Serializable;
import org.freefista.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A use for a column other than as a feature.
 *
 * @param name the option that names the column, without its dashes
 * @param kind what its cells may hold
 */
public record Role(String name, Kind kind) implements Serializable {
  /** The column to predict. In a LIBSVM file it is the first word of each line. */
  public static final Role LABEL = new Role("label", Kind.ANY);

  /** The weight of each row, also in the means that fill missing values. */
  public static final Role WEIGHTS = new Role("weights", Kind.NON_NEGATIVE);

  /** What the cells of a column may hold. */
  public enum Kind {
    /** Numbers or text, as the column turns out. */
    ANY,
    /** Names, even if they look like numbers. */
    TEXT,
    /** Numbers of at least 0. */
    NON_NEGATIVE,
    /** Numbers above 0. */
    POSITIVE
  }

  /**
   * Validates.
   *
   * @throws InvalidInputException if the name is empty
   */
  public Role {
    if (name.isEmpty()) {
      throw new InvalidInputException("A role needs a name.");
    }
  }

  // Written out, since linking a record's own costs a cold JVM more than reading a small file.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Role role && name.equals(role.name) && kind == role.kind;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
