package org.freefista.app.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.freefista.app.internal.run.Answer;
import org.freefista.app.internal.run.Attempt;
import org.freefista.app.internal.run.Run;
import org.freefista.core.Status;
import org.freefista.core.Work;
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

  /** Returns the summary of one run: the problem's answer, then how sure it is and what it cost. */
  public static String of(Run run, Answer answer, boolean withSettings) {
    StringBuilder opening = new StringBuilder();
    answer.headline().ifPresent(line -> opening.append(Table.printable(line)).append('\n'));
    for (String remark : answer.remarks()) {
      opening.append(Table.printable(remark)).append('\n');
    }
    Figures figures = Figures.brief(run.figures(), answer.listings());
    StringJoiner parts = new StringJoiner("\n");
    String solving = solving(run, withSettings).text("");
    for (String part : List.of(opening.toString(), figures.text(), solving)) {
      if (!part.isEmpty()) {
        parts.add(part);
      }
    }
    return parts.toString();
  }

  /** Returns how one run ended and what it cost, as a label and a value in each row. */
  public static Table solving(Run run, boolean withSettings) {
    Totals totals = run.totals();
    Work work = totals.work();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Status", totals.status().label()));
    rows.add(List.of("Accuracy", Certainty.of(run).text()));
    rows.add(List.of("Objective", Numbers.rounded(totals.objective(), 10)));
    if (totals.gap().isPresent()) {
      rows.add(List.of("Duality gap", Numbers.rounded(totals.gap().getAsDouble(), 2)));
    }
    rows.add(List.of("Method", run.method()));
    rows.add(
        List.of(
            "Work",
            String.join(
                ", ",
                Numbers.count(work.iterations(), "iteration"),
                Numbers.count(work.trials(), "trial"),
                Numbers.count(work.restarts(), "restart"))));
    rows.add(List.of("Time", Numbers.seconds(run.seconds())));
    if (withSettings) {
      rows.add(List.of("Kernels", Json.kernels()));
      rows.add(List.of("Settings", Figures.text(run.settings())));
    }
    return new Table(List.of(), rows);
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

  /** Returns in one sentence which method of a comparison was the fastest to converge. */
  public static String verdict(List<Attempt> attempts) {
    List<Run> converged = new ArrayList<>();
    for (Attempt attempt : attempts) {
      if (attempt instanceof Run run && run.status() == Status.CONVERGED) {
        converged.add(run);
      }
    }
    if (converged.isEmpty()) {
      return "No method converged.";
    }
    converged.sort(Comparator.comparingDouble(Run::seconds));
    Run first = converged.get(0);
    String time = Numbers.seconds(first.seconds());
    if (converged.size() == 1) {
      return "Only " + first.method() + " converged, in " + time + ".";
    }
    Run next = converged.get(1);
    return "%s converged first, in %s; the next, %s, took %s times as long."
        .formatted(
            first.method(),
            time,
            next.method(),
            Numbers.rounded(next.seconds() / first.seconds(), 3));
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
}
