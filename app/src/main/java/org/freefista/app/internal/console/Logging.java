package org.freefista.app.internal.console;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.AppenderBase;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * Logback, set up in code when the first logger is asked for. A configuration file or a service
 * entry in this jar would take over the logging of a host, and would slow every start.
 */
public final class Logging implements SLF4JServiceProvider {
  private static volatile @Nullable Destination destination;
  private static volatile @Nullable Logger root;

  private final LoggerContext context = new LoggerContext();
  private final MDCAdapter diagnostics = new LogbackMDCAdapter();
  private final IMarkerFactory markers = new BasicMarkerFactory();

  private record Destination(Console console, boolean verbose, Set<String> warned) {}

  /** Sends warnings, and if verbose everything, to a console. */
  public static void sendTo(Console console, boolean verbose) {
    System.setProperty("slf4j.provider", Logging.class.getName());
    System.setProperty("slf4j.internal.verbosity", "WARN");
    destination =
        new Destination(console, verbose, Collections.synchronizedSet(new LinkedHashSet<>()));
    applyLevel();
  }

  /** Returns the warnings of this command so far, in their order. */
  public static List<String> warnings() {
    Destination to = destination;
    return to == null ? List.of() : List.copyOf(to.warned);
  }

  /**
   * Does some work whose messages would only mislead, such as a run that is cut short on purpose.
   */
  public static void silently(Runnable work) {
    Destination usual = destination;
    destination = null;
    try {
      work.run();
    } finally {
      destination = usual;
      applyLevel();
    }
  }

  private static void applyLevel() {
    Destination to = destination;
    Logger logger = root;
    if (logger != null) {
      logger.setLevel(to != null && to.verbose ? Level.DEBUG : Level.WARN);
    }
  }

  @Override
  public void initialize() {
    ConsoleAppender appender = new ConsoleAppender();
    appender.setContext(context);
    appender.start();
    context.setMDCAdapter(diagnostics);
    Logger logger = context.getLogger(Logger.ROOT_LOGGER_NAME);
    logger.addAppender(appender);
    root = logger;
    applyLevel();
  }

  @Override
  public ILoggerFactory getLoggerFactory() {
    return context;
  }

  @Override
  public IMarkerFactory getMarkerFactory() {
    return markers;
  }

  @Override
  public MDCAdapter getMDCAdapter() {
    return diagnostics;
  }

  @Override
  public String getRequestedApiVersion() {
    return "2.0.99";
  }

  /** Says each warning once, however often a job is repeated. Its base class does the locking. */
  private static final class ConsoleAppender extends AppenderBase<ILoggingEvent> {
    @Override
    protected void append(ILoggingEvent event) {
      Destination to = destination;
      boolean warning = event.getLevel().isGreaterOrEqual(Level.WARN);
      if (to == null || (warning && !to.warned.add(event.getFormattedMessage()))) {
        return;
      }
      String level = warning ? "warning" : event.getLevel().toString().toLowerCase(Locale.ROOT);
      to.console.note(level + ": " + event.getFormattedMessage());
      if (to.verbose && event.getThrowableProxy() != null) {
        to.console.note(ThrowableProxyUtil.asString(event.getThrowableProxy()));
      }
    }
  }
}
