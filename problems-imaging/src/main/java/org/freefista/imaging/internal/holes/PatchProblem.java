package org.freefista.imaging.internal.holes;

import java.util.OptionalDouble;
import org.freefista.core.Problem;
import org.freefista.imaging.internal.model.Box;

/**
 * f(x) = ½ Σ weight · |coefficient|², over the {@link Spectra} of the windows around some missing
 * pixels. The known pixels are held by leaving them out of x, so h = 0.
 *
 * <p>Colour is solved as brightness and two differences, one after another, with the same weights:
 * an edge that shows in one of them is continued in all. An instance serves one solve at a time.
 */
final class PatchProblem implements Problem {
  /** The side of some windows, and their largest weight. */
  record Scale(int side, double gain) {}

  private static final double[][] GREY = {{1}};

  /** Orthogonal rows of length 1/√3, so that brightness is in grey levels. */
  private static final double[][] COLOUR = {
    {1 / 3.0, 1 / 3.0, 1 / 3.0},
    {1 / Math.sqrt(6), 0, -1 / Math.sqrt(6)},
    {1 / Math.sqrt(18), -2 / Math.sqrt(18), 1 / Math.sqrt(18)}
  };

  private final Canvas canvas;
  private final double[][] mixtures;
  private final Plane plane;
  private final Spectra[] spectra;
  private final double[][][][] weights;
  private final double[] start;
  private final double lipschitz;

  /**
   * Takes the weights from the canvas as it is.
   *
   * @param unknowns their pixels, in rising order
   * @param scales the widest first
   */
  PatchProblem(Canvas canvas, int[] unknowns, Scale... scales) {
    this.canvas = canvas;
    mixtures = mixtures(canvas);
    start = new double[unknowns.length];
    Box box = Box.around(unknowns, canvas.width());
    plane =
        new Plane(
            canvas.width(), canvas.height(), unknowns, Windows.over(box, scales[0].side).extent());
    spectra = new Spectra[scales.length];
    weights = new double[scales.length][][][];
    for (int scale = 0; scale < scales.length; scale++) {
      spectra[scale] = new Spectra(Windows.over(box, scales[scale].side), plane);
      weights[scale] = spectra[scale].windows().newValues();
    }
    for (int part = 0; part < mixtures.length; part++) {
      load(part);
      for (int scale = 0; scale < scales.length; scale++) {
        spectra[scale].addPower(weights[scale]);
      }
    }
    double gains = 0;
    for (int scale = 0; scale < scales.length; scale++) {
      weights[scale] = Weights.of(spectra[scale].windows(), weights[scale], scales[scale].gain);
      gains += scales[scale].gain;
    }
    lipschitz = gains * plane.mostCopies();
  }

  /** Returns how much of each channel goes into each part that is solved. */
  static double[][] mixtures(Canvas canvas) {
    return canvas.channels().length == 1 ? GREY : COLOUR;
  }

  /** Takes the held pixels and the start from one of the {@link #mixtures}. */
  void load(int part) {
    plane.read(canvas.channels(), mixtures[part]);
    plane.copyUnknowns(start);
    for (Spectra scale : spectra) {
      scale.load();
    }
  }

  @Override
  public int dimension() {
    return start.length;
  }

  @Override
  public double smoothValue(double[] x) {
    plane.place(x);
    double sum = 0;
    for (int scale = 0; scale < spectra.length; scale++) {
      sum += spectra[scale].value(weights[scale]);
    }
    return sum;
  }

  @Override
  public void gradient(double[] x, double[] out) {
    plane.place(x);
    for (int scale = 0; scale < spectra.length; scale++) {
      spectra[scale].addGradient(weights[scale]);
    }
    plane.collectGradient(out);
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
    return OptionalDouble.of(lipschitz);
  }

  @Override
  public boolean hasTightLipschitzBound() {
    return true;
  }

  @Override
  public double[] start() {
    return start.clone();
  }
}
