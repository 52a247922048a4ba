package org.freefista.solvers.internal.loop;

import java.util.Optional;
import org.freefista.core.Iteration;

/** The latest iteration as strategies see it. What costs anything is computed when they ask. */
final class Accepted implements Iteration {
  private final Iterate iterate;
  private final SecantMemory memory = new SecantMemory();
  private Optional<Secant> secant = Optional.empty();
  private long secantIndex;

  long index;
  long sinceRestart;
  int trials;
  double step;

  Accepted(Iterate iterate) {
    this.iterate = iterate;
  }

  @Override
  public long index() {
    return index;
  }

  @Override
  public long sinceRestart() {
    return sinceRestart;
  }

  @Override
  public double lipschitz() {
    return 1 / step;
  }

  @Override
  public int trials() {
    return trials;
  }

  @Override
  public double objective() {
    try {
      return iterate.objective();
    } catch (RuntimeException thrown) {
      throw new ProblemFailure(thrown);
    }
  }

  @Override
  public double previousObjective() {
    try {
      return index == 0 ? iterate.objective() : iterate.previousObjective();
    } catch (RuntimeException thrown) {
      throw new ProblemFailure(thrown);
    }
  }

  @Override
  public double uphill() {
    return index == 0 ? 0 : iterate.uphill();
  }

  @Override
  public double moveLength() {
    return index == 0 ? 0 : iterate.moveLength();
  }

  @Override
  public double gradientMapping() {
    return index == 0 ? 0 : iterate.gradientMapping();
  }

  @Override
  public Optional<Secant> secant() {
    if (secantIndex != index) {
      secantIndex = index;
      try {
        secant = iterate.secant(memory);
      } catch (RuntimeException thrown) {
        throw new ProblemFailure(thrown);
      }
    }
    return secant;
  }
}
