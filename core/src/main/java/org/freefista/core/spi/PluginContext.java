package org.freefista.core.spi;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of work during which the thread's context class loader is a plugin's, so that a library
 * inside the plugin finds its own services and resources. {@link org.freefista.core.Workers} passes
 * the loader on to its threads.
 *
 * <p>The command line opens one around every call of a plugin, and a solver around every call of a
 * strategy. A host opens one where it calls a provider itself.
 */
public final class PluginContext implements AutoCloseable {
  private static final PluginContext UNCHANGED = new PluginContext(null, null);

  private final @Nullable Thread thread;
  private final @Nullable ClassLoader outer;

  private PluginContext(@Nullable Thread thread, @Nullable ClassLoader outer) {
    this.thread = thread;
    this.outer = outer;
  }

  /** Enters the context of a provider's plugin. A provider of the host changes nothing. */
  public static PluginContext of(Provider provider) {
    return of(provider.getClass().getClassLoader());
  }

  static PluginContext of(@Nullable ClassLoader loader) {
    if (!(loader instanceof PluginClassLoader)) {
      return UNCHANGED;
    }
    Thread thread = Thread.currentThread();
    PluginContext context = new PluginContext(thread, thread.getContextClassLoader());
    thread.setContextClassLoader(loader);
    return context;
  }

  /** Puts the earlier loader back. */
  @Override
  public void close() {
    if (thread != null) {
      thread.setContextClassLoader(outer);
    }
  }
}
