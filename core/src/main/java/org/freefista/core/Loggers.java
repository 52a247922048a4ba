package org.freefista.core;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * Loggers that are silent in a host with no logging back end. Asked for a logger there, SLF4J
 * itself would write three lines to the host's console.
 */
public final class Loggers {
  private static final boolean HAS_BACK_END = hasBackEnd();

  private Loggers() {}

  /** Returns the SLF4J logger of a class, or one that discards everything. */
  public static Logger of(Class<?> owner) {
    return HAS_BACK_END ? LoggerFactory.getLogger(owner) : NOPLogger.NOP_LOGGER;
  }

  private static boolean hasBackEnd() {
    try {
      return System.getProperty("slf4j.provider") != null
          || ServiceLoader.load(SLF4JServiceProvider.class, LoggerFactory.class.getClassLoader())
              .iterator()
              .hasNext();
    } catch (LinkageError | ServiceConfigurationError unusual) {
      // The host has SLF4J 1, or a broken back end. Either is for SLF4J to deal with.
      return true;
    }
  }
}
