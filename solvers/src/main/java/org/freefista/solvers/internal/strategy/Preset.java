package org.freefista.solvers.internal.strategy;

import org.freefista.core.spi.MethodProvider;

/**
 * A method: a name for three strategies. Each is a class because that is what a service must be.
 */
public abstract class Preset extends Named implements MethodProvider {
  private final String stepRule;
  private final String restartRule;
  private final String backtracker;

  private Preset(
      String name, String stepRule, String restartRule, String backtracker, String description) {
    super(name, description);
    this.stepRule = stepRule;
    this.restartRule = restartRule;
    this.backtracker = backtracker;
  }

  @Override
  public String stepRule() {
    return stepRule;
  }

  @Override
  public String restartRule() {
    return restartRule;
  }

  @Override
  public String backtracker() {
    return backtracker;
  }

  /** The method {@code auto}. */
  public static final class Auto extends Preset {
    public Auto() {
      super(
          "auto",
          "nesterov-ratio",
          "gradient",
          "adaptive",
          "The default: working sets, a metric and Newton steps wherever the problem allows them.");
    }
  }

  /** The method {@code free-fista}. */
  public static final class Paper extends Preset {
    public Paper() {
      super(
          "free-fista",
          "nesterov-ratio",
          "doubling",
          "adaptive",
          "The paper's method: adaptive backtracking and restarts.");
    }
  }

  /** The method {@code forward-backward}. */
  public static final class ForwardBackward extends Preset {
    public ForwardBackward() {
      super("forward-backward", "none", "none", "constant", "Proximal gradient with the step 1/L.");
    }
  }

  /** The method {@code fista}. */
  public static final class Fista extends Preset {
    public Fista() {
      super("fista", "nesterov", "none", "constant", "FISTA with the step 1/L.");
    }
  }

  /** The method {@code fista-armijo}. */
  public static final class Armijo extends Preset {
    public Armijo() {
      super("fista-armijo", "nesterov", "none", "armijo", "FISTA with a step that only shrinks.");
    }
  }

  /** The method {@code fista-adabt}. */
  public static final class AdaptiveBacktracking extends Preset {
    public AdaptiveBacktracking() {
      super(
          "fista-adabt",
          "nesterov-ratio",
          "none",
          "adaptive",
          "FISTA with a step that grows and shrinks.");
    }
  }

  /** The method {@code fista-restart}. */
  public static final class Restart extends Preset {
    public Restart() {
      super(
          "fista-restart",
          "chambolle-dossal",
          "doubling",
          "constant",
          "FISTA with the step 1/L and doubling restarts.");
    }
  }

  /** The method {@code fista-fixed-restart}. */
  public static final class PeriodicRestart extends Preset {
    public PeriodicRestart() {
      super(
          "fista-fixed-restart",
          "nesterov",
          "fixed",
          "constant",
          "FISTA with the step 1/L, restarted at a fixed period.");
    }
  }

  /** The method {@code fista-function-restart}. */
  public static final class RestartOnRise extends Preset {
    public RestartOnRise() {
      super(
          "fista-function-restart",
          "nesterov-ratio",
          "function",
          "adaptive",
          "Adaptive FISTA, restarted when the objective rises.");
    }
  }

  /** The method {@code fista-gradient-restart}. */
  public static final class RestartUphill extends Preset {
    public RestartUphill() {
      super(
          "fista-gradient-restart",
          "nesterov-ratio",
          "gradient",
          "adaptive",
          "Adaptive FISTA, restarted when the momentum points uphill.");
    }
  }

  /** The method {@code v-fista}. */
  public static final class StronglyConvex extends Preset {
    public StronglyConvex() {
      super(
          "v-fista",
          "constant",
          "none",
          "constant",
          "FISTA with constant momentum, for known L and mu.");
    }
  }

  /** The method {@code fista-monotone}. */
  public static final class Monotone extends Preset {
    public Monotone() {
      super(
          "fista-monotone",
          "monotone",
          "none",
          "adaptive",
          "Adaptive FISTA whose objective never rises.");
    }
  }

  /** The method {@code pogm}. */
  public static final class Optimized extends Preset {
    public Optimized() {
      super(
          "pogm",
          "optimized",
          "swing",
          "constant",
          "The proximal optimized gradient method, with the step 1/L and restarts.");
    }
  }

  /** The method {@code fista-greedy}. */
  public static final class Greedy extends Preset {
    public Greedy() {
      super(
          "fista-greedy",
          "greedy",
          "gradient",
          "safeguarded",
          "FISTA with the momentum 1, a step of up to 1.3/L and restarts.");
    }
  }
}
