package com.example.huber;

import java.util.List;
import java.util.Map;
import org.freefista.core.linear.Loss;
import org.freefista.core.linear.Losses;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.regression.family.Family;
import org.freefista.regression.family.Targets;

/**
 * Least squares for small residuals and absolute error for large ones, so outliers count little.
 */
public record HuberFamily(double width) implements Family {
  private static final Option<Double> WIDTH =
      Option.positive("huber-width", "The residual, in the label's units, where outliers begin.")
          .withDefault(1.0);

  /** Makes the family as {@code ServiceLoader} needs it. */
  public HuberFamily() {
    this(1);
  }

  @Override
  public String name() {
    return "huber";
  }

  @Override
  public String description() {
    return "Predicts a number, and resists outliers.";
  }

  @Override
  public Loss loss(Targets rows) {
    return Losses.huber(rows.values(), width, rows.weights());
  }

  @Override
  public boolean dependsOnResidualAlone() {
    return true;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(WIDTH);
  }

  @Override
  public Family with(Options options) {
    return new HuberFamily(options.get(WIDTH));
  }

  @Override
  public Map<String, String> settings() {
    return Map.of(WIDTH.name(), Double.toString(width));
  }
}
