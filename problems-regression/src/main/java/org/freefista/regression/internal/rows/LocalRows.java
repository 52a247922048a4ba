package org.freefista.regression.internal.rows;

import java.io.Serializable;
import java.util.List;
import org.freefista.core.linear.LinearProblem;

/** All rows as one block in this JVM. */
public record LocalRows(Block block) implements Backend {
  /** Sessions may always take this much together, if the heap is eight times as large. */
  private static final long SPARE_BYTES = 128L << 20;

  @Override
  public long rows() {
    return block.rows();
  }

  @Override
  public int features() {
    return block.matrix().columns();
  }

  @Override
  public Backend map(Task<Block> change) {
    return new LocalRows(change.apply(block));
  }

  @Override
  public Backend dealt(Dealer dealer) {
    return new LocalRows(
        block.withFolds(dealer.deal(block.targets(), block.weights(), block.groups())));
  }

  @Override
  public double[] sum(int length, Task<double[]> task) {
    return task.apply(block);
  }

  @Override
  public <T extends Serializable> List<T> collect(Task<T> task) {
    return List.of(task.apply(block));
  }

  @Override
  public Session open(Formulation formulation) {
    LinearProblem base = formulation.base(formulation.loss(block), block.matrix());
    return (solver, l1, settings) -> solver.solve(formulation.at(base, l1), settings);
  }

  @Override
  public int capacity(long bytes) {
    boolean dense = block.matrix().isDense();
    long matrix = block.matrix().entries() * (dense ? Double.BYTES : Double.BYTES + Integer.BYTES);
    // Dense columns are shared unless they have gaps. Sparse ones are copied into working sets.
    long copies =
        dense
            ? (long) Double.BYTES * block.rows() * block.gaps().size()
            : matrix * (block.gaps().isEmpty() ? 1 : 2);
    long budget = Math.max(matrix / 2, Math.min(SPARE_BYTES, Runtime.getRuntime().maxMemory() / 8));
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, budget / (bytes + copies)));
  }

  @Override
  public boolean isConcurrent() {
    return true;
  }
}
