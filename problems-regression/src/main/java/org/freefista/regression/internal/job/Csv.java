package org.freefista.regression.internal.job;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.freefista.regression.model.Model;

/** CSV that is safe to open in a spreadsheet. */
final class Csv {
  private Csv() {}

  /** Writes the intercepts, and then every feature's coefficient for each output. */
  static void writeCoefficients(Model model, OutputStream stream) throws IOException {
    Writer out = writer(stream);
    boolean several = model.outputs() > 1;
    boolean odds = model.family().name().equals("logistic");
    out.write("feature,coefficient" + (several ? ",class" : odds ? ",odds_ratio" : "") + "\n");
    List<String> names = model.schema().featureNames();
    for (int feature = -1; feature < names.size(); feature++) {
      String name = feature < 0 ? "(intercept)" : cell(names.get(feature));
      for (int k = 0; k < model.outputs(); k++) {
        double value = feature < 0 ? model.intercept(k) : model.coefficient(k, feature);
        String last =
            several ? "," + cell(model.classes().get(k)) : odds ? "," + Math.exp(value) : "";
        out.write(name + "," + value + last + "\n");
      }
    }
    out.flush();
  }

  static Writer writer(OutputStream stream) {
    return new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
  }

  /**
   * Returns a cell. An apostrophe keeps a spreadsheet from running text as a formula; −1 and +1
   * stay numbers.
   */
  static String cell(String text) {
    String start = text.stripLeading();
    boolean formula =
        !start.isEmpty()
            && "=+-@".indexOf(start.charAt(0)) >= 0
            && !text.matches("[+-]\\d*[.,]?\\d+([eE][+-]?\\d+)?");
    String safe = formula ? "'" + text : text;
    for (int i = 0; i < safe.length(); i++) {
      if ("\",;\t\r\n".indexOf(safe.charAt(i)) >= 0) {
        return '"' + safe.replace("\"", "\"\"") + '"';
      }
    }
    return safe;
  }
}
