package org.freefista.imaging.internal.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.core.job.Job;
import org.freefista.core.job.OutputFile;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.ProblemProvider;
import org.freefista.imaging.internal.demo.Damage;
import org.freefista.imaging.internal.demo.Landscape;
import org.freefista.imaging.internal.wavelet.WaveletModel;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.ImageFiles;
import org.freefista.imaging.io.ReadSettings;

/** The problem {@code inpainting}. */
public final class InpaintingProvider implements ProblemProvider {
  static final String NAME = "inpainting";
  static final Option<Path> IMAGE =
      Option.inputFile("image", "The damaged image: PNG, JPEG or TIFF.").required();
  static final Option<Path> MASK =
      Option.inputFile(
          "mask",
          "An image of the same size: non-zero where pixels are missing, or a copy of the image"
              + " with the damage painted over. Without it, the erased and NaN pixels are"
              + " missing.");
  static final Option<Boolean> INVERT_MASK =
      Option.flag("invert-mask", "Keep what the mask marks, and fill the rest.");
  static final Option<Integer> GROW_MASK =
      Option.integer("grow-mask", "Widen the missing area by this distance.", 0, 1000)
          .withLabel("PIXELS");
  static final Option<String> MODEL =
      Option.choice(
              "model",
              "frames makes the best pictures; wavelet is the paper's problem.",
              "frames",
              "wavelet")
          .withDefault("frames");
  static final Option<String> WAVELET =
      Option.choice(
              "wavelet",
              "The wavelet of --model wavelet; db4 unless given.",
              "haar",
              "db1",
              "db2",
              "db3",
              "db4",
              "db5",
              "db6",
              "db7",
              "db8")
          .withLabel("haar|db2..db8");
  static final Option<Integer> LEVELS =
      Option.integer(
          "levels", "The levels of --model wavelet; 5 unless given.", 1, WaveletModel.MOST_LEVELS);
  static final Option<Double> LAMBDA =
      Option.positive(
          "lambda",
          "The weight of sparsity in --model wavelet, in the image's own units; 2 grey levels of"
              + " 255 unless given.");
  static final Option<Path> TRUTH =
      Option.inputFile("truth", "The undamaged image, to report the PSNR.");
  static final Option<Path> OUT =
      Option.outputFile("out", "Where to write the filled image: .png, .tif or .jpg.");
  static final Option<Path> PREVIEW =
      Option.outputFile(
          "preview", "Where to write the mask on the image and the result, side by side.");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Fills the missing pixels of a grey or colour image.";
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options =
        new ArrayList<>(
            List.of(
                IMAGE,
                MASK,
                INVERT_MASK,
                GROW_MASK,
                MODEL,
                WAVELET,
                LEVELS,
                LAMBDA,
                TRUTH,
                OUT,
                PREVIEW));
    options.addAll(ReadSettings.limitOptions());
    return options;
  }

  @Override
  public Job load(Options options) {
    return InpaintingJob.load(options);
  }

  @Override
  public Optional<Map<String, String>> demo(Path folder) {
    Image truth = Landscape.paint(480, 320, true);
    Image mask = Damage.scratches(truth.width(), truth.height());
    Map<String, String> options = new LinkedHashMap<>();
    options.put(IMAGE.name(), written(folder.resolve("damaged.png"), Damage.applied(truth, mask)));
    options.put(MASK.name(), written(folder.resolve("mask.png"), mask));
    options.put(TRUTH.name(), written(folder.resolve("truth.png"), truth));
    options.put(OUT.name(), folder.resolve("restored.png").toString());
    options.put(PREVIEW.name(), folder.resolve("before-and-after.png").toString());
    return Optional.of(options);
  }

  /** Writes generated data, and returns the file's name as an option's value. */
  static String written(Path file, Image image) {
    try {
      Files.createDirectories(file.resolveSibling("."));
    } catch (IOException cause) {
      throw OutputFile.failure(file, cause);
    }
    ImageFiles.write(file, image);
    return file.toString();
  }
}
