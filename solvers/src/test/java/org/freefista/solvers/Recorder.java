package org.freefista.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.freefista.core.Listener;
import org.freefista.core.Problem;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;

/** Keeps what a listener sees. */
final class Recorder implements Listener {
  final List<Row> rows = new ArrayList<>();

  /** One iteration. */
  record Row(
      long iteration,
      double objective,
      double lipschitz,
      int trials,
      boolean restart,
      OptionalDouble kappa) {}

  static Recorder of(Solver solver, Problem problem, SolveSettings settings) {
    Recorder recorder = new Recorder();
    solver.solve(problem, settings.withListener(recorder));
    return recorder;
  }

  @Override
  public void onIteration(Event event) {
    rows.add(
        new Row(
            event.iteration(),
            event.objective(),
            event.lipschitz(),
            event.trials(),
            event.restart(),
            event.conditionEstimate()));
  }

  List<Long> blockLengths() {
    List<Long> lengths = new ArrayList<>();
    long begun = 0;
    for (Row row : rows) {
      if (row.restart) {
        lengths.add(row.iteration - begun);
        begun = row.iteration;
      }
    }
    return lengths;
  }
}
