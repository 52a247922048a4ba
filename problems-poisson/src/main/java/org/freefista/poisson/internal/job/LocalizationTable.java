package org.freefista.poisson.internal.job;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.freefista.core.InvalidInputException;
import org.freefista.core.job.OutputFile;
import org.freefista.poisson.Molecule;
import org.jspecify.annotations.Nullable;

/**
 * Molecules in ThunderSTORM's CSV columns. Rows go to a temporary file as they come, so a long
 * stack takes no memory. Not thread-safe.
 */
final class LocalizationTable implements AutoCloseable {
  /** ThunderSTORM has had two names for the last column, and other tools ask for either. */
  private static final String HEADER =
      "\"id\",\"frame\",\"x [nm]\",\"y [nm]\",\"intensity [photon]\",\"sigma [nm]\",\"offset"
          + " [photon]\",\"bkgstd [photon]\",\"uncertainty [nm]\",\"uncertainty_xy [nm]\"\n";

  /** Smaller numbers than 1 keep so many digits; the others are written in thousandths. */
  private static final MathContext DIGITS = new MathContext(4);

  private static final int BUFFERED = 1 << 16;

  private final Path file;
  private final double pixelSize;
  private final int firstFrame;
  private final OutputFile output;
  private long rows;
  private @Nullable InvalidInputException failure;

  /** Opens the table of a run whose first frame has this number in its file. */
  LocalizationTable(Path file, double pixelSize, int firstFrame) {
    this.firstFrame = firstFrame;
    this.file = file;
    this.pixelSize = pixelSize;
    output = OutputFile.open(file);
    write(HEADER);
  }

  void add(List<Molecule> molecules) {
    StringBuilder text = new StringBuilder();
    for (Molecule molecule : molecules) {
      text.append(++rows).append(',').append(firstFrame + molecule.frame());
      append(text, molecule.x() * pixelSize);
      append(text, molecule.y() * pixelSize);
      append(text, molecule.photons());
      append(text, molecule.sigma() * pixelSize);
      append(text, molecule.background());
      append(text, molecule.noise());
      append(text, molecule.uncertainty() * pixelSize);
      append(text, molecule.uncertainty() * pixelSize);
      if (text.append('\n').length() > BUFFERED) {
        write(text.toString());
        text.setLength(0);
      }
    }
    write(text.toString());
  }

  /** Puts the table in place, unless a part of it could not be written. */
  void commit() {
    if (failure != null) {
      throw failure;
    }
    output.commit();
  }

  @Override
  public void close() {
    output.close();
  }

  private void write(String text) {
    try {
      output.stream().write(text.getBytes(StandardCharsets.US_ASCII));
    } catch (IOException cause) {
      failure = OutputFile.failure(file, cause);
      throw failure;
    }
  }

  private static void append(StringBuilder text, double value) {
    text.append(',');
    if (value >= 1 && value < 1e15) {
      long thousandths = Math.round(1000 * value);
      int point = text.append(thousandths / 1000).length();
      text.append(1000 + thousandths % 1000).setCharAt(point, '.');
    } else {
      BigDecimal exact = new BigDecimal(value);
      text.append(
          (Math.abs(value) < 1 ? exact.round(DIGITS) : exact.setScale(3, RoundingMode.HALF_EVEN))
              .toPlainString());
    }
  }
}
