package org.freefista.core.check;

import static org.freefista.core.check.Checklist.require;
import static org.freefista.core.check.Vectors.along;
import static org.freefista.core.check.Vectors.norm;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Where a problem is examined: points inside its domain and at its own scale.
 *
 * @param samples the start, a point some way down from it, and random points around that one
 * @param radius a distance over which f changes noticeably
 * @param step the order of magnitude of 1/L
 */
record Survey(Subject subject, List<Sample> samples, double radius, double step) {
  private static final int ITERATIONS = 8;
  private static final int RANDOM_POINTS = 2;

  /** Returns the problem's start, moved into the domain of h if it lies outside. */
  static double[] feasibleStart(Subject subject) {
    double[] start = subject.problem().start().clone();
    int dimension = subject.dimension();
    require(start.length == dimension, "start() has %d entries, not %d.", start.length, dimension);
    if (!Double.isFinite(subject.penaltyValue(start))) {
      start = subject.prox(start, 1e-12);
    }
    double penalty = subject.penaltyValue(start);
    require(Double.isFinite(penalty), "h is %s at the prox of the start.", penalty);
    double value = subject.smoothValue(start);
    require(Double.isFinite(value), "f is %s at the start; override start().", value);
    require(Vectors.isFinite(subject.gradient(start)), "The gradient at the start is not finite.");
    return start;
  }

  static Survey of(Subject subject, SplittableRandom random) {
    double[] start = feasibleStart(subject);
    Descent descent = new Descent(subject, start);
    double step = descent.step();
    int iterations = 0;
    while (iterations < ITERATIONS && descent.advance()) {
      iterations++;
    }
    double[] lower = descent.point();
    // A start that is already optimal goes nowhere, so the scale must come from elsewhere.
    double radius = norm(Vectors.minus(lower, start));
    if (!(radius > 1e-6 * norm(start))) {
      radius = norm(start) > 0 ? 0.1 * norm(start) : step * norm(subject.gradient(start));
    }
    List<Sample> samples = new ArrayList<>();
    Survey survey = new Survey(subject, samples, radius > 0 ? radius : 1, step);
    samples.add(Sample.at(subject, start, survey.radius, random));
    samples.add(Sample.at(subject, lower, survey.radius, random));
    for (int k = 0; k < RANDOM_POINTS; k++) {
      double[] x = survey.toward(lower, Vectors.direction(start.length, random), survey.radius);
      samples.add(Sample.at(subject, x, survey.radius, random));
    }
    return survey;
  }

  /** Returns a point where F is finite, at most about {@code distance} from x along a direction. */
  double[] toward(double[] x, double[] direction, double distance) {
    for (double t = distance; t > 1e-9 * distance; t /= 4) {
      double[] z = along(x, t, direction);
      if (!Double.isFinite(subject.penaltyValue(z))) {
        z = subject.prox(z, 1e-12 * step);
      }
      if (Double.isFinite(subject.objective(z))) {
        return z;
      }
    }
    return x;
  }

  Sample first() {
    return samples.get(0);
  }

  Sample last() {
    return samples.get(samples.size() - 1);
  }

  /** Returns a bound on the rounding error in f anywhere among the samples. */
  double noise() {
    return samples.stream().mapToDouble(Sample::noise).max().orElse(0);
  }
}
