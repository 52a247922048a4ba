package org.freefista.spark.internal.data;

import java.io.Serializable;
import java.util.function.Supplier;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The result of work on an executor, or its complaint about the input. Thrown there, a complaint
 * would be retried and then wrapped by Spark. Not a record, because Kryo cannot send those.
 */
public final class Attempt<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final @Nullable T value;
  private final String complaint;

  private Attempt(@Nullable T value, String complaint) {
    this.value = value;
    this.complaint = complaint;
  }

  /** Does the work on the one core that Spark gives a task. */
  public static <T> Attempt<T> of(Supplier<T> work) {
    try {
      return new Attempt<>(Workers.serial().call(work), "");
    } catch (InvalidInputException bad) {
      return new Attempt<>(null, String.valueOf(bad.getMessage()));
    }
  }

  /** Returns the result, or throws the complaint. */
  public T get() {
    if (value == null) {
      throw new InvalidInputException(complaint);
    }
    return value;
  }
}
