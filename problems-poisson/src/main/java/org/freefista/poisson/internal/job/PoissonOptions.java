package org.freefista.poisson.internal.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.freefista.core.InvalidInputException;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.imaging.blur.Grid;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.ImageFiles;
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
      Option.positive("sigma", "The standard deviation of a Gaussian PSF, in camera pixels.")
          .withLabel("PIXELS");
  static final Option<Integer> UPSAMPLE =
      Option.integer(
              "upsample", "Fine pixels along one side of a camera pixel.", 1, Grid.MAX_UPSAMPLE)
          .withLabel("Q")
          .withDefault(4);
  static final Option<Double> OFFSET =
      Option.number("offset", "The camera's counts in the dark.").withDefault(0.0);
  static final Option<Double> GAIN =
      Option.positive("gain", "The camera's counts for one photon.").withDefault(1.0);
  static final Option<Double> BACKGROUND =
      Option.nonNegative(
          "background", "Background photons in a pixel. Default: estimated in each frame.");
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
      Option.nonNegative(
              "merge-radius", "Lit pixels this close are one molecule. Default: 0.7 sigma.")
          .withLabel("NM");
  static final Option<Double> MIN_PHOTONS =
      Option.nonNegative(
          "min-photons", "Drop fainter molecules. Default: from the PSF and the noise.");
  static final Option<Double> FRAGMENT_RATIO =
      Option.number(
              "fragment-ratio",
              "Drop a molecule with less than this share of the photons of another within 4 sigma."
                  + " Default: 0.2.")
          .where(ratio -> ratio >= 0 && ratio <= 1, "a number from 0 to 1");
  static final Option<Integer> TILE =
      Option.integer(
              "tile",
              "Solve large frames through tiles of this side, or whole if 0. Default: 40.",
              0,
              1 << 20)
          .withLabel("PIXELS");
  static final Option<Path> LOCALIZATIONS =
      Option.outputFile("localizations", "Write the molecules as CSV, in ThunderSTORM's columns.");
  static final Option<Path> OUT =
      Option.outputFile("out", "Write the summed super-resolved image as a 32-bit TIFF.");
  static final Option<Path> PREVIEW =
      Option.outputFile(
          "preview",
          "Write a PNG of the camera frame beside the result. Default: NAME-preview.png beside"
              + " --out NAME.tif.");

  static final List<Option<?>> ALL =
      List.of(
          IMAGE,
          FRAMES,
          PSF,
          SIGMA,
          UPSAMPLE,
          OFFSET,
          GAIN,
          BACKGROUND,
          LAMBDA,
          BOUNDARY,
          PIXEL_SIZE,
          MERGE_RADIUS,
          MIN_PHOTONS,
          FRAGMENT_RATIO,
          TILE,
          LOCALIZATIONS,
          OUT,
          PREVIEW);

  private PoissonOptions() {}

  /** Returns the model for a camera whose pixels are so many nanometres wide. */
  static SuperResolution model(Options options, double pixelSize) {
    SuperResolution model =
        SuperResolution.of(psf(options), options.get(UPSAMPLE))
            .withCamera(options.get(OFFSET), options.get(GAIN))
            .withBoundary(Boundary.valueOf(options.get(BOUNDARY).toUpperCase(Locale.ROOT)));
    model = options.find(BACKGROUND).map(model::withBackground).orElse(model);
    model = options.find(LAMBDA).map(model::withLambda).orElse(model);
    model = options.find(MIN_PHOTONS).map(model::withMinPhotons).orElse(model);
    model = options.find(FRAGMENT_RATIO).map(model::withFragmentRatio).orElse(model);
    model = options.find(TILE).map(model::withTileSide).orElse(model);
    return options
        .find(MERGE_RADIUS)
        .map(nm -> nm / pixelSize)
        .map(model::withMergeRadius)
        .orElse(model);
  }

  private static Psf psf(Options options) {
    if (options.isGiven(PSF) == options.isGiven(SIGMA)) {
      throw new InvalidInputException(
          "Describe the PSF by exactly one of --sigma PIXELS, for a Gaussian (about 0.21 ×"
              + " wavelength / NA / pixel size), and --psf FILE.");
    }
    if (options.isGiven(SIGMA)) {
      return Psf.gaussian(options.get(SIGMA));
    }
    Path file = options.get(PSF);
    Image image = ImageFiles.read(file);
    try {
      return Psf.sampled(image.width(), image.height(), Recording.grey(image));
    } catch (InvalidInputException fault) {
      throw new InvalidInputException(file + ": " + fault.getMessage(), fault);
    }
  }
}
