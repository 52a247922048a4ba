package org.freefista.regression.fit;

import org.freefista.core.job.Totals;
import org.freefista.regression.model.Model;

/**
 * A model, and how it was found.
 *
 * @param model the model
 * @param l1 the weight of the L1 penalty
 * @param l2 the weight of the L2 penalty
 * @param l1Max the smallest l1 at which every penalised coefficient is zero
 * @param totals the status, objective, duality gap and work of its solve
 */
public record Fit(Model model, double l1, double l2, double l1Max, Totals totals) {}
