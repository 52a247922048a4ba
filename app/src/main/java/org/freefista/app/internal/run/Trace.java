package org.freefista.app.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.locks.ReentrantLock;
import org.freefista.core.Listener;
import org.freefista.core.job.OutputFile;
import org.jspecify.annotations.Nullable;

/**
 * The file of {@code --trace}: one row an iteration. The rows of one solve stay together, however
 * many solves run at once.
 */
public final class Trace implements AutoCloseable {
  private static final String HEADER = "iteration,seconds,objective,lipschitz,trials,restart";

  /** A solve with more characters than this waiting takes the file for itself until it ends. */
  private static final int BUFFER = 1 << 20;

  private final ReentrantLock lock = new ReentrantLock();
  private final Path path;
  private final OutputFile file;
  private final boolean namesMethods;

  /** Kept for {@link #commit}, so that a full disk does not cost the solution too. */
  private volatile @Nullable IOException failure;

  /** Begins a trace; that of a comparison has the method in a last column. */
  public Trace(Path path, boolean namesMethods) {
    this.path = path;
    this.file = OutputFile.open(path);
    this.namesMethods = namesMethods;
    write(HEADER + (namesMethods ? ",method\n" : "\n"));
  }

  /** Returns what adds the solves of one method. */
  public Recorder recorder(String method) {
    String lineEnd = namesMethods ? ",\"" + method.replace("\"", "\"\"") + "\"\n" : "\n";
    return solve -> {
      try (Rows rows = new Rows(lineEnd)) {
        return solve.apply(rows);
      }
    };
  }

  /** Puts the file in place. */
  public void commit() {
    IOException failed = failure;
    if (failed != null) {
      throw OutputFile.failure(path, failed);
    }
    file.commit();
  }

  @Override
  public void close() {
    file.close();
  }

  private void write(String text) {
    try {
      if (failure == null) {
        file.stream().write(text.getBytes(UTF_8));
      }
    } catch (IOException cause) {
      failure = cause;
    }
  }

  private final class Rows implements Listener, AutoCloseable {
    private final StringBuilder waiting = new StringBuilder();
    private final String lineEnd;
    private boolean hasFile;

    Rows(String lineEnd) {
      this.lineEnd = lineEnd;
    }

    @Override
    public void onIteration(Event event) {
      waiting.append(event.iteration()).append(',').append(event.seconds()).append(',');
      waiting.append(event.objective()).append(',').append(event.lipschitz()).append(',');
      waiting.append(event.trials()).append(event.restart() ? ",1" : ",0").append(lineEnd);
      if (waiting.length() > BUFFER) {
        flush();
      }
    }

    @Override
    public void close() {
      flush();
      lock.unlock();
    }

    private void flush() {
      if (!hasFile) {
        lock.lock();
        hasFile = true;
      }
      write(waiting.toString());
      waiting.setLength(0);
    }
  }
}
