package org.freefista.core.check;

import java.util.OptionalDouble;
import org.freefista.core.Problem;

/** A problem that is only ever handed copies, so that a fault in one method misleads no check. */
record Subject(Problem problem) {
  int dimension() {
    return problem.dimension();
  }

  double smoothValue(double[] x) {
    return problem.smoothValue(x.clone());
  }

  double penaltyValue(double[] x) {
    return problem.penaltyValue(x.clone());
  }

  double objective(double[] x) {
    return smoothValue(x) + penaltyValue(x);
  }

  double[] gradient(double[] x) {
    double[] out = new double[x.length];
    problem.gradient(x.clone(), out);
    return out;
  }

  double[] prox(double[] v, double step) {
    double[] out = new double[v.length];
    problem.prox(v.clone(), step, out);
    return out;
  }

  OptionalDouble divergence(double[] x, double[] y) {
    return problem.divergence(x.clone(), y.clone());
  }

  OptionalDouble gap(double[] x) {
    return problem.gap(x.clone());
  }
}
