package org.freefista.imaging.io;

import java.nio.ByteBuffer;

/** How one sample of an image is stored. A double holds every value of every type exactly. */
public enum SampleType {
  /** 0 or 1. */
  UINT1(1, 0, 1),
  /** Whole numbers from 0 to 3. */
  UINT2(2, 0, 3),
  /** Whole numbers from 0 to 15. */
  UINT4(4, 0, 15),
  /** Whole numbers from 0 to 255. */
  UINT8(8, 0, 255),
  /** Whole numbers from 0 to 65,535. */
  UINT16(16, 0, 65_535),
  /** Whole numbers from 0 to 2³² − 1. */
  UINT32(32, 0, 0xffff_ffffL),
  /** Java's {@code byte}. */
  INT8(8, Byte.MIN_VALUE, Byte.MAX_VALUE),
  /** Java's {@code short}. */
  INT16(16, Short.MIN_VALUE, Short.MAX_VALUE),
  /** Java's {@code int}. */
  INT32(32, Integer.MIN_VALUE, Integer.MAX_VALUE),
  /** Java's {@code float}, of any range. */
  FLOAT32(32, -Float.MAX_VALUE, Float.MAX_VALUE),
  /** Java's {@code double}, of any range. */
  FLOAT64(64, -Double.MAX_VALUE, Double.MAX_VALUE);

  private final int bits;
  private final double least;
  private final double most;

  SampleType(int bits, double least, double most) {
    this.bits = bits;
    this.least = least;
    this.most = most;
  }

  /** Returns the bits that a sample takes in a file. */
  public int bits() {
    return bits;
  }

  /** Returns whether samples are floating-point numbers. */
  public boolean isFloat() {
    return this == FLOAT32 || this == FLOAT64;
  }

  /** Returns the largest value of the type. */
  public double most() {
    return most;
  }

  boolean isSigned() {
    return least < 0;
  }

  /** The bytes that a sample takes in memory. */
  int bytes() {
    return (bits + 7) / 8;
  }

  double get(ByteBuffer samples, int index) {
    return switch (this) {
      case UINT1, UINT2, UINT4, UINT8 -> Byte.toUnsignedInt(samples.get(index));
      case UINT16 -> Short.toUnsignedInt(samples.getShort(2 * index));
      case UINT32 -> (double) Integer.toUnsignedLong(samples.getInt(4 * index));
      case INT8 -> samples.get(index);
      case INT16 -> samples.getShort(2 * index);
      case INT32 -> samples.getInt(4 * index);
      case FLOAT32 -> samples.getFloat(4 * index);
      case FLOAT64 -> samples.getDouble(8 * index);
    };
  }

  void put(ByteBuffer samples, int index, double value) {
    if (this == FLOAT64) {
      samples.putDouble(8 * index, value);
    } else if (this == FLOAT32) {
      samples.putFloat(4 * index, (float) value);
    } else {
      long whole = Math.round(Math.max(least, Math.min(most, value)));
      switch (bytes()) {
        case 1 -> samples.put(index, (byte) whole);
        case 2 -> samples.putShort(2 * index, (short) whole);
        default -> samples.putInt(4 * index, (int) whole);
      }
    }
  }
}
