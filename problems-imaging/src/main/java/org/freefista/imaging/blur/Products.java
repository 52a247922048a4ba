package org.freefista.imaging.blur;

/** One way to multiply by MH and by its transpose. It keeps scratch space: not thread-safe. */
interface Products {
  /** Writes MH·fine to {@code coarse}. */
  void forward(double[] fine, double[] coarse);

  /** Writes (MH)ᵀ·coarse to {@code fine}. */
  void adjoint(double[] coarse, double[] fine);
}
