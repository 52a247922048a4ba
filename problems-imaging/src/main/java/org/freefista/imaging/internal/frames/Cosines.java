package org.freefista.imaging.internal.frames;

/**
 * The five filters cos(π (2k + 1) j / 10), scaled so that their responses at every position form a
 * tight frame. Even filters are symmetric and odd ones antisymmetric, so six numbers make them all:
 *
 * <pre>
 * j = 0:  FLAT   FLAT   FLAT   FLAT   FLAT
 * j = 1:  C18    C54    0     −C54   −C18
 * j = 2:  C36   −C72   −C0    −C72    C36
 * j = 3:  C54   −C18    0      C18   −C54
 * j = 4:  C72   −C36    C0    −C36    C72
 * </pre>
 */
final class Cosines {
  static final int TAPS = 5;

  /** How far a filter reaches beyond its first sample. */
  static final int REACH = TAPS - 1;

  static final double FLAT = 0.2;
  static final double C0 = Math.sqrt(2) / 5;
  static final double C18 = C0 * StrictMath.cos(Math.PI / 10);
  static final double C36 = C0 * StrictMath.cos(2 * Math.PI / 10);
  static final double C54 = C0 * StrictMath.cos(3 * Math.PI / 10);
  static final double C72 = C0 * StrictMath.cos(4 * Math.PI / 10);

  private Cosines() {}
}
