package org.freefista.app.internal.run;

import org.freefista.core.InvalidInputException;
import org.freefista.core.PluginException;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.Provider;

/**
 * Names a provider when work done for it goes wrong.
 *
 * @param kind what the provider adds, such as "problem"
 */
public record Blame(String kind, Provider provider) {
  /** Work that may throw a checked exception, which is passed on as it is. */
  @FunctionalInterface
  public interface Task<T, E extends Exception> {
    T get() throws E;
  }

  /** Returns the result of some work, or throws an exception whose message is fit for the user. */
  public <T, E extends Exception> T call(Task<T, E> work) throws E {
    try {
      return work.get();
    } catch (InvalidInputException | PluginException explained) {
      throw explained;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      throw new PluginException(subject() + " failed: " + fault, fault);
    }
  }

  /** Does some work, or throws an exception whose message is fit for the user. */
  public void run(Runnable work) {
    call(
        () -> {
          work.run();
          return this;
        });
  }

  /** Returns the start of a sentence about the provider. */
  String subject() {
    return "The " + kind + " '" + provider.name() + "' (" + Catalog.origin(provider) + ")";
  }
}
