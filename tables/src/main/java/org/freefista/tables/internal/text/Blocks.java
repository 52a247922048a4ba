package org.freefista.tables.internal.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Parses blocks of lines on all cores. A block is parsed on trial: from the first one that has a
 * fault or ends inside a record, the lines go back to the cursor. So the result and every message
 * are those of one thread.
 *
 * @param <P> what a block is parsed to
 */
public abstract class Blocks<P> {
  private static final int CHARACTERS = 1 << 18;
  private static final int BLOCKS_PER_THREAD = 4;

  /** A block and its result take about 2 MB, of which two rounds are held at once. */
  private static final long HEAP_PER_BLOCK = 32 << 20;

  /** Parses a block, whose lines count from 1. It is called on any thread. */
  protected abstract P parse(Lines block);

  /** Takes the results in the order of the file. Returns false to hand the rest back. */
  protected abstract boolean accept(P result, long linesBefore);

  /** Parses as many of the remaining lines as it can. */
  public final void run(Lines lines) {
    Workers workers = Workers.current();
    long room = lines.source().limits().heap() / HEAP_PER_BLOCK;
    int count = (int) Math.min((long) BLOCKS_PER_THREAD * workers.threads(), room);
    List<Lines> blocks = workers.threads() > 1 && count > 1 ? cut(lines, count) : List.of();
    if (blocks.size() == 1) {
      lines.putBack(blocks);
      return;
    }
    while (!blocks.isEmpty()) {
      Round round = new Round(lines, blocks, count);
      workers.forEach(blocks.size() + 1, round);
      for (int k = 0; k < blocks.size(); k++) {
        P result = round.results.get(k);
        if (result == null || !accept(result, lines.number())) {
          round.next.addAll(0, blocks.subList(k, blocks.size()));
          lines.putBack(round.next);
          return;
        }
        lines.pass(blocks.get(k));
      }
      blocks = round.next;
    }
  }

  private static List<Lines> cut(Lines lines, int count) {
    List<Lines> blocks = new ArrayList<>();
    for (Lines block; blocks.size() < count && (block = lines.cut(CHARACTERS)) != null; ) {
      blocks.add(block);
    }
    return blocks;
  }

  /** Task 0 reads the next blocks, while the others parse these. */
  private final class Round implements IntConsumer {
    private final Lines lines;
    private final List<Lines> blocks;
    private final int count;
    private final List<@Nullable P> results;
    private final List<Lines> next = new ArrayList<>();

    Round(Lines lines, List<Lines> blocks, int count) {
      this.lines = lines;
      this.blocks = blocks;
      this.count = count;
      this.results = new ArrayList<>(Collections.nCopies(blocks.size(), null));
    }

    @Override
    public void accept(int task) {
      if (task == 0) {
        next.addAll(cut(lines, count));
      } else {
        results.set(task - 1, onTrial(blocks.get(task - 1)));
      }
    }

    private @Nullable P onTrial(Lines block) {
      try {
        return parse(block);
      } catch (InvalidInputException fault) {
        return null;
      }
    }
  }
}
