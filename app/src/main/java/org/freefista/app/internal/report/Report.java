package org.freefista.app.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.freefista.app.internal.report.Markup.element;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.freefista.app.internal.run.Study;
import org.freefista.app.internal.text.Json;
import org.freefista.app.internal.text.Numbers;
import org.freefista.core.Workers;

/** One HTML page that needs no other file, no script and no network. */
public record Report(String title, String commandLine, List<Section> sections) {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      """;

  /**
   * The part of a page about one job.
   *
   * @param title the heading, or empty if the page has no other section
   * @param note what the section shows
   */
  public record Section(String title, String note, Study study) {}

  public String html() {
    boolean alone = sections.size() == 1;
    List<Markup.Link> contents = new ArrayList<>();
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < sections.size(); i++) {
      Chapter chapter = new Chapter(sections.get(i), "part" + (i + 1), alone);
      body.append(chapter.html());
      contents.addAll(chapter.contents());
    }
    return HEAD
        + element("title", title + " · Free-FISTA")
        + ("<style>\n" + style() + "</style>\n")
        + ("<header>\n<b>Free-FISTA</b>\n" + element("h1", title))
        + (Markup.contents(contents) + "</header>\n")
        + ("<main>\n" + body + "</main>\n")
        + ("<footer>\n" + element("pre", commandLine) + element("p", machine()) + "</footer>\n")
        + "</html>\n";
  }

  private static String style() {
    try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException damagedJar) {
      throw new UncheckedIOException(damagedJar);
    }
  }

  private static String machine() {
    return "Java %d on %s %s, %s, %s kernels."
        .formatted(
            Runtime.version().feature(),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            Numbers.count(Workers.current().threads(), "thread"),
            Json.kernels());
  }
}
