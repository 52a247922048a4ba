package org.freefista.core.linear;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Where a solver leaves what it has computed from a loss and an operator, such as a Gram matrix,
 * for the next solve on the same data. It is thread-safe: what one solve takes, no other sees.
 */
public final class SolverCache {
  private final AtomicReference<@Nullable Object> content = new AtomicReference<>();

  SolverCache() {}

  /** Empties the cache, and returns what it held if that is of this type. */
  public <T> Optional<T> take(Class<T> type) {
    Object held = content.getAndSet(null);
    return type.isInstance(held) ? Optional.of(type.cast(held)) : Optional.empty();
  }

  /** Replaces what the cache holds. */
  public void put(Object value) {
    content.set(value);
  }
}
