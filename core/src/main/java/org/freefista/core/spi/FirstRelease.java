package org.freefista.core.spi;

import java.util.List;

/**
 * The names of release 1.0. No plugin can have used these; any other may have been taken by one
 * before Free-FISTA took it. So the lists never grow.
 */
final class FirstRelease {
  private FirstRelease() {}

  static boolean has(Class<?> kind, String name) {
    String names =
        switch (kind.getSimpleName()) {
          case "ProblemProvider" -> "logistic inpainting poisson";
          case "MethodProvider" ->
              "auto free-fista forward-backward fista fista-armijo fista-adabt fista-restart"
                  + " fista-fixed-restart fista-function-restart fista-gradient-restart v-fista";
          case "StepRuleProvider" -> "nesterov-ratio nesterov chambolle-dossal constant none";
          case "RestartRuleProvider" -> "doubling gradient function fixed none";
          case "BacktrackerProvider" -> "adaptive armijo constant";
          case "ExperimentProvider" -> "logistic-random logistic-dorothea inpainting poisson";
          case "CommandProvider" -> "predict";
          default -> "";
        };
    return !name.isEmpty() && List.of(names.split(" ", -1)).contains(name);
  }
}
