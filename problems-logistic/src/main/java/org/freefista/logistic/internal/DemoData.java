package org.freefista.logistic.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.freefista.core.job.OutputFile;

/**
 * Generated patients, whose outcome depends on five numbers and on smoking, and not on the rest.
 */
final class DemoData {
  private static final List<Measure> MEASURES =
      List.of(
          new Measure("age", 55, 12, 1.1),
          new Measure("blood pressure", 130, 15, 0.7),
          new Measure("cholesterol", 5.2, 0.9, 0.5),
          new Measure("glucose", 5.8, 1.0, 0.9),
          new Measure("exercise", 6, 1.5, -0.8),
          new Measure("height", 170, 9, 0),
          new Measure("pulse", 72, 10, 0),
          new Measure("sleep", 7, 1, 0));
  private static final int MARKERS = 20;
  private static final List<String> SMOKING = List.of("never", "former", "current");
  private static final double[] SMOKING_EFFECT = {-1.4, -0.8, 0.5};

  private DemoData() {}

  /** A normal variable, and the change in the log odds for one standard deviation of it. */
  private record Measure(String name, double mean, double deviation, double effect) {}

  static void write(Path file, int rows, long seed) {
    List<Measure> measures = new ArrayList<>(MEASURES);
    for (int marker = 1; marker <= MARKERS; marker++) {
      measures.add(new Measure("marker " + marker, 10, 2, 0));
    }
    StringBuilder text = new StringBuilder();
    measures.forEach(measure -> text.append(measure.name()).append(','));
    text.append("smoking,outcome\n");
    Random random = new Random(seed);
    for (int row = 0; row < rows; row++) {
      int smoking = random.nextInt(SMOKING.size());
      double logOdds = SMOKING_EFFECT[smoking];
      for (Measure measure : measures) {
        double score = random.nextGaussian();
        logOdds += measure.effect() * score;
        text.append(Math.round(10 * (measure.mean() + measure.deviation() * score)) / 10.0)
            .append(',');
      }
      boolean ill = random.nextDouble() < 1 / (1 + Math.exp(-logOdds));
      text.append(SMOKING.get(smoking)).append(ill ? ",ill\n" : ",healthy\n");
    }
    OutputFile.write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
  }
}
