package org.freefista.regression.internal.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.freefista.core.job.Totals;
import org.freefista.regression.fit.Fit;
import org.freefista.regression.fit.Objective;
import org.freefista.regression.fit.Scores;
import org.freefista.regression.fit.Study;
import org.freefista.regression.internal.engine.Engine;
import org.freefista.regression.internal.engine.Moments;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.regression.internal.score.Scorer;
import org.freefista.regression.model.Model;
import org.jspecify.annotations.Nullable;

/** A fit, path or cross-validation, and what is measured only to show it. It is not thread-safe. */
final class Findings {
  private final Dataset data;
  private final Objective objective;
  private final List<Fit> path;
  private final @Nullable Study study;
  private @Nullable Scores scores;
  private @Nullable Moments moments;
  private @Nullable List<Term> terms;

  /**
   * A coefficient other than 0. Larger effects come first.
   *
   * @param effect the change in the output for one standard deviation of the feature
   */
  record Term(int output, int feature, double coefficient, double effect)
      implements Comparable<Term> {
    @Override
    public int compareTo(Term other) {
      return Double.compare(Math.abs(other.effect), Math.abs(effect));
    }
  }

  Findings(Dataset data, Objective objective, List<Fit> path, @Nullable Study study) {
    this.data = data;
    this.objective = objective;
    this.path = path;
    this.study = study;
  }

  long rows() {
    return data.rows().rows();
  }

  Objective objective() {
    return objective;
  }

  List<Fit> path() {
    return path;
  }

  Optional<Study> study() {
    return Optional.ofNullable(study);
  }

  Fit fit() {
    return study == null ? path.get(path.size() - 1) : study.fit();
  }

  Model model() {
    return fit().model();
  }

  Totals totals() {
    Totals sum = Totals.NONE;
    for (Fit fit : path) {
      sum = sum.plus(fit.totals());
    }
    return study == null ? Engine.totals(fit(), sum) : study.totals();
  }

  /** Returns the held-out scores or, with no cross-validation, those on the training rows. */
  Scores scores() {
    if (scores == null) {
      scores =
          study != null
              ? study.heldOut()
              : Scorer.scores(Engine.weighted(data, objective), model());
    }
    return scores;
  }

  /** Returns what the scores are called in front: "held-out" or "training". */
  String scored() {
    return study == null ? "training" : "held-out";
  }

  /** Returns the family's score for the held-out loss at a point, so many standard errors up. */
  double heldOut(int point, int errors) {
    Study.Point at = Objects.requireNonNull(study).curve().get(point);
    double loss = Math.max(0, at.loss() + (errors == 0 ? 0 : errors * at.standardError()));
    return ((Number) data.family().score(loss).value()).doubleValue();
  }

  Moments moments() {
    if (moments == null) {
      moments = Moments.of(Engine.weighted(data, objective));
    }
    return moments;
  }

  /** Returns the model's terms by falling size of effect, which does not depend on units. */
  List<Term> terms() {
    if (terms == null) {
      terms = terms(model());
      Collections.sort(terms);
    }
    return terms;
  }

  /** Returns the terms of any model of the path, by feature. */
  List<Term> terms(Model model) {
    List<Term> found = new ArrayList<>();
    for (int feature : model.support()) {
      for (int output = 0; output < model.outputs(); output++) {
        double value = model.coefficient(output, feature);
        if (value != 0) {
          found.add(new Term(output, feature, value, value * moments().deviation(feature)));
        }
      }
    }
    return found;
  }
}
