package org.freefista.app.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;

/**
 * Results on standard output; notes and one line of progress on standard error. All but {@link
 * #out} is thread-safe.
 */
public final class Console {
  /** A longer line of progress would wrap on a common terminal, and could not be rubbed out. */
  private static final int WIDTH = 79;

  private final Writer out;
  private final PrintStream err;
  private final boolean terminal;
  private volatile boolean quiet;
  private int shown;

  public Console(OutputStream out, OutputStream err, boolean terminal) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    this.err = new PrintStream(err, false, UTF_8);
    this.terminal = terminal;
  }

  /**
   * Returns the process's console. Java cannot tell if standard error is a terminal; a shell can.
   */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is newer than Java 17.
  public static Console system() {
    String told = System.getProperty("freefista.terminal");
    Console console =
        new Console(
            new FileOutputStream(FileDescriptor.out),
            System.err,
            told == null ? System.console() != null : told.equals("true"));
    // Whatever a plugin or a library prints must not end up among the results.
    System.setOut(System.err);
    return console;
  }

  /** Turns progress and notes off or on. */
  public void setQuiet(boolean value) {
    quiet = value;
  }

  /** Returns standard output, which unlike a PrintStream reports its failures. */
  public Writer out() {
    return out;
  }

  /** Writes results. */
  public void print(String text) throws IOException {
    clearProgress();
    out.write(text);
    out.flush();
  }

  /** Writes lines that are no result, unless told to be quiet. */
  public void note(String lines) {
    if (!quiet) {
      error(lines);
    }
  }

  /** Writes lines that the user must see. */
  public synchronized void error(String lines) {
    clearProgress();
    err.print(lines.stripTrailing() + "\n");
    err.flush();
  }

  /** Returns whether anybody would see progress. */
  public boolean showsProgress() {
    return terminal && !quiet;
  }

  /** Replaces the line of progress. */
  public synchronized void progress(String text) {
    if (showsProgress()) {
      String line = text.substring(0, Math.min(text.length(), WIDTH));
      err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
      err.flush();
      shown = line.length();
    }
  }

  /** Rubs out the line of progress, and the ^C that a terminal may have echoed behind it. */
  public synchronized void clearProgress() {
    if (shown > 0) {
      err.print("\r" + " ".repeat(Math.min(shown + 2, WIDTH)) + "\r");
      err.flush();
      shown = 0;
    }
  }
}
