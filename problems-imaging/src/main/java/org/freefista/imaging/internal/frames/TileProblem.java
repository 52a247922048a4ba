package org.freefista.imaging.internal.frames;

import static org.freefista.imaging.internal.frames.Cosines.REACH;
import static org.freefista.imaging.internal.frames.Cosines.TAPS;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.freefista.core.Problem;
import org.jspecify.annotations.Nullable;

/**
 * f(x) = Σ huber_w(response), over the 24 non-constant 5×5 cosine filters and a tile's patches,
 * with huber_w(c) = c²/2 up to |c| = w and linear beyond.
 *
 * <p>The known pixels are held by leaving them out of x, so h = 0. The filters form a tight frame,
 * so L = 1. An instance serves one solve at a time.
 */
final class TileProblem implements Problem {
  /** A response of this many grey levels halves its width. */
  private static final double KNEE = 0.5;

  private final FrameKernels kernels;
  private final Tile tile;
  private final int[] unknowns;
  private final double[] start;
  private final double[] window;
  private final double[] windowGradient;

  /** By strip, then vertical filter, horizontal filter and column. Zero leaves a response out. */
  private final double[][][][] widths;

  /** The blocks of each strip once they lie end to end. */
  private final int[][] packedBlocks;

  private final double[][] lines = newLines();
  private final double[][] shares = newLines();
  private final double[][] responses = newLines();

  /** The responses to x − y, made when D is first asked for. */
  private @Nullable Difference difference;

  private record Difference(double[] window, double[][] lines, double[][] responses) {}

  TileProblem(FrameKernels kernels, Tile tile) {
    this.kernels = kernels;
    this.tile = tile;
    unknowns = tile.unknowns();
    start = new double[unknowns.length];
    window = new double[tile.windowLength()];
    windowGradient = new double[window.length];
    widths = new double[tile.strips().size()][][][];
    packedBlocks = new int[widths.length][];
    for (int strip = 0; strip < widths.length; strip++) {
      widths[strip] = new double[TAPS][TAPS][columns(strip)];
      packedBlocks[strip] = new int[blocks(strip).length];
      Arrays.setAll(packedBlocks[strip], block -> block * kernels.lanes());
    }
  }

  private static double[][] newLines() {
    return new double[TAPS][Tile.STRIP_COLUMNS + REACH];
  }

  /**
   * Takes the held pixels and the start from a channel.
   *
   * @param adapt whether each width becomes KNEE / (KNEE + the RMS of that response over 3×3
   *     neighbouring patches), which spares edges and texture; otherwise all are 1
   */
  void load(float[] channel, boolean adapt) {
    tile.read(channel, window);
    Arrays.setAll(start, i -> window[unknowns[i]]);
    for (int strip = 0; strip < widths.length; strip++) {
      for (int band = 1; band < TAPS * TAPS; band++) {
        Arrays.fill(widths[strip][band / TAPS][band % TAPS], 0);
      }
      for (int neighbour = 0; adapt && neighbour < 9; neighbour++) {
        addSquaredResponses(strip, (neighbour / 3 - 1) * tile.stride() + neighbour % 3 - 1);
      }
      for (int band = 1; band < TAPS * TAPS; band++) {
        squaresToWidths(widths[strip][band / TAPS][band % TAPS], tile.strips().get(strip).active());
      }
    }
  }

  private void addSquaredResponses(int strip, int shift) {
    filterDown(window, strip, shift, lines);
    for (int vertical = 0; vertical < TAPS; vertical++) {
      filterAlong(lines[vertical], strip, responses);
      for (int horizontal = vertical == 0 ? 1 : 0; horizontal < TAPS; horizontal++) {
        addSquares(responses[horizontal], widths[strip][vertical][horizontal]);
      }
    }
  }

  private static void addSquares(double[] values, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += values[i] * values[i];
    }
  }

  private static void squaresToWidths(double[] sums, double[] active) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] = active[i] * (3 * KNEE) / (3 * KNEE + Math.sqrt(sums[i]));
    }
  }

  @Override
  public int dimension() {
    return unknowns.length;
  }

  @Override
  public double smoothValue(double[] x) {
    place(x);
    double sum = 0;
    for (int strip = 0; strip < widths.length; strip++) {
      filterDown(window, strip, 0, lines);
      for (int vertical = 0; vertical < TAPS; vertical++) {
        filterAlong(lines[vertical], strip, responses);
        for (int horizontal = 0; horizontal < TAPS; horizontal++) {
          sum += Huber.sum(responses[horizontal], widths[strip][vertical][horizontal]);
        }
      }
    }
    return sum;
  }

  @Override
  public void gradient(double[] x, double[] out) {
    place(x);
    Arrays.fill(windowGradient, 0);
    for (int strip = 0; strip < widths.length; strip++) {
      filterDown(window, strip, 0, lines);
      for (int vertical = 0; vertical < TAPS; vertical++) {
        kernels.clipAlong(lines[vertical], widths[strip][vertical], columns(strip), shares);
        kernels.collect(shares, columns(strip), lines[vertical]);
      }
      kernels.addSynthesis(lines, blocks(strip), tile.stride(), windowGradient);
    }
    for (int i = 0; i < unknowns.length; i++) {
      out[i] = windowGradient[unknowns[i]];
    }
  }

  @Override
  public OptionalDouble divergence(double[] x, double[] y) {
    if (difference == null) {
      difference = new Difference(new double[window.length], newLines(), newLines());
    }
    Difference step = difference;
    place(y);
    for (int i = 0; i < unknowns.length; i++) {
      step.window[unknowns[i]] = x[i] - y[i];
    }
    double sum = 0;
    for (int strip = 0; strip < widths.length; strip++) {
      filterDown(window, strip, 0, lines);
      filterDown(step.window, strip, 0, step.lines);
      for (int vertical = 0; vertical < TAPS; vertical++) {
        filterAlong(lines[vertical], strip, responses);
        filterAlong(step.lines[vertical], strip, step.responses);
        for (int horizontal = 0; horizontal < TAPS; horizontal++) {
          sum +=
              Huber.divergence(
                  responses[horizontal],
                  step.responses[horizontal],
                  widths[strip][vertical][horizontal]);
        }
      }
    }
    return OptionalDouble.of(sum);
  }

  @Override
  public double penaltyValue(double[] x) {
    return 0;
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    System.arraycopy(v, 0, out, 0, out.length);
  }

  @Override
  public OptionalDouble lipschitzBound() {
    return OptionalDouble.of(1);
  }

  @Override
  public boolean hasTightLipschitzBound() {
    return true;
  }

  @Override
  public double[] start() {
    return start.clone();
  }

  private void place(double[] x) {
    for (int i = 0; i < unknowns.length; i++) {
      window[unknowns[i]] = x[i];
    }
  }

  private void filterDown(double[] pixels, int strip, int shift, double[][] out) {
    kernels.analyse(pixels, blocks(strip), shift, tile.stride(), out);
    // A width of zero does not silence a NaN that an earlier call left past the strip's end.
    for (double[] line : out) {
      Arrays.fill(line, columns(strip), columns(strip) + REACH, 0);
    }
  }

  private void filterAlong(double[] line, int strip, double[][] out) {
    kernels.analyse(line, packedBlocks[strip], 0, 1, out);
  }

  private int[] blocks(int strip) {
    return tile.strips().get(strip).blocks();
  }

  private int columns(int strip) {
    return tile.strips().get(strip).active().length;
  }
}
