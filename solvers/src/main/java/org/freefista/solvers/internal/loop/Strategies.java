package org.freefista.solvers.internal.loop;

import org.freefista.core.Backtracker;
import org.freefista.core.RestartRule;
import org.freefista.core.StepRule;

/** The three strategy objects of one run of the loop. */
public record Strategies(StepRule stepRule, RestartRule restartRule, Backtracker backtracker) {}
