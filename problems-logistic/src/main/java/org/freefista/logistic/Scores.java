package org.freefista.logistic;

/**
 * How well a model predicts some rows, each counted by its weight.
 *
 * @param logLoss the mean of −log of the probability given to the true class
 * @param auc the area under the ROC curve, with ties counted half; NaN if the rows have one class
 * @param accuracy the share of rows whose class is predicted
 */
public record Scores(double logLoss, double auc, double accuracy) {}
