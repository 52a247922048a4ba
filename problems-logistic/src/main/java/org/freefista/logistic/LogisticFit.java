package org.freefista.logistic;

import org.freefista.core.job.Totals;

/**
 * A model, and how it was found.
 *
 * @param model the model
 * @param l1 the weight of the L1 penalty
 * @param l1Max the smallest l1 at which every coefficient is zero
 * @param totals the status, objective, duality gap and work of its solve
 */
public record LogisticFit(LogisticModel model, double l1, double l1Max, Totals totals) {}
