package org.freefista.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.freefista.benchmarks.Case.Kind;
import org.freefista.core.Status;
import org.freefista.core.Workers;
import org.freefista.regression.fit.Fit;
import org.freefista.tables.Table;
import org.freefista.tables.TableReader;
import org.freefista.tables.schema.Role;

/** Single fits and 100-point paths of every family on public data, beside glmnet. */
final class Families {
  private final Bench bench;

  private Families(Bench bench) {
    this.bench = bench;
  }

  static void printFits(Bench bench) throws IOException {
    if (bench.hasMaterial()) {
      Families data = new Families(bench);
      data.table(
          1,
          List.of(
              data.housing(),
              data.meats(),
              data.raw("arcene", "arcene.csv.gz", Kind.GAUSSIAN),
              data.raw("basehock", "basehock.svm.gz", Kind.GAUSSIAN),
              data.raw("dorothea", "dorothea-train.svm.gz", Kind.GAUSSIAN),
              data.bikeHours(),
              data.insurance(),
              data.classes("digits", "digit", Kind.MULTINOMIAL),
              data.classes("digits", "digit", Kind.GROUPED),
              data.classes("khan", "tumour", Kind.MULTINOMIAL)));
    }
  }

  static void printPaths(Bench bench) throws IOException {
    if (bench.hasMaterial()) {
      Families data = new Families(bench);
      data.table(
          100,
          List.of(
              data.housing(),
              data.raw("dorothea", "dorothea-train.svm.gz", Kind.GAUSSIAN),
              data.raw("a9a", "a9a.svm.gz", Kind.BINOMIAL),
              data.bikeHours(),
              data.classes("digits", "digit", Kind.MULTINOMIAL)));
    }
  }

  private void table(int points, List<Case> cases) throws IOException {
    Markdown.header(
        "Data", "Size", "Share of l1_max", "1 thread", "All threads", "glmnet", "Over glmnet");
    List<List<Timing>> rows = new ArrayList<>();
    for (Case task : cases) {
      List<Timing> times = times(task, points);
      rows.add(times);
      String size = String.format("%,d × %,d", task.data().rows(), task.data().columns());
      row(task.name(), size, Timing.rounded(task.fraction()), times);
    }
    row(
        "Geometric mean",
        "",
        "",
        IntStream.range(0, 3)
            .mapToObj(k -> LogisticFits.geometricMean(rows.stream().map(r -> r.get(k)).toList()))
            .toList());
  }

  private static void row(String name, String size, String fraction, List<Timing> times) {
    Markdown.row(
        name,
        size,
        fraction,
        times.get(0),
        times.get(1),
        times.get(2),
        times.get(2).over(times.get(1)));
  }

  private List<Timing> times(Case task, int points) throws IOException {
    List<Fit> exact = task.fit(points, 1e-9, Workers.current());
    if (!exact.stream().allMatch(fit -> fit.totals().status() == Status.CONVERGED)) {
      throw new IllegalStateException(task.name() + " has no proven optimum.");
    }
    double[] targets =
        exact.stream().mapToDouble(fit -> task.value(fit) * (1 + Timing.ACCURACY)).toArray();
    Function<Workers, Timing> ours =
        workers ->
            Timing.atBestTolerance(
                tolerance -> task.fit(points, tolerance, workers),
                fits ->
                    IntStream.range(0, points)
                        .allMatch(k -> task.value(fits.get(k)) <= targets[k]));
    Fit end = exact.get(points - 1);
    return List.of(
        ours.apply(Workers.serial()),
        ours.apply(Workers.current()),
        Glmnet.toTargets(bench, task, end.l1Max(), end.l1(), targets));
  }

  private TableReader reader(String file, String label) {
    return TableReader.of(bench.material("data/" + file)).literal().label(label);
  }

  private static Case standardized(String name, Table table, Kind kind, double fraction) {
    return Case.of(Dataset.of(name, table.matrix(), table.labels()), kind, fraction, true);
  }

  private Case housing() {
    TableReader reader = reader("regression/housing.csv.gz", "median_house_value");
    return standardized("housing", reader.option("missing", "drop").read(), Kind.GAUSSIAN, 1e-3);
  }

  private Case meats() {
    return standardized(
        "meats", reader("regression/meats.csv.gz", "fat").read(), Kind.GAUSSIAN, 1e-4);
  }

  private Case bikeHours() {
    Table table =
        reader("regression/bike-hours.csv.gz", "cnt")
            .ignore("instant", "dteday", "casual", "registered")
            .option("categorical", "season,mnth,hr,weekday,weathersit")
            .read();
    return standardized("bike-hours", table, Kind.POISSON, 1e-3);
  }

  private Case insurance() {
    String file = "regression/insurance.csv";
    Table table = reader(file, "Claims").ignore("Holders").read();
    double[] holders = reader(file, "Holders").read().labels();
    return new Case(
        Dataset.of("insurance", table.matrix(), table.labels()), Kind.POISSON, holders, 0.05, true);
  }

  private Case raw(String name, String file, Kind kind) {
    return Case.of(Dataset.read(bench, name, file), kind, 0.01, false);
  }

  private Case classes(String name, String label, Kind kind) {
    Table table = reader("classification/" + name + ".csv.gz", label).read();
    double[] classes =
        Arrays.stream(table.values(Role.LABEL).orElseThrow().codes()).asDoubleStream().toArray();
    return Case.of(Dataset.of(name, table.matrix(), classes), kind, 0.01, true);
  }
}
