package org.freefista.core.linear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;

/**
 * The common operators, and ways to combine any. All are immutable, copy the arrays they are given,
 * and are as thread-safe as their parts. A picture is stored row by row.
 *
 * <p>What is combined from matrices alone is a {@link Matrix} again, which keeps the tuned path
 * open.
 */
public final class Operators {
  private Operators() {}

  /** Returns the matrix that multiplies each coordinate by its entry. */
  public static Matrix diagonal(double[] entries) {
    int[] starts = IntStream.rangeClosed(0, entries.length).toArray();
    return Matrix.sparseColumns(
        entries.length, starts, starts, RowValues.finite("Diagonal entry", entries));
  }

  /** Returns the matrix that picks the kept coordinates, in their order: one row for each. */
  public static Matrix mask(boolean[] kept) {
    int[] picked = IntStream.range(0, kept.length).filter(j -> kept[j]).toArray();
    return Matrix.sparseRows(
        kept.length, IntStream.rangeClosed(0, picked.length).toArray(), picked, null);
  }

  /** Returns the matrix of the length − 1 differences xⱼ₊₁ − xⱼ. */
  public static Matrix differences(int length) {
    return differences(1, length);
  }

  /**
   * Returns the differences between neighbours in a picture: first the rows × (columns − 1) to the
   * right, then the (rows − 1) × columns downwards.
   */
  public static Matrix differences(int rows, int columns) {
    int pixels = pixels(rows, columns);
    int across = pixels - rows;
    int count = across + pixels - columns;
    int[] indices = new int[2 * count];
    for (int k = 0; k < count; k++) {
      indices[2 * k] = k < across ? k + k / (columns - 1) : k - across;
      indices[2 * k + 1] = indices[2 * k] + (k < across ? 1 : columns);
    }
    double[] values = new double[indices.length];
    Arrays.setAll(values, entry -> entry % 2 == 0 ? -1 : 1);
    int[] starts = IntStream.rangeClosed(0, count).map(k -> 2 * k).toArray();
    return Matrix.sparseRows(pixels, starts, indices, values);
  }

  /** Returns the convolution of a signal, as of a picture with one row. */
  public static LinearOperator convolution(double[] kernel, int length) {
    return convolution(new double[][] {kernel}, 1, length);
  }

  /**
   * Returns the convolution of a picture, to one of the same size. The kernel's centre is at half
   * its size, rounded down, and the picture is zero outside. Each pixel costs one multiplication
   * for each entry of the kernel, so write a large separable kernel as the product of a row and a
   * column.
   */
  public static LinearOperator convolution(double[][] kernel, int rows, int columns) {
    pixels(rows, columns);
    return new Convolution(kernel, rows, columns);
  }

  /** Returns Aᵀ. */
  public static LinearOperator transpose(LinearOperator operator) {
    return operator instanceof Matrix matrix
        ? MatrixAlgebra.transpose(matrix)
        : new Transpose(operator);
  }

  /**
   * Returns the operator that applies {@code right} and then {@code left}. The factors of a matrix
   * that would be much larger than they are, or slow to form, are kept apart.
   */
  public static LinearOperator product(LinearOperator left, LinearOperator right) {
    if (left.columns() != right.rows()) {
      throw new InvalidInputException(
          "In a product, the left operator has %d columns, but the right one has %d rows."
              .formatted(left.columns(), right.rows()));
    }
    return left instanceof Matrix first
            && right instanceof Matrix second
            && MatrixAlgebra.isWorthMultiplying(first, second)
        ? MatrixAlgebra.product(first, second)
        : new Product(left, right);
  }

  /** Returns the operator whose result is those of the parts, end to end. */
  public static LinearOperator stack(LinearOperator... parts) {
    if (parts.length == 0) {
      throw new InvalidInputException("A stack needs at least one operator.");
    }
    for (LinearOperator part : parts) {
      if (part.columns() != parts[0].columns()) {
        throw new InvalidInputException(
            "Operators with %d and %d columns cannot be stacked."
                .formatted(parts[0].columns(), part.columns()));
      }
    }
    if (parts.length == 1) {
      return parts[0];
    }
    return Arrays.stream(parts).allMatch(Matrix.class::isInstance)
        ? MatrixAlgebra.stack(Arrays.stream(parts).map(Matrix.class::cast).toList())
        : new Stack(List.of(parts));
  }

  private static int pixels(int rows, int columns) {
    if (rows < 1 || columns < 1 || (long) rows * columns > Integer.MAX_VALUE / 4) {
      throw new InvalidInputException(
          "A signal or picture cannot have " + rows + " rows and " + columns + " columns.");
    }
    return rows * columns;
  }
}
