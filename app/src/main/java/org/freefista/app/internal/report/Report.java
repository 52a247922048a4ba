package org.freefista.app.internal.report;

import static org.freefista.app.internal.report.Markup.element;
import static org.freefista.app.internal.report.Markup.table;

import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.freefista.app.internal.run.Curve;
import org.freefista.app.internal.run.Run;
import org.freefista.app.internal.run.Study;
import org.freefista.app.internal.text.Figures;
import org.freefista.app.internal.text.Json;
import org.freefista.app.internal.text.Numbers;
import org.freefista.app.internal.text.Summary;
import org.freefista.app.internal.text.Table;
import org.freefista.core.Workers;
import org.freefista.core.job.Picture;

/** One HTML page that needs no other file, no script and no network. */
public record Report(String title, String commandLine, List<Section> sections) {
  private static final int SMALL = 360;
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <style>
      body { margin: 0; background: #f4f6f8; color: #1b2530; font: 15px/1.5 system-ui, sans-serif }
      header, section, footer { box-sizing: border-box; max-width: 1160px; margin: 20px auto;
        padding: 4px 28px }
      section { padding: 12px 28px 24px; background: #fff; border: 1px solid #dde3e9;
        border-radius: 10px }
      header b { color: #0072b2; letter-spacing: .04em }
      h1 { margin: 0 0 10px; font-size: 28px }
      h2 { margin: 12px 0 0 }
      h3 { margin: 28px 0 8px; font-size: 17px }
      h4 { margin: 16px 0 4px }
      p, footer, figcaption, summary { color: #55616d }
      pre { margin: 0; padding: 10px 14px; background: #1b2530; color: #e6eaee; border-radius: 8px;
        white-space: pre-wrap; overflow-wrap: anywhere }
      .table { overflow-x: auto }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums }
      th, td { padding: 5px 24px 5px 0; text-align: left; border-bottom: 1px solid #e6eaee }
      th { border-color: #8a96a3 }
      .number { text-align: right; white-space: nowrap }
      .plots, .pictures { display: grid; gap: 16px; margin: 16px 0; align-items: start }
      .plots { grid-template-columns: repeat(auto-fill, minmax(min(440px, 100%), 1fr)) }
      .pictures { grid-template-columns: repeat(auto-fit, minmax(min(240px, 100%), 1fr)) }
      figure { max-width: 540px; margin: 0 }
      svg, img { width: 100%; height: auto }
      img { display: block }
      img.small { image-rendering: pixelated }
      details { margin-top: 14px }
      summary { cursor: pointer; font-weight: 600 }
      </style>
      """;

  /**
   * The part of a page about one job.
   *
   * @param title the heading, or empty if the page has no other section
   * @param note what the section shows
   */
  public record Section(String title, String note, Study study) {}

  public String html() {
    StringBuilder html = new StringBuilder(HEAD).append(element("title", title + " · Free-FISTA"));
    html.append("<header>\n<b>Free-FISTA</b>\n").append(element("h1", title));
    html.append(element("pre", commandLine)).append("</header>\n");
    for (Section section : sections) {
      Study study = section.study();
      html.append("<section>\n")
          .append(element("h2", section.title()))
          .append(element("p", section.note()));
      html.append(table(Summary.table(study.attempts())));
      Summary.remarks(study.attempts()).forEach(remark -> html.append(element("p", remark)));
      // A single run is read for its result, and a comparison for its curves.
      String result = study.exhibit().map(exhibit -> result(exhibit, study)).orElse("");
      html.append(
          study.attempts().size() == 1 ? result + convergence(study) : convergence(study) + result);
      html.append(details("Restarts", restarts(study)))
          .append(details("Settings", settings(study.runs())));
      html.append("</section>\n");
    }
    return html.append(element("footer", machine())).append("</html>\n").toString();
  }

  private static String convergence(Study study) {
    List<Plot> plots = new Convergence(study).plots();
    if (plots.isEmpty()) {
      return "";
    }
    String note =
        (study.ofTypicalSolve()
                ? "This job is made of many solves; the curves are of a typical one. "
                : "")
            + "F̂ is the least objective found, and dots mark restarts. After the first hundred"
            + " iterations the curves are sampled, and trials averaged, at steps of 1%.";
    return element("h3", "Convergence") + element("p", note) + plots(plots);
  }

  private static String result(Study.Exhibit exhibit, Study study) {
    StringBuilder html = new StringBuilder();
    if (!exhibit.pictures().isEmpty()) {
      html.append("<div class=\"pictures\">\n");
      exhibit.pictures().forEach(picture -> html.append(figure(picture)));
      html.append("</div>\n");
    }
    html.append(plots(exhibit.charts().stream().map(Plot::of).toList()));
    Figures figures = Figures.of(exhibit.run().figures());
    html.append(table(figures.simple()));
    figures
        .tables()
        .forEach((label, cells) -> html.append(element("h4", label)).append(table(cells)));
    String heading =
        study.attempts().size() == 1 ? "Result" : "Result of " + exhibit.run().method();
    return html.isEmpty() ? "" : element("h3", heading) + html;
  }

  private static String figure(Picture picture) {
    // Enlarged pixels should stay sharp, and reduced ones be smoothed.
    return (picture.width() < SMALL ? "<figure><img class=\"small\"" : "<figure><img")
        + " alt=\""
        + Markup.escaped(picture.title())
        + "\" src=\"data:image/png;base64,"
        + Base64.getEncoder().encodeToString(Pictures.png(picture))
        + "\">"
        + element("figcaption", picture.title())
        + "</figure>\n";
  }

  private static String plots(List<Plot> plots) {
    StringBuilder html = new StringBuilder();
    plots.forEach(plot -> html.append(Svg.of(List.of(plot))));
    return plots.isEmpty() ? "" : "<div class=\"plots\">\n" + html + "</div>\n";
  }

  private static Table restarts(Study study) {
    List<List<String>> rows = new ArrayList<>();
    study
        .curves()
        .forEach(
            (method, curve) -> {
              for (Curve.Restart restart : curve.restarts()) {
                OptionalDouble condition = restart.condition();
                rows.add(
                    List.of(
                        method,
                        Numbers.count(restart.iteration()),
                        Numbers.rounded(restart.objective(), 10),
                        condition.isPresent() ? Numbers.rounded(condition.getAsDouble(), 3) : "-"));
              }
            });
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
      runs.forEach(run -> row.add(String.valueOf(run.settings().getOrDefault(name, "-"))));
      rows.add(row);
    }
    return new Table(header, rows);
  }

  private static String details(String summary, Table cells) {
    return cells.rows().isEmpty()
        ? ""
        : "<details>" + element("summary", summary) + table(cells) + "</details>\n";
  }

  private static String machine() {
    int threads = Workers.current().threads();
    return "Java "
        + Runtime.version().feature()
        + " on "
        + System.getProperty("os.name")
        + " "
        + System.getProperty("os.arch")
        + ", "
        + threads
        + (threads == 1 ? " thread, " : " threads, ")
        + Json.kernels()
        + " kernels.";
  }
}
