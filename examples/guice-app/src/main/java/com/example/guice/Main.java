package com.example.guice;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.name.Names;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import org.freefista.app.FreeFistaModule;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Workers;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.freefista.core.penalty.Penalties;
import org.freefista.core.spi.RestartRuleProvider;

/** Solves four problems at once with one injected solver, and cancels the last. */
public final class Main {
  private static final int THREADS = 4;

  private final Solver solver;
  private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);

  @Inject
  Main(Solver solver) {
    this.solver = solver;
  }

  /** Prints one line for each solve. */
  public static void main(String[] args) {
    // Otherwise Guice 7 uses sun.misc.Unsafe, and Java 24 and later warn about it.
    System.setProperty("guice_custom_class_loading", "CHILD");
    Guice.createInjector(new Wiring()).getInstance(Main.class).run();
  }

  private static final class Wiring extends AbstractModule {
    @Override
    protected void configure() {
      install(new FreeFistaModule().withMethod("free-fista"));
      bind(RestartRuleProvider.class).to(PeriodicRestart.class);
      bindConstant().annotatedWith(Names.named("period")).to(10);
    }
  }

  private void run() {
    try {
      List<CompletableFuture<String>> solves =
          List.of(start(1, 9999), start(2, 9999), start(3, 9999), start(4, 3));
      solves.forEach(solve -> System.out.println(solve.join()));
    } finally {
      pool.shutdown();
    }
  }

  private CompletableFuture<String> start(double weight, long patience) {
    AtomicLong seen = new AtomicLong();
    SolveSettings settings =
        SolveSettings.defaults()
            .withTolerance(1e-10)
            .withWorkers(Workers.of(pool, THREADS))
            .withListener(event -> seen.set(event.iteration()))
            .withCancellation(() -> seen.get() >= patience);
    return CompletableFuture.supplyAsync(() -> solver.solve(lasso(weight), settings), pool)
        .thenApply(result -> describe(result, seen.get()));
  }

  /** Returns ½ (x − 5)² + ½ (10 y − 20)² + w (|x| + |y|), whose minimum is 7 w − 0.505 w². */
  private static Problem lasso(double weight) {
    Matrix matrix = Matrix.denseRows(new double[][] {{1, 0}, {0, 10}});
    return LinearProblem.of(Losses.squared(new double[] {5, 20}), matrix, Penalties.l1(weight));
  }

  private static String describe(Result result, long iterations) {
    return "%s %s after %s iterations with %s restarts (%s)"
        .formatted(
            result.status().label(),
            result.objective(),
            iterations,
            result.work().restarts(),
            result.settings().get("restart"));
  }
}
