package org.freefista.regression.internal.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.core.job.Chart;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Listing;
import org.freefista.core.job.Outcome;
import org.freefista.core.job.OutputFile;
import org.freefista.core.job.Totals;
import org.freefista.core.option.Options;
import org.freefista.regression.fit.Fit;
import org.freefista.regression.model.Model;
import org.freefista.tables.schema.Description;

/** The figures, tables, charts and files of a fit, a path or a cross-validation. */
record RegressionOutcome(Request request, Input input, Findings findings) implements Outcome {
  private static final int LARGEST = 10;

  @Override
  public Totals totals() {
    return findings.totals();
  }

  @Override
  public Optional<String> headline() {
    return Optional.of(Prose.headline(findings));
  }

  @Override
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>(input.summary());
    remarks.addAll(Prose.remarks(findings, request.choosesL1()));
    return remarks;
  }

  @Override
  public List<Figure> figures() {
    Fit fit = findings.fit();
    Model model = fit.model();
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure("family", "Family", model.family().name()));
    figures.add(new Figure("rows", "Rows", findings.rows()));
    figures.add(new Figure("features", "Features", model.schema().featureCount()));
    if (model.outputs() > 1) {
      figures.add(new Figure("classes", "Classes", model.classes()));
    } else if (!model.classes().isEmpty()) {
      figures.add(new Figure("positive_class", "Positive class", model.classes().get(1)));
      figures.add(new Figure("negative_class", "Negative class", model.classes().get(0)));
    }
    figures.add(new Figure("standardized", "", findings.objective().isStandardized()));
    figures.add(new Figure("l1", "l1", fit.l1()));
    figures.add(new Figure("l1_max", "l1_max", fit.l1Max()));
    figures.add(new Figure("l2", "l2", fit.l2()));
    figures.add(new Figure("nonzeros", "Non-zero coefficients", findings.terms().size()));
    figures.add(intercepts(model));
    findings.study().ifPresent(study -> figures.add(new Figure("folds", "Folds", study.folds())));
    figures.addAll(ScoreFigures.of(findings.scored(), findings.scores()));
    figures.add(new Figure("largest_coefficients", "", coefficients(LARGEST)));
    if (findings.path().size() > 1) {
      figures.add(new Figure("path", request.defaults() == Defaults.LITERAL ? "Path" : "", path()));
    }
    return figures;
  }

  @Override
  public List<Listing> listings() {
    List<Listing> listings = new ArrayList<>();
    Model model = findings.model();
    if (!findings.terms().isEmpty()) {
      listings.add(listing("Largest coefficients", coefficients(findings.terms().size())));
    }
    if (!model.classes().isEmpty()) {
      listings.add(ScoreFigures.confusion(findings.scored(), findings.scores(), model.classes()));
    }

    if (!input.columns().isEmpty()) {
      List<List<?>> rows = new ArrayList<>();
      for (Description column : input.columns()) {
        rows.add(
            List.of(
                column.name(),
                column.meaning(),
                column.features(),
                column.missing(),
                column.note()));
      }
      List<String> header = List.of("column", "read as", "features", "missing", "note");
      listings.add(new Listing("How each column was understood", header, rows, 0));
    }
    return listings;
  }

  @Override
  public List<Chart> charts() {
    return Charts.of(findings);
  }

  @Override
  public void save() {
    Model model = findings.model();
    Options options = request.values();
    if (options.isGiven(Flags.OUT)) {
      (request.defaults() == Defaults.LITERAL ? model.inFirstFormat() : model)
          .save(options.get(Flags.OUT));
    }
    if (options.isGiven(Flags.COEFFICIENTS)) {
      OutputFile.write(options.get(Flags.COEFFICIENTS), out -> Csv.writeCoefficients(model, out));
    }
  }

  private static Figure intercepts(Model model) {
    if (model.outputs() == 1) {
      return new Figure("intercept", "Intercept", model.intercept(0));
    }
    List<Double> intercepts = new ArrayList<>();
    for (int output = 0; output < model.outputs(); output++) {
      intercepts.add(model.intercept(output));
    }
    return new Figure("intercepts", "", intercepts);
  }

  private List<Map<String, Object>> path() {
    String key = "held_out_" + findings.scores().figures().get(0).key();
    List<Map<String, Object>> table = new ArrayList<>();
    for (Fit at : findings.path()) {
      int point = table.size();
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("l1", at.l1());
      row.put("nonzeros", findings.terms(at.model()).size());
      row.put("objective", at.totals().objective());
      at.totals().gap().ifPresent(gap -> row.put("gap", gap));
      row.put("status", at.totals().status().label());
      if (findings.study().isPresent()) {
        row.put(key, findings.heldOut(point, 0));
        row.put("standard_error", findings.heldOut(point, 1) - findings.heldOut(point, 0));
      }
      table.add(row);
    }
    return table;
  }

  private List<Map<String, Object>> coefficients(int most) {
    Model model = findings.model();
    List<String> names = model.schema().featureNames();
    List<Findings.Term> terms = findings.terms();
    List<Map<String, Object>> table = new ArrayList<>();
    for (Findings.Term term : terms.subList(0, Math.min(most, terms.size()))) {
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("feature", names.get(term.feature()));
      if (model.outputs() > 1) {
        row.put("class", model.classes().get(term.output()));
      }
      row.put("coefficient", term.coefficient());
      row.put("standardized", term.effect());
      table.add(row);
    }
    return table;
  }

  private static Listing listing(String title, List<Map<String, Object>> table) {
    List<List<?>> rows = new ArrayList<>();
    table.forEach(row -> rows.add(List.copyOf(row.values())));
    return new Listing(title, List.copyOf(table.get(0).keySet()), rows, LARGEST);
  }
}
