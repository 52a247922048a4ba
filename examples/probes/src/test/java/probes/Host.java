package probes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Workers;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.freefista.core.penalty.Penalties;
import org.freefista.core.spi.Catalog;
import org.freefista.solvers.FreeFista;
import org.slf4j.spi.SLF4JServiceProvider;

/** A host that uses plugins and parallel products, and looks for what they leave behind. */
public final class Host {
  private Host() {}

  /**
   * Takes the example's strategy jar and a faulty jar; prints the kind of kernels if all is well.
   */
  public static void main(String[] args) {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    List<Path> folders = Arrays.stream(args).map(Path::of).toList();
    try (Catalog catalog = Catalog.discover().withPlugins(folders)) {
      Solver solver = FreeFista.builder().catalog(catalog).restartRule("slowdown").build();
      List<Runnable> lent = new ArrayList<>();
      Executor neverRuns = lent::add;
      Result own =
          solver.solve(large(), SolveSettings.defaults().withWorkers(Workers.of(neverRuns, 4)));
      require(own.converged(), own.message());
      require(!lent.isEmpty(), "The host's executor was not used.");
      require(newThreads(before).isEmpty(), "Threads beside the host's: " + newThreads(before));

      Result shared = solver.solve(large());
      require(Math.abs(shared.objective() / own.objective() - 1) < 2e-6, "The answers differ.");
      require(catalog.warnings().size() == 1, "Expected one warning: " + catalog.warnings());
    }
    for (Thread thread : newThreads(before)) {
      require(
          thread instanceof ForkJoinWorkerThread worker
              && worker.getPool() == ForkJoinPool.commonPool(),
          "A thread is left over: " + thread);
    }
    require(
        ServiceLoader.load(SLF4JServiceProvider.class).findFirst().isEmpty(), "A back end came.");
    System.out.println(Kernels.best().isVector() ? "vector" : "scalar");
  }

  private static Problem large() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] columns = new double[2000][];
    Arrays.setAll(columns, j -> random.doubles(1000, -1, 1).toArray());
    return LinearProblem.of(
        Losses.squared(columns[7]), Matrix.denseColumns(columns), Penalties.l1(100));
  }

  private static Set<Thread> newThreads(Set<Thread> before) {
    Set<Thread> threads = new HashSet<>(Thread.getAllStackTraces().keySet());
    threads.removeAll(before);
    return threads;
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new AssertionError(fault);
    }
  }
}
