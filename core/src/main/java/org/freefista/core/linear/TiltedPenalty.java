package org.freefista.core.linear;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.freefista.core.Penalty;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.kernel.internal.Scratch;

/** A penalty plus ⟨c, x⟩, whose conjugate is h*(v − c). */
final class TiltedPenalty implements Penalty {
  private static final Kernels KERNELS = Kernels.best();

  /** How far out along −c the edge of the conjugate's domain is looked for. */
  private static final double FAR = 1024;

  private final Penalty penalty;
  private final double[] c;
  private final Scratch<double[]> scratch;

  TiltedPenalty(Penalty penalty, double[] c) {
    this.penalty = penalty;
    this.c = c;
    scratch = new Scratch<>(() -> new double[c.length]);
  }

  @Override
  public double value(double[] x) {
    return penalty.value(x) + KERNELS.dot(c, x);
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    double[] moved = scratch.take();
    KERNELS.addScaled(v, -step, c, moved);
    penalty.prox(moved, step, out);
    scratch.giveBack(moved);
  }

  /** The conjugate is finite around zero if that of h is finite around −c. */
  @Override
  public Optional<Conjugate> conjugate() {
    Conjugate plain = penalty.conjugate().orElse(null);
    if (plain == null || !plain.flatDirections(c.length).isEmpty()) {
      return Optional.empty();
    }
    double[] far = Arrays.stream(c).map(entry -> -FAR * entry).toArray();
    double room = 1 - 1 / (FAR * plain.feasibleScale(far));
    return room > 0 ? Optional.of(new Shifted(plain, room)) : Optional.empty();
  }

  private final class Shifted implements Conjugate {
    private final Conjugate plain;

    /** The fraction of the way from zero to the domain's edge that −c leaves. */
    private final double room;

    Shifted(Conjugate plain, double room) {
      this.plain = plain;
      this.room = room;
    }

    /** The domain's gauge is convex, so from −c to v − c it stays below the chord. */
    @Override
    public double feasibleScale(double[] v) {
      double excess = 1 / at(v, 1, plain::feasibleScale) - 1;
      return room / (room + excess);
    }

    @Override
    public double value(double[] v, double scale) {
      return at(v, scale, shifted -> plain.value(shifted, 1));
    }

    private double at(double[] v, double scale, ToDoubleFunction<double[]> function) {
      double[] shifted = scratch.take();
      for (int j = 0; j < v.length; j++) {
        shifted[j] = scale * v[j] - c[j];
      }
      double result = function.applyAsDouble(shifted);
      scratch.giveBack(shifted);
      return result;
    }
  }
}
