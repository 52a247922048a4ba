package org.freefista.tables.internal.cells;

import java.util.Arrays;
import java.util.Set;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.Tally;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.text.Blocks;
import org.freefista.tables.internal.text.Lines;

/** A cursor over the data rows of a table, in any format. {@link Layout} opens one. */
public final class Sheet {
  private static final int BATCH_CELLS = 1 << 15;

  private final Records cells;
  private final Layout layout;
  private final Header header;
  private final DecimalMark mark;
  private final Set<String> missingWords;
  private final Tally notes = new Tally("skipped as a note below the table");
  private boolean pending;
  private boolean inNotes;

  /** Some columns of some rows, row by row. A cell has a word if its number is NaN. */
  public record Batch(int rows, long[] lines, double[] numbers, String[] words) {}

  /** Takes the batches of a file in order. */
  public interface Receiver {
    void accept(Batch batch, long linesBefore);
  }

  /** Begins on the current record if it is {@code pending}, and otherwise after it. */
  Sheet(Records cells, Layout layout, DecimalMark mark, boolean pending) {
    this.cells = cells;
    this.layout = layout;
    this.header = layout.header();
    this.mark = mark;
    this.missingWords = layout.dialect().missingWords();
    this.pending = pending;
  }

  public Source source() {
    return cells.source;
  }

  public Layout layout() {
    return layout;
  }

  public Header header() {
    return header;
  }

  public DecimalMark mark() {
    return mark;
  }

  /**
   * Moves to the next row, and returns whether there is one. It passes empty rows, comments and
   * notes, and rows of a wrong width, whose fault it notes.
   */
  public boolean next() {
    while (pending || cells.next()) {
      pending = false;
      inNotes = (inNotes || cells.isAfterGap()) && isNote();
      if (!inNotes && fits()) {
        return true;
      }
      if (cells.size() > 1 || !cells.text(0).startsWith("#")) {
        if (inNotes) {
          notes.add(line(), cells.text(0));
        } else {
          source().note("", line(), wrongWidth());
        }
      }
    }
    return false;
  }

  /** Warns of what was skipped. */
  public void report() {
    notes.report(source());
  }

  public long line() {
    return cells.line();
  }

  /** Returns a cell as the file has it, less its padding. */
  public String written(int column) {
    return cells.text(column);
  }

  public String text(int column) {
    String text = cells.text(column);
    return !missingWords.isEmpty() && missingWords.contains(text) ? "" : text;
  }

  /** Returns the finite number in a cell, or NaN. */
  public double number(int column) {
    if (!missingWords.isEmpty() && text(column).isEmpty()) {
      return Double.NaN;
    }
    double number = cells.number(column, mark);
    if (number == DecimalMark.AMBIGUOUS) {
      String cell = Words.cell(text(column), header.name(column));
      throw source().error(line(), cell + " " + DecimalMark.WHICH);
    }
    return number;
  }

  /** Returns a cell as a class or a level, so that a number has one spelling. */
  public String word(int column) {
    double number = number(column);
    return Double.isNaN(number) ? text(column) : Words.of(number);
  }

  /** Reads some columns of all remaining rows, on all cores if the format allows. */
  public void readAll(int[] columns, Receiver receiver) {
    int most = Math.max(BATCH_CELLS / Math.max(columns.length, 1), 1);
    Batch batch = batch(columns, most);
    receiver.accept(batch, 0);
    if (batch.rows() == most && cells instanceof Delimited text) {
      new InParallel(columns, receiver).run(text.lines());
    }
    while (batch.rows() == most) {
      batch = batch(columns, most);
      receiver.accept(batch, 0);
    }
  }

  private Batch batch(int[] columns, int most) {
    long[] lines = {};
    double[] numbers = {};
    String[] words = {};
    int rows = 0;
    for (; rows < most && next(); rows++) {
      if (rows == lines.length) {
        lines = Arrays.copyOf(lines, Math.min(4 * rows + 4, most));
        numbers = Arrays.copyOf(numbers, lines.length * columns.length);
        words = Arrays.copyOf(words, numbers.length);
      }
      lines[rows] = line();
      copyRow(columns, numbers, words, rows * columns.length);
    }
    return new Batch(rows, lines, numbers, words);
  }

  private void copyRow(int[] columns, double[] numbers, String[] words, int first) {
    for (int k = 0; k < columns.length; k++) {
      numbers[first + k] = number(columns[k]);
      if (Double.isNaN(numbers[first + k])) {
        words[first + k] = text(columns[k]);
      }
    }
  }

  /** A note is a lone text at the start of its row, in a table of several columns. */
  private boolean isNote() {
    return !layout.dialect().literal()
        && header.size() > 2
        && cells.filled() == 1
        && !cells.text(0).isEmpty()
        && !mark.isNumber(cells.text(0));
  }

  /** A row may have more or fewer empty cells at its end than the header has. */
  private boolean fits() {
    for (int column = header.size(); column < cells.size(); column++) {
      if (!cells.text(column).isEmpty()) {
        return false;
      }
    }
    return cells.size() >= header.leastCells();
  }

  private String wrongWidth() {
    return "the row that starts with "
        + Words.quoted(cells.text(0))
        + " has "
        + Words.counted(cells.size(), "cell")
        + ", but the table has "
        + Words.counted(header.size(), "column")
        + (cells.size() < header.size()
            ? ". Complete the row, or remove it."
            : ". Put quotes around a cell that holds the separator, or name every column.");
  }

  /** A batch, and the sheet that read it from a block. */
  private record Block(Batch batch, Sheet sheet) {}

  private final class InParallel extends Blocks<Block> {
    private final int[] columns;
    private final Receiver receiver;

    InParallel(int[] columns, Receiver receiver) {
      this.columns = columns;
      this.receiver = receiver;
    }

    @Override
    protected Block parse(Lines lines) {
      Sheet sheet = new Sheet(new Delimited(lines, layout.separator()), layout, mark.copy(), false);
      return new Block(sheet.batch(columns, Integer.MAX_VALUE), sheet);
    }

    @Override
    protected boolean accept(Block block, long linesBefore) {
      // A block that ends in an empty row may hide from the next that a note follows.
      boolean plain = block.sheet().notes.count() == 0 && !block.sheet().cells.isAfterGap();
      if (!plain || !mark.adopt(block.sheet().mark)) {
        return false;
      }
      receiver.accept(block.batch(), linesBefore);
      return true;
    }
  }
}
