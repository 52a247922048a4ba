package org.freefista.imaging.internal.wavelet;

/**
 * Two filters that read the same lines. Analysis and synthesis, down columns and along rows, are
 * all this one operation.
 */
record FilterPair(double[] first, double[] second) {}
