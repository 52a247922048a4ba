package org.freefista.poisson.internal.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.freefista.core.InvalidInputException;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.imaging.blur.Grid;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.ImageFiles;
import org.freefista.imaging.io.ReadSettings;
import org.freefista.poisson.Boundary;
import org.freefista.poisson.Psf;
import org.freefista.poisson.SuperResolution;

/** The problem's options, and the model that they describe. */
final class PoissonOptions {
  static final Option<Path> IMAGE =
      Option.inputFile("image", "The camera frame or stack: TIFF, ImageJ, OME-TIFF or PNG.")
          .required();
  static final Option<String> FRAMES =
      Option.text("frames", "The frames to solve, from 1, such as 7, 1-20 or 500-. Default: all.")
          .withLabel("RANGE");
  static final Option<Path> PSF =
      Option.inputFile(
          "psf", "A measured PSF, sampled on the fine grid and centred at index size/2.");
  static final Option<Double> SIGMA =
      Option.positive(
              "sigma",
              "The standard deviation of a Gaussian PSF, in camera pixels. Default: measured on the"
                  + " frames.")
          .withLabel("PIXELS");
  static final Option<Integer> UPSAMPLE =
      Option.integer(
              "upsample", "Fine pixels along one side of a camera pixel.", 1, Grid.MAX_UPSAMPLE)
          .withLabel("Q")
          .withDefault(4);
  static final Option<Double> OFFSET =
      Option.number(
              "offset",
              "The camera's counts in the dark. Unless it or --background is given, it is derived"
                  + " from the noise.")
          .withDefault(0.0);
  static final Option<Double> GAIN =
      Option.positive(
              "gain", "The camera's counts for one photon. Without it, brightness is in counts.")
          .withDefault(1.0);
  static final Option<Double> BACKGROUND =
      Option.nonNegative(
          "background", "Background photons in a pixel. Default: a map for each frame.");
  static final Option<Double> LAMBDA =
      Option.nonNegative(
          "lambda", "The weight of the penalty. Default: from the PSF and the noise.");
  static final Option<String> BOUNDARY =
      Option.choice("boundary", "What lies beyond the frame's edges.", "zero", "periodic")
          .withDefault("zero");
  static final Option<Double> PIXEL_SIZE =
      Option.positive(
              "pixel-size",
              "A camera pixel's width in the sample. Default: the file's, or else 100.")
          .withLabel("NM");
  static final Option<Double> MERGE_RADIUS =
      Option.nonNegative("merge-radius", "Spots this close are one molecule. Default: 0.5 sigma.")
          .withLabel("NM");
  static final Option<Double> MIN_PHOTONS =
      Option.nonNegative(
          "min-photons", "Drop fainter molecules. Default: from the PSF and the noise.");
  static final Option<Double> FRAGMENT_RATIO =
      Option.number(
              "fragment-ratio",
              "Drop a molecule with less than this share of the photons of another within 4 sigma."
                  + " Default: 0.1.")
          .where(ratio -> ratio >= 0 && ratio <= 1, "a number from 0 to 1");
  static final Option<Integer> TILE =
      Option.integer(
              "tile",
              "Solve the lit parts of a frame in tiles of at most this side, or the whole if 0."
                  + " Default: 40.",
              0,
              1 << 20)
          .withLabel("PIXELS");
  static final Option<Boolean> CORRECT_DRIFT =
      Option.flag(
          "correct-drift",
          "Estimate the sample's drift from the molecules, and remove it from the table and the"
              + " image.");
  static final Option<Path> LOCALIZATIONS =
      Option.outputFile("localizations", "Write the molecules as CSV, in ThunderSTORM's columns.");
  static final Option<Path> OUT =
      Option.outputFile("out", "Write the summed super-resolved image as a 32-bit TIFF.");
  static final Option<Path> PREVIEW =
      Option.outputFile(
          "preview",
          "Write a PNG of the camera frame beside the result. Default: NAME-preview.png beside"
              + " --out NAME.tif.");

  private PoissonOptions() {}

  static List<Option<?>> all() {
    List<Option<?>> all = new ArrayList<>(List.of(IMAGE, FRAMES));
    all.addAll(ReadSettings.stackOptions());
    all.addAll(List.of(PIXEL_SIZE, GAIN, CORRECT_DRIFT, LOCALIZATIONS, OUT, PREVIEW));
    all.addAll(List.of(SIGMA, PSF, OFFSET, BACKGROUND, LAMBDA, UPSAMPLE, BOUNDARY));
    all.addAll(List.of(MERGE_RADIUS, MIN_PHOTONS, FRAGMENT_RATIO, TILE));
    all.addAll(ReadSettings.limitOptions());
    return all;
  }

  /** Returns the model for a camera whose pixels are so many nanometres wide. */
  static SuperResolution model(Options options, double pixelSize) {
    SuperResolution model =
        microscope(options)
            .withBoundary(Boundary.valueOf(options.get(BOUNDARY).toUpperCase(Locale.ROOT)));
    model = options.isGiven(OFFSET) ? model.withOffset(options.get(OFFSET)) : model;
    model = options.isGiven(GAIN) ? model.withGain(options.get(GAIN)) : model;
    model = options.isGiven(BACKGROUND) ? model.withBackground(options.get(BACKGROUND)) : model;
    model = options.isGiven(LAMBDA) ? model.withLambda(options.get(LAMBDA)) : model;
    model = options.isGiven(MIN_PHOTONS) ? model.withMinPhotons(options.get(MIN_PHOTONS)) : model;
    model =
        options.isGiven(FRAGMENT_RATIO)
            ? model.withFragmentRatio(options.get(FRAGMENT_RATIO))
            : model;
    model = options.isGiven(TILE) ? model.withTileSide(options.get(TILE)) : model;
    return options.isGiven(MERGE_RADIUS)
        ? model.withMergeRadius(options.get(MERGE_RADIUS) / pixelSize)
        : model;
  }

  private static SuperResolution microscope(Options options) {
    int upsample = options.get(UPSAMPLE);
    if (options.isGiven(PSF) && options.isGiven(SIGMA)) {
      throw new InvalidInputException(
          "Describe the PSF by exactly one of --sigma PIXELS and --psf FILE, or leave out both to"
              + " have it measured.");
    }
    if (options.isGiven(PSF)) {
      return SuperResolution.of(measured(options), upsample);
    }
    return options.isGiven(SIGMA)
        ? SuperResolution.of(Psf.gaussian(options.get(SIGMA)), upsample)
        : SuperResolution.of(upsample);
  }

  private static Psf measured(Options options) {
    Path file = options.get(PSF);
    Image image = ImageFiles.read(file);
    try {
      return Psf.sampled(image.width(), image.height(), Recording.grey(image));
    } catch (InvalidInputException fault) {
      throw new InvalidInputException(file + ": " + fault.getMessage(), fault);
    }
  }
}
