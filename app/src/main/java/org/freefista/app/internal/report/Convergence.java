package org.freefista.app.internal.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.freefista.app.internal.report.Plot.Series;
import org.freefista.app.internal.report.Plot.Style;
import org.freefista.app.internal.run.Curve;
import org.freefista.app.internal.run.Curve.Restart;
import org.freefista.app.internal.run.Curve.Sample;
import org.freefista.app.internal.run.Study;
import org.freefista.core.job.Chart.Axis;

/** The plots of how the methods of a study converged. */
public final class Convergence {
  /** On a linear axis, a curve this many times shorter than another could not be seen. */
  private static final double LINEAR_SPREAD = 25;

  private static final Axis EXCESS = new Axis("F − F̂", true);

  private final List<Method> methods = new ArrayList<>();

  private final boolean ofTypicalSolve;

  /** F̂: the least objective that any method found. */
  private final double least;

  private record Method(String label, int colour, List<Sample> samples, List<Restart> restarts) {
    Series line(ToDoubleFunction<Sample> x, ToDoubleFunction<Sample> y) {
      return series(label, Style.LINE, samples, x, y);
    }

    <T> Series series(
        String name, Style style, List<T> points, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
      return new Series(
          name,
          colour,
          style,
          points.stream().mapToDouble(x).toArray(),
          points.stream().mapToDouble(y).toArray());
    }
  }

  public Convergence(Study study) {
    ofTypicalSolve = study.ofTypicalSolve();
    for (Map.Entry<String, Curve> entry : study.curves().entrySet()) {
      Curve curve = entry.getValue();
      if (!curve.samples().isEmpty()) {
        methods.add(new Method(entry.getKey(), methods.size(), curve.samples(), curve.restarts()));
      }
    }
    least =
        methods.stream()
            .flatMap(method -> method.samples.stream())
            .mapToDouble(Sample::objective)
            .filter(Double::isFinite)
            .min()
            .orElse(0);
  }

  /** Returns an SVG image of F − F̂ against iterations and against time. */
  public String svg() {
    return Svg.image(List.of(byIteration(), byTime()));
  }

  /** Returns the plots of the objective, unless too few iterations were needed to draw one. */
  List<Plot> progress() {
    return telling(List.of(byIteration(), byTime()));
  }

  /** Returns the plots of what the strategies did, but for those that would be a flat line. */
  List<Plot> steps() {
    return telling(
        List.of(
            plot(
                "Estimates of L, the inverse of the step",
                iterations(),
                new Axis("L", true),
                lines(Sample::iteration, Sample::lipschitz)),
            plot(
                "Trials per iteration",
                iterations(),
                new Axis("trials", false),
                lines(Sample::iteration, Sample::trials)),
            plot(
                "Estimates of μ/L at the restarts",
                iterations(),
                new Axis("κ", true),
                conditionEstimates())));
  }

  /** Returns how to read the plots, or nothing if there are none. */
  String explanation() {
    if (progress().isEmpty()) {
      return "";
    }
    return (ofTypicalSolve
            ? "This job is made of many solves; the curves are of a typical one. "
            : "")
        + "F − F̂ is the objective less the least one found, and dots mark restarts. After the"
        + " first hundred iterations the curves are sampled, and trials averaged, at steps of 1%.";
  }

  private static List<Plot> telling(List<Plot> plots) {
    return plots.stream().filter(plot -> !plot.isFlat()).toList();
  }

  private Plot byIteration() {
    List<Series> series = lines(Sample::iteration, this::excess);
    for (Method method : methods) {
      series.add(
          method.series(
              "",
              Style.DOTS,
              method.restarts,
              Restart::iteration,
              restart -> restart.objective() - least));
    }
    return plot("Convergence by iteration", iterations(), EXCESS, series);
  }

  private Plot byTime() {
    Axis time = new Axis("seconds", isSpread(Sample::seconds));
    return plot("Convergence in time", time, EXCESS, lines(Sample::seconds, this::excess));
  }

  private List<Series> conditionEstimates() {
    List<Series> series = new ArrayList<>();
    ToDoubleFunction<Restart> condition = restart -> restart.condition().orElseThrow();
    for (Method method : methods) {
      List<Restart> known =
          method.restarts.stream().filter(restart -> restart.condition().isPresent()).toList();
      if (!known.isEmpty()) {
        series.add(method.series(method.label, Style.LINE, known, Restart::iteration, condition));
        series.add(method.series("", Style.DOTS, known, Restart::iteration, condition));
      }
    }
    return series;
  }

  private double excess(Sample sample) {
    return sample.objective() - least;
  }

  private List<Series> lines(ToDoubleFunction<Sample> x, ToDoubleFunction<Sample> y) {
    List<Series> lines = new ArrayList<>();
    methods.forEach(method -> lines.add(method.line(x, y)));
    return lines;
  }

  private Axis iterations() {
    return new Axis("iteration", isSpread(Sample::iteration));
  }

  private boolean isSpread(ToDoubleFunction<Sample> position) {
    DoubleSummaryStatistics ends =
        methods.stream()
            .map(method -> method.samples.get(method.samples.size() - 1))
            .mapToDouble(position)
            .summaryStatistics();
    return ends.getMax() > LINEAR_SPREAD * ends.getMin();
  }

  private static Plot plot(String title, Axis x, Axis y, List<Series> series) {
    return new Plot(title, x, y, series, Map.of());
  }
}
