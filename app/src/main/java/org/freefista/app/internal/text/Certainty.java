package org.freefista.app.internal.text;

import org.freefista.app.internal.run.Run;
import org.freefista.core.Status;
import org.freefista.core.job.Totals;

/**
 * How sure a run's answer is, in plain words.
 *
 * @param sentence what that means for this run
 */
public record Certainty(Level level, String sentence) {
  /** The three things that can be said of an answer. */
  public enum Level {
    PROVEN("Proven"),
    ESTIMATED("Estimated"),
    UNFINISHED("Not converged");

    private final String label;

    Level(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  public static Certainty of(Run run) {
    Totals totals = run.totals();
    boolean hasGap = totals.gap().isPresent() && Double.isFinite(totals.gap().getAsDouble());
    if (totals.status() != Status.CONVERGED) {
      String bound = hasGap ? " So far the objective is " + distance(totals) + "." : "";
      return new Certainty(Level.UNFINISHED, totals.message() + bound);
    }
    if (run.isProven() && hasGap) {
      return new Certainty(Level.PROVEN, "The objective is " + distance(totals) + ".");
    }
    String bound =
        hasGap
            ? " What is proven is that the objective is " + distance(totals) + "."
            : " No bound on the distance to the least possible objective is proven.";
    return new Certainty(Level.ESTIMATED, totals.message() + bound);
  }

  /** Returns the level and the sentence, on one line. */
  public String text() {
    return level.label + ". " + sentence;
  }

  private static String distance(Totals totals) {
    double gap = totals.gap().orElseThrow();
    if (gap <= 0) {
      return "the least possible, up to rounding";
    }
    double parts = Math.abs(totals.objective()) / gap;
    if (parts < 10) {
      return "at most " + Numbers.rounded(gap, 3) + " above the least possible";
    }
    // Rounded down, so that the claim stays true; rounding error hides anything finer.
    double unit = Math.pow(10, Math.floor(Math.log10(Math.min(parts, 1e15))));
    double round = Math.floor(Math.min(parts, 1e15) / unit) * unit;
    return "within 1 part in " + inWords(round) + " of the least possible";
  }

  private static String inWords(double round) {
    if (round >= 1e12) {
      return Numbers.count(Math.round(round / 1e12)) + " trillion";
    }
    if (round >= 1e9) {
      return Math.round(round / 1e9) + " billion";
    }
    return round >= 1e6 ? Math.round(round / 1e6) + " million" : Numbers.count(Math.round(round));
  }
}
