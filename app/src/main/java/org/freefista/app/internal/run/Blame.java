package org.freefista.app.internal.run;

import org.freefista.core.InvalidInputException;
import org.freefista.core.PluginException;
import org.freefista.core.option.Options;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.Extensible;
import org.freefista.core.spi.PluginContext;
import org.freefista.core.spi.Provider;

/**
 * Does work for a provider in its plugin's context, and names it when the work goes wrong.
 *
 * @param kind what the provider adds, such as "problem"
 */
public record Blame(String kind, Provider provider) {
  /** Work that may throw a checked exception, which is passed on as it is. */
  @FunctionalInterface
  public interface Task<T, E extends Exception> {
    T get() throws E;
  }

  /** Returns the blame of a provider or, if its options name a plugin's extension, of that. */
  public static Blame of(String kind, Provider provider, Options options) {
    if (provider instanceof Extensible open) {
      Provider extension = open.chosenExtension(options).orElse(null);
      if (extension != null && !Catalog.isBuiltIn(extension)) {
        return new Blame(Catalog.noun(open.extensionKind()), extension);
      }
    }
    return new Blame(kind, provider);
  }

  /** Returns the result of some work, or throws an exception whose message is fit for the user. */
  public <T, E extends Exception> T call(Task<T, E> work) throws E {
    try (PluginContext context = PluginContext.of(provider)) {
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
