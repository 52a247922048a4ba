package org.freefista.core.linear;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.freefista.core.kernel.internal.Scratch;
import org.freefista.core.kernel.internal.Slices;

/** A sum of losses, each of its own stretch of the predictions. */
final class SumLoss implements Loss {
  private final List<Loss> parts;
  private final int size;
  private final Scratch<Slices.Pair> scratch;

  SumLoss(List<Loss> parts) {
    this.parts = parts;
    int[] sizes = parts.stream().mapToInt(Loss::size).toArray();
    size = Arrays.stream(sizes).reduce(0, Math::addExact);
    scratch = Slices.Pair.scratch(sizes);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double value(double[] u) {
    return sum(u, u, (loss, piece, unused) -> loss.value(piece));
  }

  @Override
  public double divergence(double[] u, double[] change) {
    return sum(u, change, Loss::divergence);
  }

  @Override
  public double conjugate(double[] slopes) {
    return sum(slopes, slopes, (loss, piece, unused) -> loss.conjugate(piece));
  }

  @Override
  public void slope(double[] u, double[] out) {
    Slices.Pair space = scratch.take();
    space.first().split(u);
    for (int k = 0; k < parts.size(); k++) {
      parts.get(k).slope(space.first().get(k), space.second().get(k));
    }
    space.second().join(out);
    scratch.giveBack(space);
  }

  /** The sum has no rows of several outputs, so of a part that has, it gives the diagonal. */
  @Override
  public void curvature(double[] u, double[] out) {
    Slices.Pair space = scratch.take();
    space.first().split(u);
    for (int k = 0; k < parts.size(); k++) {
      double[] coupling = space.second().get(k);
      if (!parts.get(k).coupling(space.first().get(k), coupling)) {
        Arrays.fill(coupling, 0);
      }
    }
    space.second().join(out);
    for (int k = 0, start = 0; k < parts.size(); start += parts.get(k++).size()) {
      double[] curvature = space.second().get(k);
      parts.get(k).curvature(space.first().get(k), curvature);
      for (int i = 0; i < curvature.length; i++) {
        out[start + i] = Math.max(curvature[i] - out[start + i] * out[start + i], 0);
      }
    }
    scratch.giveBack(space);
  }

  @Override
  public boolean isQuadratic() {
    return parts.stream().allMatch(Loss::isQuadratic);
  }

  @Override
  public OptionalDouble curvatureBound() {
    double largest = 0;
    for (Loss part : parts) {
      largest = Math.max(largest, part.curvatureBound().orElse(Double.POSITIVE_INFINITY));
    }
    return Double.isFinite(largest) ? OptionalDouble.of(largest) : OptionalDouble.empty();
  }

  private double sum(double[] first, double[] second, Value value) {
    Slices.Pair space = scratch.take();
    space.first().split(first);
    space.second().split(second);
    double sum = 0;
    for (int k = 0; k < parts.size(); k++) {
      sum += value.of(parts.get(k), space.first().get(k), space.second().get(k));
    }
    scratch.giveBack(space);
    return sum;
  }

  private interface Value {
    double of(Loss loss, double[] first, double[] second);
  }
}
