package org.freefista.benchmarks;

import de.bwaldvogel.liblinear.Feature;
import de.bwaldvogel.liblinear.FeatureNode;
import de.bwaldvogel.liblinear.Linear;
import de.bwaldvogel.liblinear.Model;
import de.bwaldvogel.liblinear.Parameter;
import de.bwaldvogel.liblinear.Problem;
import de.bwaldvogel.liblinear.SolverType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The peer liblinear-java, with a bias that is not penalised. */
final class Liblinear {
  private Liblinear() {}

  /** Times a fit until F is at most the target. */
  static Timing fit(Dataset data, double l1, double target) {
    Linear.disableDebugOutput();
    Problem problem = parsed(data);
    return Timing.atBestTolerance(
        tolerance -> {
          Parameter parameter = new Parameter(SolverType.L1R_LR, 1 / (l1 * data.rows()), tolerance);
          parameter.setRegularizeBias(false);
          parameter.setRandom(new Random(0));
          return Linear.train(problem, parameter);
        },
        model -> objective(data, model, l1) <= target);
  }

  static void read(Path file) {
    try {
      Problem.readFromFile(file, -1);
    } catch (IOException | de.bwaldvogel.liblinear.InvalidInputDataException failed) {
      throw new IllegalStateException(failed);
    }
  }

  /** Returns what its own reader would: the non-zeros of each row, and then the bias. */
  private static Problem parsed(Dataset data) {
    Problem problem = new Problem();
    problem.l = data.rows();
    problem.n = data.columns() + 1;
    problem.bias = 1;
    problem.y = data.labels();
    problem.x = new Feature[problem.l][];
    for (int i = 0; i < problem.l; i++) {
      Stream<Feature> entries =
          IntStream.range(data.starts()[i], data.starts()[i + 1])
              .filter(entry -> data.value(entry) != 0)
              .mapToObj(entry -> new FeatureNode(data.indices()[entry] + 1, data.value(entry)));
      problem.x[i] =
          Stream.concat(entries, Stream.of(new FeatureNode(problem.n, 1))).toArray(Feature[]::new);
    }
    return problem;
  }

  private static double objective(Dataset data, Model model, double l1) {
    // Its weights speak for the class that it lists first.
    int sign = model.getLabels()[0];
    double[] weights =
        Arrays.stream(model.getFeatureWeights()).map(weight -> sign * weight).toArray();
    return data.objective(weights, weights[data.columns()], l1);
  }
}
