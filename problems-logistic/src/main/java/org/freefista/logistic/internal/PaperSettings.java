package org.freefista.logistic.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** What the paper's two logistic experiments share. */
final class PaperSettings {
  /**
   * The paper's λ₁ = 10 over twice the largest entry, 1: this gives the bounds on L that it prints.
   */
  static final double LOSS_WEIGHT = 5;

  private PaperSettings() {}

  /** Returns the options for one data file, with the seconds that each method may take. */
  static Map<String, String> of(Path data, double l2, int seconds) {
    Map<String, String> options = new LinkedHashMap<>();
    options.put("data", data.toString());
    options.put("loss-weight", Double.toString(LOSS_WEIGHT));
    options.put("l1", "1");
    options.put("l2", Double.toString(l2));
    options.put("no-intercept", "true");
    options.put("start", "uniform");
    options.put("stop", "gradient-mapping");
    options.put("tol", "1e-5");
    options.put("max-seconds", Integer.toString(seconds));
    return options;
  }
}
