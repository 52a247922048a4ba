package org.freefista.core.spi;

import org.freefista.core.Backtracker;
import org.freefista.core.option.Options;

/** Adds a choice to {@code --backtracker}. */
public interface BacktrackerProvider extends Provider {
  /** Makes a backtracker for one solve. */
  Backtracker create(Options options, StrategyContext context);
}
