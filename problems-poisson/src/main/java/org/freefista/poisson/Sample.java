package org.freefista.poisson;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.freefista.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The few frames of a stack on which it is calibrated. Not thread-safe. */
final class Sample {
  private static final int MOST_FRAMES = 20;

  /** Large frames show enough in fewer of them. */
  private static final int MOST_PIXELS = 8_000_000;

  private static final int HEAP_BYTES_PER_PIXEL = 100;

  private final List<Frame> frames = new ArrayList<>();
  private final IntFunction<Frame> source;
  private @Nullable RuntimeException failure;

  private Sample(Frame first, IntFunction<Frame> source) {
    this.source = source;
    frames.add(first);
  }

  /**
   * Reads frames spread evenly over a stack. One that cannot be read is left for later to report.
   */
  static Sample spread(int count, Frame first, IntFunction<Frame> source) {
    Sample sample = new Sample(first, source);
    int size = size(count, first);
    for (int k = 1; k < size && sample.failure == null; k++) {
      try {
        sample.frames.add(source.apply((int) ((long) k * (count - 1) / (size - 1))));
      } catch (InvalidInputException damaged) {
        sample.failure = damaged;
      }
    }
    return sample;
  }

  /** Reads the first frames of a source that can be asked only once for each, and in order. */
  static Sample leading(int count, Frame first, IntFunction<Frame> source) {
    Sample sample = new Sample(first, source);
    for (int k = 1; k < size(count, first) && sample.failure == null; k++) {
      try {
        sample.frames.add(source.apply(k));
      } catch (RuntimeException thrown) {
        sample.failure = thrown;
      }
    }
    return sample;
  }

  /** Returns a frame of a leading sample's stack, or throws what reading it threw. */
  Frame replay(int index) {
    if (index == frames.size() && failure != null) {
      throw failure;
    }
    return index < frames.size() ? frames.get(index) : source.apply(index);
  }

  /** Returns the counts of the frames that have the first one's size, with early and late mixed. */
  List<double[]> counts() {
    Frame first = frames.get(0);
    List<double[]> counts = new ArrayList<>();
    for (Frame frame : frames) {
      if (frame.width() == first.width() && frame.height() == first.height()) {
        counts.add(frame.counts());
      }
    }
    Collections.shuffle(counts, new Random(1));
    return counts;
  }

  private static int size(int count, Frame first) {
    long pixels = Math.min(MOST_PIXELS, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_PIXEL);
    return (int) Math.min(Math.min(count, MOST_FRAMES), 1 + pixels / first.counts().length);
  }
}
