package org.freefista.app.internal.report;

import static org.freefista.app.internal.report.Markup.element;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.freefista.app.internal.run.Curve;
import org.freefista.app.internal.run.Run;
import org.freefista.app.internal.run.Study;
import org.freefista.app.internal.text.Figures;
import org.freefista.app.internal.text.Numbers;
import org.freefista.app.internal.text.Summary;
import org.freefista.app.internal.text.Table;

/** The part of a report that is about the methods, and not about the problem. */
final class SolverDetail {
  private static final String TERMS =
      "The objective is what is minimised. The duality gap is a proven bound on how far it lies"
          + " above the least possible, in the objective's own units. A trial is one step length"
          + " tried, and a restart drops the momentum.";

  private SolverDetail() {}

  /** Returns all about the only method of a study. */
  static String ofOne(Study study, Convergence convergence) {
    List<Plot> plots = new ArrayList<>(convergence.progress());
    plots.addAll(convergence.steps());
    return Markup.table(Summary.solving(study.runs().get(0), false))
        + element("p", TERMS)
        + Markup.plots(plots)
        + element("p", convergence.explanation())
        + folded(study);
  }

  /** Returns what the opening of a comparison has left out. */
  static String ofMany(Study study, Convergence convergence) {
    return Markup.plots(convergence.steps()) + folded(study);
  }

  /** Returns the table of the methods, with its terms explained. */
  static String methods(Study study) {
    StringBuilder html = new StringBuilder(Markup.table(Summary.table(study.attempts())));
    Summary.remarks(study.attempts()).forEach(remark -> html.append(element("p", remark)));
    return html + element("p", TERMS);
  }

  private static String folded(Study study) {
    return folded("Restarts", restarts(study)) + folded("Settings", settings(study.runs()));
  }

  private static String folded(String title, Table cells) {
    return cells.rows().isEmpty()
        ? ""
        : "<details>" + element("summary", title) + Markup.table(cells) + "</details>\n";
  }

  private static Table restarts(Study study) {
    List<List<String>> rows = new ArrayList<>();
    for (Map.Entry<String, Curve> curve : study.curves().entrySet()) {
      for (Curve.Restart restart : curve.getValue().restarts()) {
        OptionalDouble condition = restart.condition();
        rows.add(
            List.of(
                curve.getKey(),
                Numbers.count(restart.iteration()),
                Numbers.rounded(restart.objective(), 10),
                condition.isPresent() ? Numbers.rounded(condition.getAsDouble(), 3) : "-"));
      }
    }
    return new Table(List.of("Method", "Iteration", "Objective", "κ"), rows);
  }

  private static Table settings(List<Run> runs) {
    List<String> header = new ArrayList<>(List.of("Option"));
    Set<String> names = new LinkedHashSet<>();
    for (Run run : runs) {
      header.add(run.method());
      names.addAll(run.settings().keySet());
    }
    List<List<String>> rows = new ArrayList<>();
    for (String name : names) {
      List<String> row = new ArrayList<>(List.of(name));
      runs.forEach(run -> row.add(Figures.text(run.settings().get(name))));
      rows.add(row);
    }
    return new Table(header, rows);
  }
}
