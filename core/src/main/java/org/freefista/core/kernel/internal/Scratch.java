package org.freefista.core.kernel.internal;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Work space for a part that is thread-safe and yet allocates nothing in an iteration. A thread
 * that finds the space taken makes another. No result may depend on what the space held before.
 */
public final class Scratch<T> {
  private final Supplier<T> maker;
  private final AtomicReference<@Nullable T> spare = new AtomicReference<>();

  public Scratch(Supplier<T> maker) {
    this.maker = maker;
  }

  /** Returns space that no other thread has. */
  public T take() {
    T space = spare.getAndSet(null);
    return space != null ? space : maker.get();
  }

  /** Keeps space for the next call. After an exception it need not be given back. */
  public void giveBack(T space) {
    spare.set(space);
  }
}
