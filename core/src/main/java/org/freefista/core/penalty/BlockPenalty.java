package org.freefista.core.penalty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Penalty;
import org.freefista.core.kernel.internal.Scratch;
import org.freefista.core.kernel.internal.Slices;
import org.freefista.core.penalty.internal.Blocks;

/** One penalty for each of the consecutive blocks of x. */
final class BlockPenalty implements Penalty, Blocks {
  private final int[] sizes;
  private final List<Penalty> parts;
  private final int dimension;
  private final Scratch<Slices.Pair> scratch;

  private BlockPenalty(int[] sizes, List<Penalty> parts) {
    this.sizes = sizes;
    this.parts = parts;
    dimension = Arrays.stream(sizes).reduce(0, Math::addExact);
    scratch = Slices.Pair.scratch(sizes);
  }

  static Penalty of(int[] sizes, List<Penalty> parts) {
    if (sizes.length != parts.size()) {
      throw new InvalidInputException(
          "There are " + sizes.length + " blocks, but " + parts.size() + " penalties.");
    }
    for (int k = 0; k < sizes.length; k++) {
      if (sizes[k] < 1) {
        throw new InvalidInputException("Block " + k + " cannot have the size " + sizes[k] + ".");
      }
      try {
        parts.get(k).value(new double[sizes[k]]);
      } catch (InvalidInputException misfit) {
        throw new InvalidInputException(
            "The penalty of block " + k + " does not fit its size. " + misfit.getMessage(), misfit);
      }
    }
    return parts.stream().allMatch(SeparablePenalty.class::isInstance)
        ? SeparablePenalty.joined(sizes, parts.stream().map(SeparablePenalty.class::cast).toList())
        : new BlockPenalty(sizes.clone(), parts);
  }

  @Override
  public int[] sizes() {
    return sizes;
  }

  @Override
  public List<Penalty> parts() {
    return parts;
  }

  @Override
  public double value(double[] x) {
    Slices.Pair space = split(x);
    double sum = 0;
    for (int k = 0; k < sizes.length; k++) {
      sum += parts.get(k).value(space.first().get(k));
    }
    scratch.giveBack(space);
    return sum;
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    Slices.Pair space = split(v);
    for (int k = 0; k < sizes.length; k++) {
      parts.get(k).prox(space.first().get(k), step, space.second().get(k));
    }
    space.second().join(out);
    scratch.giveBack(space);
  }

  @Override
  public Optional<Conjugate> conjugate() {
    List<Conjugate> each = parts.stream().flatMap(part -> part.conjugate().stream()).toList();
    return each.size() == parts.size() ? Optional.of(new Sum(each)) : Optional.empty();
  }

  private Slices.Pair split(double[] x) {
    Require.length(dimension, x.length);
    Slices.Pair space = scratch.take();
    space.first().split(x);
    return space;
  }

  /** The conjugate, a sum over the blocks. */
  private final class Sum implements Conjugate {
    private final List<Conjugate> each;

    Sum(List<Conjugate> each) {
      this.each = each;
    }

    @Override
    public double feasibleScale(double[] v) {
      return feasibleScale(v, new double[v.length]);
    }

    @Override
    public double feasibleScale(double[] v, double[] x) {
      Slices.Pair space = split(v);
      space.second().split(x);
      double scale = 1;
      for (int k = 0; k < sizes.length; k++) {
        double own = each.get(k).feasibleScale(space.first().get(k), space.second().get(k));
        scale = Math.min(scale, own);
      }
      scratch.giveBack(space);
      return scale;
    }

    @Override
    public double value(double[] v, double scale) {
      Slices.Pair space = split(v);
      double sum = 0;
      for (int k = 0; k < sizes.length; k++) {
        sum += each.get(k).value(space.first().get(k), scale);
      }
      scratch.giveBack(space);
      return sum;
    }

    @Override
    public List<double[]> flatDirections(int length) {
      List<Flat> all = new ArrayList<>();
      for (int k = 0, start = 0; k < sizes.length; start += sizes[k++]) {
        List<double[]> own = each.get(k).flatDirections(sizes[k]);
        for (int index = 0; index < own.size(); index++) {
          all.add(new Flat(start, own, index));
        }
      }
      return new OnDemand(all.size(), index -> all.get(index).within(length));
    }
  }

  /** One of the flat directions of the block that begins at {@code start}. */
  private record Flat(int start, List<double[]> among, int index) {
    double[] within(int length) {
      double[] own = among.get(index);
      double[] whole = new double[length];
      System.arraycopy(own, 0, whole, start, own.length);
      return whole;
    }
  }
}
