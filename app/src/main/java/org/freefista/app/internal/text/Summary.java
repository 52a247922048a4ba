package org.freefista.app.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.freefista.app.internal.run.Attempt;
import org.freefista.app.internal.run.Run;
import org.freefista.core.Status;
import org.freefista.core.Work;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Totals;

/** Runs as people read them. */
public final class Summary {
  private static final List<String> COLUMNS =
      List.of(
          "Method",
          "Status",
          "Objective",
          "Gap",
          "Iterations",
          "Trials",
          "Restarts",
          "Time",
          "Relative");

  private Summary() {}

  /** Returns the summary of one run: how it ended, then the problem's own figures. */
  public static String of(Run run, boolean withSettings) {
    Totals totals = run.totals();
    Work work = totals.work();
    List<Figure> figures = new ArrayList<>();
    figures.add(line("Status", totals.status().label() + ". " + totals.message()));
    figures.add(line("Objective", Numbers.rounded(totals.objective(), 10)));
    totals.gap().ifPresent(gap -> figures.add(line("Duality gap", gap(gap, totals.objective()))));
    figures.add(line("Method", run.method()));
    figures.add(
        line(
            "Work",
            counted(work.iterations(), "iteration")
                + ", "
                + counted(work.trials(), "trial")
                + ", "
                + counted(work.restarts(), "restart")));
    figures.add(line("Time", Numbers.seconds(run.seconds())));
    if (withSettings) {
      figures.add(line("Kernels", Json.kernels()));
      figures.add(line("Settings", run.settings()));
    }
    if (!run.figures().isEmpty()) {
      figures.add(line("", ""));
    }
    figures.addAll(run.figures());
    return Figures.of(figures).text();
  }

  /** Returns a row for each method. "Relative" is its time over that of the fastest to converge. */
  public static Table table(List<Attempt> attempts) {
    double fastest = Double.POSITIVE_INFINITY;
    for (Attempt attempt : attempts) {
      if (attempt instanceof Run run && run.status() == Status.CONVERGED) {
        fastest = Math.min(fastest, run.seconds());
      }
    }
    List<List<String>> rows = new ArrayList<>();
    for (Attempt attempt : attempts) {
      if (attempt instanceof Run run) {
        rows.add(row(run, fastest));
      } else if (attempt instanceof Attempt.Refusal refusal) {
        rows.add(List.of(refusal.method(), refusal.status(), "-", "-", "-", "-", "-", "-", "-"));
      }
    }
    // One method alone has nothing to be relative to.
    int columns = COLUMNS.size() - (attempts.size() == 1 ? 1 : 0);
    return new Table(
        COLUMNS.subList(0, columns), rows.stream().map(row -> row.subList(0, columns)).toList());
  }

  /** Returns what a table leaves unsaid: why methods did not converge, and what ">" means. */
  public static List<String> remarks(List<Attempt> attempts) {
    List<String> remarks = new ArrayList<>();
    boolean bounds = false;
    for (Attempt attempt : attempts) {
      if (attempt instanceof Attempt.Refusal refusal) {
        remarks.add(refusal.method() + ": " + refusal.message());
      } else if (attempt instanceof Run run && run.isLowerBound()) {
        bounds = true;
      } else if (attempt instanceof Run run && run.status() != Status.CONVERGED) {
        remarks.add(run.method() + ": " + run.totals().message());
      }
    }
    if (bounds) {
      remarks.add(
          "> marks a lower bound: the method was stopped before it converged. --max-seconds and"
              + " --max-iterations set its budget.");
    }
    return remarks;
  }

  /** Returns the table of a comparison with its remarks. */
  public static String of(List<Attempt> attempts) {
    List<String> remarks = remarks(attempts);
    return table(attempts).text("")
        + (remarks.isEmpty() ? "" : "\n" + String.join("\n", remarks) + "\n");
  }

  private static List<String> row(Run run, double fastest) {
    Totals totals = run.totals();
    String bound = run.isLowerBound() ? "> " : "";
    boolean ranked =
        Double.isFinite(fastest) && (run.status() == Status.CONVERGED || run.isLowerBound());
    return List.of(
        run.method(),
        totals.status().label(),
        Numbers.rounded(totals.objective(), 10),
        totals.gap().isPresent() ? Numbers.rounded(totals.gap().getAsDouble(), 2) : "-",
        bound + Numbers.count(totals.work().iterations()),
        bound + Numbers.count(totals.work().trials()),
        Numbers.count(totals.work().restarts()),
        bound + Numbers.seconds(run.seconds()),
        ranked ? bound + Numbers.rounded(run.seconds() / fastest, 3) + "x" : "-");
  }

  private static String gap(double gap, double objective) {
    double relative = gap / Math.abs(objective);
    String text = Numbers.rounded(gap, 2);
    return relative > 0 && Double.isFinite(relative)
        ? text + " (" + Numbers.rounded(relative, 2) + " of the objective)"
        : text;
  }

  private static String counted(long count, String noun) {
    return Numbers.count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private static Figure line(String label, Object value) {
    return new Figure("", label, value);
  }
}
