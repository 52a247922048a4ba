package org.freefista.poisson.internal.job;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.freefista.core.InvalidInputException;
import org.freefista.core.job.OutputFile;
import org.freefista.poisson.Localization;
import org.jspecify.annotations.Nullable;

/**
 * Molecules in ThunderSTORM's CSV columns. Rows go to a temporary file as they come, so a long
 * stack takes no memory. Not thread-safe.
 */
final class LocalizationTable implements AutoCloseable {
  private static final String HEADER =
      "\"id\",\"frame\",\"x [nm]\",\"y [nm]\",\"intensity [photon]\"\n";

  /** Numbers are written in thousandths. */
  private static final int DECIMALS = 3;

  private final Path file;
  private final double pixelSize;
  private final OutputFile output;
  private long rows;
  private @Nullable InvalidInputException failure;

  LocalizationTable(Path file, double pixelSize) {
    this.file = file;
    this.pixelSize = pixelSize;
    output = OutputFile.open(file);
    write(HEADER);
  }

  void add(int frame, List<Localization> molecules) {
    StringBuilder text = new StringBuilder();
    for (Localization molecule : molecules) {
      text.append(++rows).append(',').append(frame);
      text.append(',').append(decimal(molecule.x() * pixelSize));
      text.append(',').append(decimal(molecule.y() * pixelSize));
      text.append(',').append(decimal(molecule.photons())).append('\n');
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

  private static String decimal(double value) {
    return new BigDecimal(value).setScale(DECIMALS, RoundingMode.HALF_EVEN).toPlainString();
  }
}
