package org.freefista.core.kernel;

/** Plain kernels that hand over to the vector ones, each when it has earned its compilation. */
final class GatedKernels extends PlainKernels {
  static final Kernels INSTANCE = new GatedKernels();

  private static final VectorGate SUM = new VectorGate();
  private static final VectorGate SUM_ABS = new VectorGate();
  private static final VectorGate DOT = new VectorGate();
  private static final VectorGate DIFFERENCES = new VectorGate();
  private static final VectorGate DISTANCE = new VectorGate();
  private static final VectorGate DESCEND = new VectorGate();
  private static final VectorGate EXP = new VectorGate();
  private static final VectorGate LOG = new VectorGate();
  private static final VectorGate PRODUCTS = new VectorGate();
  private static final VectorGate TILES = new VectorGate();

  private GatedKernels() {}

  private static Kernels behind(VectorGate gate, long work) {
    return gate.opensFor(work) ? VectorKernels.INSTANCE : PlainKernels.INSTANCE;
  }

  @Override
  public boolean isVector() {
    return VectorGate.isPresent();
  }

  @Override
  public double sum(double[] a) {
    return behind(SUM, a.length).sum(a);
  }

  @Override
  public double sumAbs(double[] a) {
    return behind(SUM_ABS, a.length).sumAbs(a);
  }

  @Override
  public double dot(double[] a, double[] b, int from, int to) {
    return behind(DOT, to - from).dot(a, b, from, to);
  }

  @Override
  public double dotOfDifferences(double[] a, double[] b, double[] c, double[] d) {
    return behind(DIFFERENCES, 2L * a.length).dotOfDifferences(a, b, c, d);
  }

  @Override
  public double squaredDistance(double[] a, double[] b) {
    return behind(DISTANCE, 2L * a.length).squaredDistance(a, b);
  }

  @Override
  public boolean descend(double[] y, double step, double[] gradient, double[] out) {
    return behind(DESCEND, y.length).descend(y, step, gradient, out);
  }

  @Override
  public void exp(double[] a, double[] out) {
    behind(EXP, 10L * a.length).exp(a, out);
  }

  @Override
  public void log(double[] a, double[] out) {
    behind(LOG, 10L * a.length).log(a, out);
  }

  @Override
  public void addDots(
      double[][] columns, int first, int last, double[] r, int from, int to, double[] out) {
    behind(PRODUCTS, (long) (last - first) * (to - from))
        .addDots(columns, first, last, r, from, to, out);
  }

  @Override
  public void addDots(
      double[][] columns,
      int first,
      int last,
      double[][] vectors,
      int shift,
      int from,
      int to,
      double[][] out) {
    // The tile takes some four times as long to compile as the other kernels.
    behind(TILES, (long) vectors.length * (last - first) * (to - from) / 4)
        .addDots(columns, first, last, vectors, shift, from, to, out);
  }
}
