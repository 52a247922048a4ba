package org.freefista.core;

import org.jspecify.annotations.Nullable;

/** A strategy or a provider threw or broke its contract. The message names it. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Makes an exception whose message names the plugin and its fault. */
  public PluginException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
