package org.freefista.spark.internal.data;

import java.io.Serializable;
import org.apache.spark.broadcast.Broadcast;

/** A value that each executor receives once, whichever serialiser Spark uses. */
public final class Shared<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Broadcast<Packed<T>> broadcast;

  Shared(Broadcast<Packed<T>> broadcast) {
    this.broadcast = broadcast;
  }

  public T value() {
    return broadcast.value().value();
  }
}
