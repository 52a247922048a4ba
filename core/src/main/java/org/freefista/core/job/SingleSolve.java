package org.freefista.core.job;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.freefista.core.Problem;
import org.freefista.core.Result;

/** A job whose problem and figures are lambdas. */
record SingleSolve(Supplier<Problem> builder, Function<Result, List<Figure>> describer)
    implements Job {
  @Override
  public Problem problem() {
    return builder.get();
  }

  @Override
  public Outcome outcome(Result result) {
    return new Outcome() {
      @Override
      public Totals totals() {
        return Totals.of(result);
      }

      @Override
      public List<Figure> figures() {
        return describer.apply(result);
      }
    };
  }
}
