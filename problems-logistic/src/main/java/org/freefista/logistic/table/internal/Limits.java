package org.freefista.logistic.table.internal;

/**
 * How much input is accepted.
 *
 * @param rows the most rows held in memory
 * @param columns the most columns, and the largest index
 * @param lineLength the most characters in a line
 * @param expansion the largest ratio of unpacked to packed size
 * @param heap the bytes of heap that the JVM may use
 */
public record Limits(int rows, int columns, int lineLength, int expansion, long heap) {}
