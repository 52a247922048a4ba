package org.freefista.app.internal.console;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.freefista.core.Listener;
import org.freefista.core.job.JobContext;

/**
 * The progress of one job: a bar while the job counts its parts, and otherwise the state of the
 * solve. It is drawn by the threads that do the work, and is thread-safe.
 */
public final class ProgressLine implements Listener {
  private static final long REDRAW_NANOS = 100_000_000;
  private static final int BAR_WIDTH = 20;

  private final Console console;
  private final String name;
  private final AtomicInteger openBars = new AtomicInteger();
  private volatile long drawn = System.nanoTime();

  public ProgressLine(Console console, String name) {
    this.console = console;
    this.name = name;
    console.progress(name + "...");
  }

  @Override
  public void onIteration(Event event) {
    if (openBars.get() == 0 && isDue()) {
      String line =
          String.format(
              Locale.ROOT,
              "%s  %.1f s  iteration %,d  F %.8g",
              name,
              event.seconds(),
              event.iteration(),
              event.objective());
      if (event.gap().isPresent()) {
        line += String.format(Locale.ROOT, "  gap %.1e", event.gap().getAsDouble());
      }
      console.progress(line);
    }
  }

  /** Shows a bar until it is closed. */
  public JobContext.Progress bar(String label, long total) {
    openBars.incrementAndGet();
    return new Bar(label, total);
  }

  private boolean isDue() {
    long now = System.nanoTime();
    if (now - drawn < REDRAW_NANOS) {
      return false;
    }
    drawn = now;
    return true;
  }

  private final class Bar implements JobContext.Progress {
    private final long began = System.nanoTime();
    private final AtomicLong done = new AtomicLong();
    private final String label;
    private final long total;

    Bar(String label, long total) {
      this.label = label;
      this.total = total;
      draw(0);
    }

    @Override
    public void step() {
      long parts = done.incrementAndGet();
      if (isDue()) {
        draw(parts);
      }
    }

    @Override
    public void close() {
      openBars.decrementAndGet();
    }

    private void draw(long parts) {
      if (!console.showsProgress()) {
        return;
      }
      double share = Math.min(1, parts / (double) Math.max(1, total));
      int filled = (int) (share * BAR_WIDTH);
      String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
      String line = name + "  " + label + " [" + bar + "] " + parts + "/" + total;
      if (parts > 0) {
        double left = (System.nanoTime() - began) * 1e-9 * (1 - share) / share;
        line += "  " + Math.round(left) + " s left";
      }
      console.progress(line);
    }
  }
}
