package org.freefista.tables;

import org.freefista.core.InvalidInputException;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.Tally;
import org.freefista.tables.schema.Role;
import org.jspecify.annotations.Nullable;

/** What streaming is in any format: dropping rows, gathering faults, and warning at the end. */
abstract class Cursor implements Rows {
  /** After a fault, this many more rows are searched for others. */
  private static final int SEARCHED = 100_000;

  final Source source;

  /** Whether these are rows to fit: part of the training file, and dropped as its rows are. */
  final boolean fitting;

  private final Input input;
  private final Tally dropped = Tally.ofDropped();
  private @Nullable Runnable onDropped;
  private boolean empty = true;

  Cursor(Input input, boolean fitting) {
    this.input = input;
    this.source = input.source;
    this.fitting = fitting;
  }

  /** Moves to the next row of the file, and returns whether there is one. */
  abstract boolean advance();

  /** Encodes the row, noting its faults. Returns false to drop it. */
  abstract boolean encode();

  /** Warns of what was met on the way. */
  abstract void report();

  /** Returns whether a role takes only some numbers. */
  static boolean isBounded(Role role) {
    return role.kind() == Role.Kind.NON_NEGATIVE || role.kind() == Role.Kind.POSITIVE;
  }

  /** Returns whether a number suits a role. */
  static boolean suits(Role role, double number) {
    return switch (role.kind()) {
      case NON_NEGATIVE -> number >= 0;
      case POSITIVE -> number > 0;
      case ANY, TEXT -> !Double.isNaN(number);
    };
  }

  /** Returns the complaint about a cell that does not suit a role. */
  static String unsuited(Role role) {
    String noun = role.equals(Role.WEIGHTS) ? "weight" : role.name();
    return switch (role.kind()) {
      case NON_NEGATIVE -> "is no " + noun + ". Write a number of at least 0.";
      case POSITIVE -> "is no " + noun + ". Write a number above 0.";
      case ANY, TEXT -> "is not a finite number. Mend or empty it.";
    };
  }

  @Override
  public final boolean next() {
    try {
      for (int searched = 0; searched < SEARCHED && advance(); ) {
        empty = false;
        boolean complete = encode();
        if (source.hasFaults()) {
          searched++;
        } else if (complete) {
          return true;
        } else {
          drop();
        }
      }
    } catch (InvalidInputException last) {
      throw source.withFaults(last);
    }
    source.requireNoFault();
    if (!fitting) {
      if (empty) {
        throw source.noRows();
      }
      dropped.report(source);
      report();
    }
    return false;
  }

  @Override
  public final long dropped() {
    return dropped.count();
  }

  @Override
  public final void onDropped(Runnable action) {
    onDropped = action;
  }

  @Override
  public final void warn(String message) {
    source.warn(message);
  }

  @Override
  public final void close() {
    input.close();
  }

  private void drop() {
    dropped.add(line(), "");
    if (onDropped != null) {
      onDropped.run();
    }
  }
}
