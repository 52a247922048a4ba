package org.freefista.tables.internal.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.freefista.core.InvalidInputException;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.Tally;
import org.freefista.tables.internal.Words;
import org.jspecify.annotations.Nullable;

/** One sheet of an .xlsx workbook, with the cells that saving it as CSV would give, unrounded. */
final class Workbook extends Records {
  /** What a number format shows as it is, and its colours, locales and elapsed times. */
  private static final Pattern DECORATION =
      Pattern.compile("\\[[hms]+].*|\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|general|e[+-]");

  private final Sheet sheet;
  private final Iterator<Row> rows;
  private final int width;
  private final Dialect dialect;
  private final DecimalMark typed = new DecimalMark(',');
  private final Tally uncomputed =
      new Tally(
          "with a formula that has no value, which counts as missing. If it should have one, open"
              + " the workbook in a spreadsheet and save it");
  private @Nullable Row waiting;
  private long lastRow;

  private Workbook(Source source, Sheet sheet, int width, Dialect dialect) {
    super(source);
    this.sheet = sheet;
    this.width = width;
    this.dialect = dialect;
    if (dialect.decimal() != null) {
      typed.fix(dialect.decimal());
    }
    try {
      rows = sheet.openStream().iterator();
    } catch (IOException | RuntimeException cause) {
      throw damaged(source, cause);
    }
  }

  /**
   * Opens the sheet named, or else the active one. It is held in memory, so nothing is to close.
   */
  static Workbook open(Source source, InputStream in, Dialect dialect) {
    try {
      int most = (int) Math.min(source.limits().heap() / 8, Integer.MAX_VALUE - 8);
      byte[] bytes = in.readNBytes(most);
      if (bytes.length == most) {
        throw source.heapTooSmall("the workbook");
      }
      ReadingOptions formats = new ReadingOptions(check(source, bytes), true);
      ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes), formats);
      return new Workbook(source, choose(source, book, dialect.sheet()), 0, dialect);
    } catch (IOException | RuntimeException cause) {
      throw damaged(source, cause);
    }
  }

  /** Returns another cursor from the first row, whose records have at least so many cells. */
  Workbook again(Source reader, int leastCells) {
    return new Workbook(reader, sheet, leastCells, dialect);
  }

  @Override
  boolean read() {
    try {
      Row row = waiting != null ? waiting : rows.hasNext() ? rows.next() : null;
      if (row == null) {
        if (width > 0) {
          uncomputed.report(source);
        }
        return false;
      }
      // Empty rows are not stored, and one record stands for them. Nor need rows be numbered.
      waiting = row.getRowNum() > lastRow + 1 ? row : null;
      lastRow = Math.max(lastRow + 1, row.getRowNum() - 1L);
      begin(lastRow);
      if (waiting == null) {
        write(row);
      }
      return true;
    } catch (RuntimeException cause) {
      throw damaged(source, cause);
    }
  }

  private void write(Row row) {
    boolean lacking = false;
    int blanks = 0;
    for (Cell cell : row) {
      String text = cell == null ? "" : text(cell);
      lacking |= cell != null && cell.getType() == CellType.FORMULA && cell.getValue() == null;
      for (blanks++; blanks > 0 && !text.isEmpty(); blanks--) {
        add(blanks == 1 ? text : "");
      }
    }
    if (lacking) {
      uncomputed.add(lastRow, "");
    }
    while (size() < width) {
      endCell();
    }
  }

  private String text(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal number)) {
      String text = cell.getText();
      return cell.getValue() instanceof Boolean ? text.toUpperCase(Locale.ROOT) : withPoint(text);
    }
    String format = format(cell);
    boolean time = format.contains("h") || format.contains("s");
    if (time || format.contains("d") || format.contains("m") || format.contains("y")) {
      LocalDateTime date = cell.asDate();
      if (time && number.signum() >= 0 && number.doubleValue() < 1) {
        return date.toLocalTime().toString();
      }
      return (date.toLocalTime().equals(LocalTime.MIDNIGHT) ? date.toLocalDate() : date).toString();
    }
    // A spreadsheet keeps 15 digits; the rest would make 7% of 0.07 into 7.000000000000001%.
    return format.contains("%") && !dialect.literal()
        ? number.round(new MathContext(15)).scaleByPowerOfTen(2) + "%"
        : number.toString();
  }

  /** A number stored as text has the decimal mark of whoever typed it. */
  private String withPoint(String text) {
    double number = typed.parse(text.strip());
    if (number == DecimalMark.AMBIGUOUS) {
      throw source.error(lastRow, "the text " + Words.quoted(text) + " " + DecimalMark.WHICH);
    }
    boolean marked = text.contains(",") || text.contains(".");
    return Double.isNaN(number) || !marked ? text : Words.of(number);
  }

  private static String format(Cell cell) {
    String format = cell.getDataFormatString();
    if (format != null) {
      return DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    }
    // ECMA-376 leaves these to East Asian dates, and the library does not list them.
    Integer id = cell.getDataFormatId();
    return id != null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58)) ? "d" : "";
  }

  /**
   * Unpacks every part once, since the library checks neither sizes nor checksums. Returns whether
   * there are styles.
   */
  private static boolean check(Source source, byte[] bytes) throws IOException {
    long unpacked = 0;
    byte[] buffer = new byte[1 << 16];
    List<String> names = new ArrayList<>();
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        names.add(entry.getName().toLowerCase(Locale.ROOT));
        CRC32 sum = new CRC32();
        try (InputStream part = zip.getInputStream(entry)) {
          for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
            sum.update(buffer, 0, count);
            unpacked += count;
            checkExpansion(source, bytes.length, unpacked);
          }
        }
        if (sum.getValue() != entry.getCrc()) {
          throw new IOException("wrong checksum");
        }
      }
    }
    if (!names.contains("[content_types].xml") || names.contains("xl/workbook.bin")) {
      throw source.error(
          "this is a zip archive, or a workbook other than .xlsx. Unpack it, or save it as .xlsx.");
    }
    return names.stream().anyMatch(name -> name.endsWith("styles.xml"));
  }

  private static void checkExpansion(Source source, long packed, long unpacked) {
    try {
      source.limits().checkExpansion(packed, unpacked);
    } catch (IOException tooFar) {
      throw source.unreadable(tooFar);
    }
  }

  private static Sheet choose(Source source, ReadableWorkbook book, @Nullable String wanted) {
    List<Sheet> sheets = book.getSheets().toList();
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    if (wanted != null) {
      return sheets.get(new Header(names, true).require(source, "--sheet", wanted, "sheet"));
    }
    List<Sheet> visible =
        sheets.stream().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE).toList();
    Sheet active = book.getActiveSheet().orElse((visible.isEmpty() ? sheets : visible).get(0));
    if (sheets.size() > 1) {
      source.warn(
          "the active sheet, "
              + Words.quoted(active.getName())
              + ", is read. --sheet chooses among "
              + Words.listed(names)
              + ".");
    }
    return active;
  }

  private static InvalidInputException damaged(Source source, Exception cause) {
    return cause instanceof InvalidInputException known
        ? known
        : source.unreadable(
            new IOException(
                "the workbook is damaged, cut off or in the strict variant of its format. Save it"
                    + " again as .xlsx or CSV.",
                cause));
  }
}
