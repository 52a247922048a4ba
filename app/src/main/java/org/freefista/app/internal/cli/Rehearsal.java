package org.freefista.app.internal.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.freefista.app.internal.start.VectorModule;
import org.freefista.core.kernel.VectorGate;

/**
 * Small commands of every common kind, on generated files. The launcher has one JVM run them all,
 * and archives the classes that it loaded.
 */
public final class Rehearsal {
  private static final int ROWS = 120;
  private static final int COLUMNS = 12;
  private static final int SIDE = 32;

  /** A word that begins with @ names a file in the folder. */
  private static final String SCRIPT =
      """
      --version
      solve logistic --data @rows.svm --l1-fraction 0.01 --tol 1e-6
      solve logistic --data @rows.svm.gz --l1 0.01 --no-intercept --threads 2 --json
      solve logistic --data @rows.csv --label label --path 5 --folds 2 --out @model.json
      predict --model @model.json --data @rows.csv
      solve regression --data @rows.csv --label x1 --path 5 --folds 2 --out @model.json
      predict --model @model.json --data @rows.csv --out @predictions.csv
      solve regression --data @rows.csv --label label --l1-fraction 0.01 --json
      solve regression --data @rows.svm --l1-fraction 0.01 --method free-fista --rho 0.7
      solve inpainting --image @picture.png --mask @mask.png --out @restored.png
      solve inpainting --image @picture.png --mask @mask.png --model wavelet --levels 2 --json
      solve poisson --image @frame.tif --sigma 1.2 --localizations @spots.csv --out @sharp.tif
      """;

  private Rehearsal() {}

  /** Takes an empty folder to work in. A command that fails has still loaded its classes. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    Class.forName("org.freefista.app.Main");
    Application application = Application.ofThisProcess();
    Path folder = Path.of(arguments[0]);
    Random random = new Random(0);
    writeTables(folder, random);
    write(folder, "picture.png", (x, y) -> 3 * x + 2 * y + random.nextInt(20));
    write(folder, "mask.png", (x, y) -> x == y || (x / 6 == 1 && y / 6 == 3) ? 255 : 0);
    write(folder, "frame.tif", (x, y) -> 16 + random.nextInt(12) + spot(x % 16 - 7, y % 16 - 8));
    for (String line : SCRIPT.lines().toList()) {
      List<String> words = new ArrayList<>(List.of(line.split(" ", -1)));
      words.replaceAll(
          word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word);
      application.run(words);
    }
    // Long commands need these, and short ones pay nothing for their being in the archive.
    VectorModule.load();
    VectorGate.isUsable();
    System.exit(0);
  }

  private static void writeTables(Path folder, Random random) throws IOException {
    StringBuilder svm = new StringBuilder();
    StringBuilder csv = new StringBuilder("label,colour");
    for (int column = 1; column <= COLUMNS; column++) {
      csv.append(",x").append(column);
    }
    for (int row = 0; row < ROWS; row++) {
      boolean positive = random.nextBoolean();
      svm.append(positive ? "1" : "-1");
      csv.append(positive ? "\nyes," : "\nno,").append(List.of("red", "tan", "blue").get(row % 3));
      for (int column = 1; column <= COLUMNS; column++) {
        double value = random.nextGaussian() + (positive ? 1.0 / column : 0);
        svm.append(row % column == 0 ? " " + column + ":" + value : "");
        csv.append(',').append((float) value);
      }
      svm.append('\n');
    }
    Files.writeString(folder.resolve("rows.csv"), csv.append('\n'));
    Path rows = Files.writeString(folder.resolve("rows.svm"), svm);
    try (var packed = new GZIPOutputStream(Files.newOutputStream(folder.resolve("rows.svm.gz")))) {
      Files.copy(rows, packed);
    }
  }

  private static int spot(int across, int down) {
    return (int) (200 * Math.exp(-(across * across + down * down) / 2.88));
  }

  private static void write(Path folder, String name, IntBinaryOperator grey) throws IOException {
    BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_BYTE_GRAY);
    for (int i = 0; i < SIDE * SIDE; i++) {
      image.getRaster().setSample(i % SIDE, i / SIDE, 0, grey.applyAsInt(i % SIDE, i / SIDE));
    }
    ImageIO.write(image, name.substring(name.indexOf('.') + 1), folder.resolve(name).toFile());
  }
}
