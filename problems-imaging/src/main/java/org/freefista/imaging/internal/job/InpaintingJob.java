package org.freefista.imaging.internal.job;

import static org.freefista.imaging.internal.job.InpaintingProvider.GROW_MASK;
import static org.freefista.imaging.internal.job.InpaintingProvider.IMAGE;
import static org.freefista.imaging.internal.job.InpaintingProvider.INVERT_MASK;
import static org.freefista.imaging.internal.job.InpaintingProvider.LAMBDA;
import static org.freefista.imaging.internal.job.InpaintingProvider.LEVELS;
import static org.freefista.imaging.internal.job.InpaintingProvider.MASK;
import static org.freefista.imaging.internal.job.InpaintingProvider.MODEL;
import static org.freefista.imaging.internal.job.InpaintingProvider.OUT;
import static org.freefista.imaging.internal.job.InpaintingProvider.PREVIEW;
import static org.freefista.imaging.internal.job.InpaintingProvider.TRUTH;
import static org.freefista.imaging.internal.job.InpaintingProvider.WAVELET;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Loggers;
import org.freefista.core.Problem;
import org.freefista.core.job.Job;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Outcome;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.imaging.internal.frames.FramesModel;
import org.freefista.imaging.internal.model.DamagedImage;
import org.freefista.imaging.internal.model.Model;
import org.freefista.imaging.internal.wavelet.Wavelet;
import org.freefista.imaging.internal.wavelet.WaveletModel;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.ImageFiles;
import org.freefista.imaging.io.Mask;
import org.freefista.imaging.io.ReadSettings;
import org.freefista.imaging.io.SampleType;

/**
 * The files and the model that the options name, read and checked before any solve.
 *
 * @param maskReading says which pixels were taken to be missing
 */
record InpaintingJob(
    Model model,
    DamagedImage damaged,
    String maskReading,
    Optional<Truth> truth,
    Optional<Path> out,
    Optional<Path> preview)
    implements Job {
  /** A mask that marks a larger share was probably meant the other way round. */
  private static final double NEARLY_ALL = 0.85;

  static Job load(Options options) {
    Model model = model(options);
    options
        .find(PREVIEW)
        .ifPresent(file -> ImageFiles.checkFormat(file, Image.blank(1, 1, 3, SampleType.UINT8)));
    Image image = ImageFiles.read(options.get(IMAGE), ReadSettings.from(options));
    Optional<Path> out = options.find(OUT);
    if (out.isPresent() && !ImageFiles.checkFormat(out.get(), image)) {
      Loggers.of(InpaintingJob.class)
          .warn(
              "{} is a JPEG, which changes every pixel a little. A .png or .tif keeps the known"
                  + " ones exactly.",
              out.get());
    }
    Optional<Image> drawing =
        options.find(MASK).map(file -> ImageFiles.read(file, ReadSettings.from(options)));
    if (drawing.isEmpty() && !image.hasAlpha() && !image.type().isFloat()) {
      throw new InvalidInputException(
          options.get(IMAGE)
              + " has no transparency to mark missing pixels. Name them with --mask FILE.");
    }
    Mask mask;
    DamagedImage damaged;
    try {
      mask =
          adjusted(
              drawing.isPresent() ? Mask.of(drawing.get(), image) : Mask.erasedIn(image), options);
      damaged = new DamagedImage(image, mask);
    } catch (InvalidInputException mismatch) {
      throw new InvalidInputException(
          "Cannot fill "
              + options.get(IMAGE)
              + options.find(MASK).map(file -> " with the mask " + file).orElse("")
              + ". "
              + mismatch.getMessage(),
          mismatch);
    }
    if (damaged.missing().isEmpty()) {
      Loggers.of(InpaintingJob.class)
          .warn("No pixel of {} is missing, so it stays as it is.", options.get(IMAGE));
    }
    return new InpaintingJob(
        model,
        damaged,
        mask.description(),
        options.find(TRUTH).map(file -> Truth.read(file, image, ReadSettings.from(options))),
        out,
        options.find(PREVIEW));
  }

  private static Model model(Options options) {
    if (options.get(MODEL).equals("wavelet")) {
      return new WaveletModel(
          Wavelet.named(options.find(WAVELET).orElse("db4")),
          options.find(LEVELS).orElse(5),
          options.find(LAMBDA).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
    }
    for (Option<?> option : List.of(WAVELET, LEVELS, LAMBDA)) {
      if (options.isGiven(option)) {
        throw new InvalidInputException(
            option + " belongs to the wavelet model. Add --model wavelet, or leave it out.");
      }
    }
    return new FramesModel();
  }

  private static Mask adjusted(Mask read, Options options) {
    Mask mask = options.get(INVERT_MASK) ? read.inverted() : read;
    double share = mask.count() / ((double) mask.width() * mask.height());
    if (share > NEARLY_ALL && share < 1) {
      Loggers.of(InpaintingJob.class)
          .warn(
              "{}% of the picture counts as missing: {}. If those are the pixels to keep, {} {}.",
              (int) (100 * share),
              mask.description(),
              options.get(INVERT_MASK) ? "leave out" : "add",
              INVERT_MASK);
    }
    return options.isGiven(GROW_MASK) ? mask.grown(options.get(GROW_MASK)) : mask;
  }

  @Override
  public Problem problem() {
    return model.problem(damaged);
  }

  @Override
  public Outcome run(JobContext context) {
    return new InpaintingOutcome(this, model.fill(damaged, context));
  }

  @Override
  public double defaultTolerance() {
    return model.defaultTolerance();
  }
}
