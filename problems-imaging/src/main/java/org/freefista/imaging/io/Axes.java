package org.freefista.imaging.io;

/**
 * How the planes of a stack divide into channels, z-planes and times.
 *
 * @param order the letters C, Z and T, from the one that changes fastest
 */
record Axes(int channels, int zPlanes, int times, String order) {
  static final Axes SINGLE = new Axes(1, 1, 1, "CZT");

  Axes {
    boolean valid =
        order.length() == 3 && order.contains("C") && order.contains("Z") && order.contains("T");
    order = valid ? order : "CZT";
  }

  /** Returns the number of planes, or the largest long if there are more. */
  long planes() {
    return (long) ((double) channels * zPlanes * times);
  }

  /** Returns whether at most one axis is longer than 1. */
  boolean isLine() {
    return planes() == Math.max(channels, Math.max(zPlanes, times));
  }

  /** Returns a plane's place in the order of storage. Everything counts from 0. */
  long plane(long channel, long zPlane, long time) {
    return channel * stride('C') + zPlane * stride('Z') + time * stride('T');
  }

  /** Returns how many planes apart two neighbours along an axis lie. */
  long stride(char axis) {
    long stride = 1;
    for (int i = 0; order.charAt(i) != axis; i++) {
      stride *= order.charAt(i) == 'C' ? channels : order.charAt(i) == 'Z' ? zPlanes : times;
    }
    return stride;
  }
}
