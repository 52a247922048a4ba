package org.freefista.app.internal.report;

import static org.freefista.app.internal.report.Markup.element;
import static org.freefista.app.internal.report.Markup.escaped;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.freefista.app.internal.run.Study;
import org.freefista.app.internal.run.Study.Exhibit;
import org.freefista.app.internal.text.Certainty;
import org.freefista.app.internal.text.Figures;
import org.freefista.app.internal.text.Numbers;
import org.freefista.app.internal.text.Summary;
import org.freefista.app.internal.text.Table;
import org.freefista.core.job.Picture;

/**
 * One section of a report, in the order in which it is read: the answer, its picture, how sure it
 * is, the rest of the result, and the solver last. A comparison's answer is which method won.
 */
final class Chapter {
  /** A longer table is folded, so that what follows it can still be found. */
  private static final int OPEN_ROWS = 25;

  private static final int PICTURES_IN_A_ROW = 3;

  private final StringBuilder html = new StringBuilder();
  private final List<Markup.Link> contents = new ArrayList<>();
  private final String id;
  private final boolean alone;

  /**
   * Lays a section out. One that shares its page folds its details, and is one line of contents.
   */
  Chapter(Report.Section section, String id, boolean alone) {
    this.id = id;
    this.alone = alone;
    Study study = section.study();
    html.append("<section id=\"").append(id).append("\">\n").append(element("h2", section.title()));
    contents.add(new Markup.Link(id, alone ? "Answer" : section.title()));
    Convergence convergence = new Convergence(study);
    if (study.attempts().size() == 1 && study.exhibit().isPresent()) {
      result(study.exhibit().get(), "lead");
      part("Solver", !alone, element("p", section.note()) + SolverDetail.ofOne(study, convergence));
    } else {
      html.append(paragraph("lead", Summary.verdict(study.attempts())));
      html.append(Markup.plots(convergence.progress())).append(element("p", section.note()));
      html.append(SolverDetail.methods(study)).append(element("p", convergence.explanation()));
      study
          .exhibit()
          .ifPresent(
              exhibit -> {
                heading("Result of " + exhibit.run().method());
                result(exhibit, "");
              });
      part("Solver", !alone, SolverDetail.ofMany(study, convergence));
    }
    html.append("</section>\n");
  }

  String html() {
    return html.toString();
  }

  List<Markup.Link> contents() {
    return contents;
  }

  private void result(Exhibit exhibit, String style) {
    String objective = Numbers.rounded(exhibit.run().totals().objective(), 10);
    String headline =
        exhibit.answer().headline().orElse("The least objective found is " + objective + ".");
    html.append(paragraph(style, headline));
    List<Plot> plots = new ArrayList<>(exhibit.charts().stream().map(Plot::of).toList());
    plots.removeIf(Plot::isEmpty);
    List<Picture> pictures = exhibit.pictures();
    int opening = pictures.size() <= PICTURES_IN_A_ROW ? pictures.size() : 2;
    if (pictures.isEmpty() && !plots.isEmpty()) {
      html.append("<div class=\"opening\">\n").append(Markup.plot(plots.remove(0)));
      html.append("<div>\n").append(reading(exhibit)).append("</div>\n</div>\n");
    } else {
      html.append(Pictures.gallery(pictures.subList(0, opening))).append(reading(exhibit));
    }
    part("More pictures", !alone, Pictures.gallery(pictures.subList(opening, pictures.size())));
    part("Charts", !alone, Markup.plots(plots));
    Figures figures = Figures.full(exhibit.run().figures(), exhibit.answer().listings());
    html.append("<div class=\"tables\">\n");
    table("Figures", figures.simple());
    figures.tables().forEach(this::table);
    html.append("</div>\n");
  }

  /** Returns how sure the answer is, and what to bear in mind when reading it. */
  private static String reading(Exhibit exhibit) {
    Certainty certainty = Certainty.of(exhibit.run());
    StringBuilder text = new StringBuilder("<p class=\"note ");
    text.append(certainty.level().name().toLowerCase(Locale.ROOT)).append("\"><b>");
    text.append(certainty.level().label()).append(".</b> ").append(escaped(certainty.sentence()));
    if (certainty.level() == Certainty.Level.PROVEN) {
      text.append(" That is the solver's accuracy; it does not say that the model suits the data.");
    }
    text.append("</p>\n");
    text.append(Markup.list(exhibit.answer().remarks()));
    List<String> warnings = exhibit.run().warnings();
    if (!warnings.isEmpty()) {
      text.append("<div class=\"note estimated\">");
      text.append(element("b", Numbers.count(warnings.size(), "warning")));
      text.append(Markup.list(warnings)).append("</div>\n");
    }
    return text.toString();
  }

  private void table(String title, Table table) {
    part(title, !alone || table.rows().size() > OPEN_ROWS, Markup.table(table));
  }

  private void part(String title, boolean folded, String content) {
    if (content.isEmpty()) {
      return;
    }
    if (folded) {
      html.append("<details").append(anchor(title)).append('>').append(element("summary", title));
      html.append(content).append("</details>\n");
    } else {
      html.append("<div>");
      heading(title);
      html.append(content).append("</div>\n");
    }
  }

  private void heading(String title) {
    String tag = alone ? "h2" : "h3";
    html.append("<" + tag + anchor(title) + ">" + escaped(title) + "</" + tag + ">\n");
  }

  private String anchor(String title) {
    if (!alone) {
      return "";
    }
    String target = id + "-" + contents.size();
    contents.add(new Markup.Link(target, title.replaceFirst(" \\(.*\\)$", "")));
    return " id=\"" + target + "\"";
  }

  private static String paragraph(String style, String text) {
    return "<p class=\"" + style + "\">" + escaped(text) + "</p>\n";
  }
}
