package org.freefista.logistic.internal;

import java.util.List;
import org.freefista.core.job.Totals;
import org.freefista.logistic.LogisticFit;

/** The totals of work that yields one model from many solves. */
public final class PathTotals {
  private PathTotals() {}

  /** Returns one fit's objective and gap, with the worst status and the summed work of all. */
  public static Totals of(LogisticFit chosen, List<LogisticFit> all) {
    Totals sum = Totals.NONE;
    for (LogisticFit fit : all) {
      sum = sum.plus(fit.totals());
    }
    Totals own = chosen.totals();
    String message = sum.status() == own.status() ? own.message() : sum.message();
    return new Totals(sum.status(), message, own.objective(), own.gap(), sum.work());
  }
}
