package org.freefista.tables.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Loggers;

/**
 * One reading of a file: its limits, and the faults found so far. Every message about the file is
 * worded here, with its name in front.
 */
public final class Source {
  public static final String MORE_HEAP =
      "Give Java a larger heap, for example with JAVA_OPTS=-Xmx8g.";

  /** One message lists no more faults than this. */
  public static final int MOST_LISTED = 10;

  /** A character costs 2 bytes, in buffers that double and are copied, and its share of a cell. */
  public static final int HEAP_PER_CHARACTER = 32;

  private static final int HEAP_PER_COLUMN = 1000;

  /** With this many faults, reading on would tell nothing. */
  private static final int HOPELESS = 1000;

  private final String name;
  private final Limits limits;
  private final boolean trial;
  private final List<Fault> faults = new ArrayList<>();
  private final Map<String, Integer> faultsOfKind = new HashMap<>();

  /** A fault, and how many of its kind came before it. */
  private record Fault(int rank, String part, long line, String message) {}

  public Source(String name, Limits limits) {
    this(name, limits, false);
  }

  private Source(String name, Limits limits, boolean trial) {
    this.name = name;
    this.limits = limits;
    this.trial = trial;
  }

  /** Returns a source for a reading that is given up at its first fault. It is thread-safe. */
  public Source trial() {
    return new Source(name, limits, true);
  }

  public String name() {
    return name;
  }

  public Limits limits() {
    return limits;
  }

  public InvalidInputException error(String message) {
    return new InvalidInputException(name + ": " + message);
  }

  public InvalidInputException error(long line, String message) {
    return new InvalidInputException(name + ", line " + line + ": " + message);
  }

  /** Returns the error for an exception whose message is for the user. */
  public InvalidInputException unreadable(IOException cause) {
    String reason = cause.getMessage() == null ? "reading was interrupted." : cause.getMessage();
    return new InvalidInputException(name + ": " + reason, cause);
  }

  public InvalidInputException noRows() {
    return error("it has no rows of data. Check that it was written in full.");
  }

  public InvalidInputException heapTooSmall(String what) {
    return error(
        "a heap of " + (limits.heap() >> 20) + " MB cannot hold " + what + ". " + MORE_HEAP);
  }

  public void warn(String message) {
    Loggers.of(Source.class).warn("{}: {}", name, message);
  }

  /** Keeps a fault for {@link #requireNoFault}. Its kind, such as a column, shares out the list. */
  public void note(String kind, long line, String message) {
    note(kind, "", line, message);
  }

  /** Keeps a fault in a part that has its own name and lines, or else in the file. */
  public void note(String kind, String part, long line, String message) {
    if (trial) {
      throw error(line, message);
    }
    int rank = faultsOfKind.getOrDefault(kind, 0);
    faultsOfKind.put(kind, rank + 1);
    faults.add(new Fault(rank, part, line, message));
    if (faults.size() == HOPELESS) {
      requireNoFault();
    }
  }

  /** Keeps the fault of one cell. The complaint follows its value in a sentence. */
  public void note(long line, String column, String value, String complaint) {
    note(column, line, Words.cell(value, column) + " " + complaint);
  }

  public boolean hasFaults() {
    return !faults.isEmpty();
  }

  /** Throws one error with the faults noted, if there are any. */
  public void requireNoFault() {
    if (faults.isEmpty()) {
      return;
    }
    List<Fault> all = new ArrayList<>(faults);
    faults.clear();
    if (all.size() == 1) {
      Fault only = all.get(0);
      throw new Source(only.part().isEmpty() ? name : only.part(), limits)
          .error(only.line(), only.message());
    }
    all.sort(Comparator.comparingInt(Fault::rank).thenComparingLong(Fault::line));
    List<Fault> listed = all.subList(0, Math.min(all.size(), MOST_LISTED));
    listed.sort(Comparator.comparing(Fault::part).thenComparingLong(Fault::line));
    StringBuilder text =
        new StringBuilder(
            listed.size() < all.size()
                ? "it has more than " + MOST_LISTED + " faults, among them:"
                : "it has " + all.size() + " faults:");
    for (Fault fault : listed) {
      text.append("\n  ").append(fault.part()).append(fault.part().isEmpty() ? "line " : ", line ");
      text.append(fault.line()).append(": ").append(fault.message());
    }
    throw error(text.toString());
  }

  /** Returns an error that ended the reading, after the faults noted before it. */
  public InvalidInputException withFaults(InvalidInputException last) {
    try {
      requireNoFault();
      return last;
    } catch (InvalidInputException earlier) {
      return new InvalidInputException(earlier.getMessage() + "\n" + last.getMessage(), last);
    }
  }

  /** Refuses a line that has grown too long. */
  public void checkLength(long line, long characters, String suspicion) {
    if (characters > limits.lineLength()) {
      throw error(
          line,
          "the line has more than "
              + limits.lineLength()
              + " characters. "
              + suspicion
              + " If not, raise --max-line-length.");
    }
    if (characters * HEAP_PER_CHARACTER > limits.heap()) {
      throw error(
          line,
          "the line is too long for a heap of "
              + (limits.heap() >> 20)
              + " MB. "
              + suspicion
              + " "
              + MORE_HEAP);
    }
  }

  /** Refuses a table so wide that its names alone would fill the heap. */
  public void checkWidth(long line, int columns) {
    if (columns > limits.heap() / HEAP_PER_COLUMN) {
      throw heapTooSmall("the " + columns + " columns of line " + line);
    }
  }

  /** Refuses data past the limit on rows, or that leaves no room for its copy in the solver. */
  public void checkSize(long line, long rows, long bytesHeld) {
    if (rows > limits.rows()) {
      throw error(line, "there are more than " + limits.rows() + " rows. Raise --max-rows.");
    }
    if (bytesHeld > limits.heap() / 2) {
      throw heapTooSmall("the data up to line " + line);
    }
  }
}
