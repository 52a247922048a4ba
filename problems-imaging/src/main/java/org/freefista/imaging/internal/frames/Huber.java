package org.freefista.imaging.internal.frames;

/** Sums of Huber functions, one for each width, whose slope is the value clipped to ± width. */
final class Huber {
  private Huber() {}

  static double sum(double[] values, double[] widths) {
    double sum = 0;
    for (int i = 0; i < widths.length; i++) {
      double slope = PlainFrameKernels.twiceClipped(values[i], widths[i]) / 2;
      sum += slope * (values[i] - slope / 2);
    }
    return sum;
  }

  /**
   * Returns Σ D(value + step, value). The slope changes by r over the part of the step that lies in
   * the quadratic zone, which gives r²/2, and r times whatever part of the step lies beyond it.
   */
  static double divergence(double[] values, double[] steps, double[] widths) {
    double sum = 0;
    for (int i = 0; i < widths.length; i++) {
      double step = Math.abs(steps[i]);
      double value = Math.copySign(1, steps[i]) * values[i];
      double enters = positivePart(-widths[i] - value);
      double leaves = positivePart(widths[i] - value);
      double beyond = positivePart(step - leaves);
      double rise = positivePart(step - beyond - enters);
      sum += rise * (rise / 2 + beyond);
    }
    return sum;
  }

  private static double positivePart(double value) {
    return (value + Math.abs(value)) / 2;
  }
}
