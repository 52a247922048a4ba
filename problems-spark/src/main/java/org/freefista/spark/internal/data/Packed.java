package org.freefista.spark.internal.data;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * A value as Java serialises it. That tells its size, and works for records, which Kryo cannot
 * send. Each copy is unpacked once.
 */
final class Packed<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  final byte[] bytes;
  private transient volatile @Nullable T value;

  Packed(byte[] bytes) {
    this.bytes = bytes;
  }

  static <T> Packed<T> of(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
    return new Packed<>(bytes.toByteArray());
  }

  @SuppressWarnings("unchecked") // The bytes are those of a T.
  T value() {
    T known = value;
    if (known == null) {
      try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
        known = (T) in.readObject();
      } catch (IOException | ClassNotFoundException failed) {
        throw new IllegalStateException(
            "The driver and the executors need the same jars of Free-FISTA and its plugins.",
            failed);
      }
      value = known;
    }
    return known;
  }
}
