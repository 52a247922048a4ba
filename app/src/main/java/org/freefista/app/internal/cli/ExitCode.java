package org.freefista.app.internal.cli;

import org.freefista.app.internal.console.Interruption;
import org.freefista.core.Status;

/** How a command ended. Scripts rely on the numbers. */
enum ExitCode {
  SUCCESS(0),
  BUG(1),
  BAD_INPUT(2),
  NOT_CONVERGED(3),
  CANCELLED(Interruption.EXIT_CODE),
  /** What shells report for a command that SIGPIPE ended. */
  CLOSED_PIPE(141);

  final int number;

  ExitCode(int number) {
    this.number = number;
  }

  static ExitCode of(Status status) {
    return switch (status) {
      case CONVERGED -> SUCCESS;
      case CANCELLED -> CANCELLED;
      case BUDGET, STALLED, BACKTRACKING_FAILED, NON_FINITE -> NOT_CONVERGED;
    };
  }
}
