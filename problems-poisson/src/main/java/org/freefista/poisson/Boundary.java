package org.freefista.poisson;

/** What lies beyond the edges of a frame. */
public enum Boundary {
  /** No emitter lies outside, and light that leaves the frame is lost. */
  ZERO,
  /** Light that leaves on one side comes back on the other, as in the paper's experiment. */
  PERIODIC
}
