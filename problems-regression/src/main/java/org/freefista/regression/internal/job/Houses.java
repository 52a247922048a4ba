package org.freefista.regression.internal.job;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.freefista.core.job.OutputFile;

/** Generated sales of houses. The price depends on seven columns, and not on the rest. */
final class Houses {
  private static final List<String> DISTRICTS = List.of("centre", "harbour", "hills", "outskirts");
  private static final double[] DISTRICT_EFFECT = {60_000, 0, 25_000, -35_000};
  private static final int SURVEY_ITEMS = 12;

  private Houses() {}

  static void write(Path file, int rows, long seed) {
    StringBuilder text =
        new StringBuilder("reference,month,district,area,rooms,built,garden,station");
    for (int item = 1; item <= SURVEY_ITEMS; item++) {
      text.append(",survey ").append(item);
    }
    text.append(",viewings,price\n");
    Random random = new Random(seed);
    for (int row = 0; row < rows; row++) {
      int month = 1 + random.nextInt(36);
      int district = random.nextInt(DISTRICTS.size());
      long area = Math.round(110 * Math.exp(0.3 * random.nextGaussian()));
      long rooms = Math.max(1, Math.round(area / 28.0 + 0.7 * random.nextGaussian()));
      int built = 1900 + random.nextInt(120);
      boolean garden = random.nextInt(5) < 2;
      double station = (2 + random.nextInt(50)) / 10.0;
      double price =
          90_000.0
              + DISTRICT_EFFECT[district]
              + 900.0 * month
              + 1800.0 * area
              + 6000.0 * rooms
              + 300.0 * (built - 1960)
              + (garden ? 22_000 : 0)
              - 9000 * station
              + 20_000 * random.nextGaussian();
      StringJoiner cells = new StringJoiner(",", "", "\n");
      cells.add("H-" + (10_000 * seed + row)).add(Integer.toString(month));
      cells.add(DISTRICTS.get(district)).add(Long.toString(area)).add(Long.toString(rooms));
      cells.add(Integer.toString(built));
      cells.add(garden ? "yes" : "no").add(Double.toString(station));
      for (int item = 0; item < SURVEY_ITEMS; item++) {
        cells.add(Integer.toString(1 + random.nextInt(10)));
      }
      text.append(
          cells
              .add(Integer.toString(random.nextInt(15)))
              .add(Long.toString(100 * Math.round(price / 100))));
    }
    OutputFile.write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
  }
}
