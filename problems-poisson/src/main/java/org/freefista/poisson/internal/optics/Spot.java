package org.freefista.poisson.internal.optics;

/**
 * The image of one molecule, in camera pixels from the frame's top-left corner.
 *
 * @param x the distance from the left edge
 * @param y the distance from the top edge
 * @param light its sum, including what falls outside the frame
 * @param sigma its width
 */
public record Spot(double x, double y, double light, double sigma) {
  /** Returns this spot at another place. */
  public Spot at(double newX, double newY) {
    return new Spot(newX, newY, light, sigma);
  }

  /** Returns one spot with the light of this and another, at their centre of mass. */
  public Spot plus(Spot other) {
    double share = other.light / (light + other.light);
    return new Spot(
        x + share * (other.x - x),
        y + share * (other.y - y),
        light + other.light,
        sigma + share * (other.sigma - sigma));
  }

  public double distance(Spot other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }
}
