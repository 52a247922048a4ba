package org.freefista.core.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns A d of some directions. Those of axes are selected in one call, if A allows. */
final class DirectionColumns {
  private final LinearProblem problem;
  private final int[] features;
  private final @Nullable Matrix selected;

  DirectionColumns(LinearProblem problem, List<Direction> directions) {
    this.problem = problem;
    BitSet wanted = new BitSet();
    for (Direction direction : directions) {
      if (direction.among() == null) {
        wanted.set(direction.index() % problem.design().columns());
      }
    }
    features = wanted.stream().toArray();
    selected =
        features.length > 0 && problem.design() instanceof ColumnOperator operator
            ? operator.select(features)
            : null;
  }

  double[] of(Direction direction) {
    double[] column = new double[problem.operator().rows()];
    if (selected == null || direction.among() != null) {
      problem.operator().apply(direction.vector(problem.operator().columns()), column);
      return column;
    }
    int width = problem.design().columns();
    int place = Arrays.binarySearch(features, direction.index() % width);
    double[] part = new double[selected.rows()];
    selected.apply(Direction.axis(place).vector(features.length), part);
    System.arraycopy(part, 0, column, direction.index() / width * part.length, part.length);
    return column;
  }
}
