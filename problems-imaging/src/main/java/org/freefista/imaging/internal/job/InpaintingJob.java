package org.freefista.imaging.internal.job;

import static org.freefista.imaging.internal.job.InpaintingProvider.IMAGE;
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
import org.slf4j.Logger;

/** The files and the model that the options name, read and checked before any solve. */
record InpaintingJob(
    Model model,
    DamagedImage damaged,
    Optional<Truth> truth,
    Optional<Path> out,
    Optional<Path> preview)
    implements Job {
  private static final Logger LOG = Loggers.of(InpaintingJob.class);

  static Job load(Options options) {
    Model model = model(options);
    options
        .find(PREVIEW)
        .ifPresent(file -> ImageFiles.checkFormat(file, Image.blank(1, 1, 3, SampleType.UINT8)));
    Image image = ImageFiles.read(options.get(IMAGE), ReadSettings.from(options));
    Optional<Path> out = options.find(OUT);
    if (out.isPresent() && !ImageFiles.checkFormat(out.get(), image)) {
      LOG.warn(
          "{} is a JPEG, which changes every pixel a little. A .png or .tif keeps the known ones"
              + " exactly.",
          out.get());
    }
    DamagedImage damaged = damaged(image, options);
    if (damaged.missing().isEmpty()) {
      LOG.warn("No pixel of {} is missing, so it stays as it is.", options.get(IMAGE));
    }
    return new InpaintingJob(
        model,
        damaged,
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

  private static DamagedImage damaged(Image image, Options options) {
    Optional<Path> maskFile = options.find(MASK);
    if (maskFile.isEmpty() && !image.hasAlpha() && !image.type().isFloat()) {
      throw new InvalidInputException(
          options.get(IMAGE)
              + " has no transparency to mark missing pixels. Name them with --mask FILE.");
    }
    Mask mask =
        maskFile.isPresent()
            ? Mask.of(ImageFiles.read(maskFile.get(), ReadSettings.from(options)))
            : Mask.holesOf(image);
    try {
      return new DamagedImage(image, mask);
    } catch (InvalidInputException mismatch) {
      throw new InvalidInputException(
          "Cannot fill "
              + options.get(IMAGE)
              + maskFile.map(file -> " with the mask " + file).orElse("")
              + ". "
              + mismatch.getMessage(),
          mismatch);
    }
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
