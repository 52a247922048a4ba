package org.freefista.poisson.internal.job;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Loggers;
import org.freefista.core.Problem;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Job;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Outcome;
import org.freefista.core.job.Picture;
import org.freefista.core.job.Totals;
import org.freefista.core.option.Options;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.ImageFiles;
import org.freefista.imaging.io.SampleType;
import org.freefista.poisson.Frame;
import org.freefista.poisson.SuperResolution;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Solves the frames of one file, and writes what was found. */
final class PoissonJob implements Job {
  private static final Logger LOG = Loggers.of(PoissonJob.class);

  /** In nanometres; most localisation microscopes are built for about this. */
  private static final double USUAL_PIXEL_SIZE = 100;

  private final Recording recording;
  private final Destinations destinations;
  private final double pixelSize;
  private final int upsample;
  private final SuperResolution model;

  /** The rows of the latest run, until they are saved. */
  private Optional<LocalizationTable> table = Optional.empty();

  private PoissonJob(Options options, Recording recording) {
    this.recording = recording;
    destinations = Destinations.of(options);
    pixelSize = pixelSize(options);
    upsample = options.get(PoissonOptions.UPSAMPLE);
    model = PoissonOptions.model(options, pixelSize);
  }

  static Job open(Options options) {
    Recording recording =
        Recording.open(
            options.get(PoissonOptions.IMAGE), options.find(PoissonOptions.FRAMES).orElse("1-"));
    try {
      return new PoissonJob(options, recording);
    } catch (RuntimeException fault) {
      recording.close();
      throw fault;
    }
  }

  @Override
  public Problem problem() {
    return model.problem(recording.frame(0));
  }

  @Override
  public double defaultTolerance() {
    return SuperResolution.defaultSettings().tolerance();
  }

  @Override
  public Outcome run(JobContext context) {
    discardTable();
    table = destinations.table().map(file -> new LocalizationTable(file, pixelSize));
    FrameRange range = recording.range();
    Tally tally = new Tally();
    try (JobContext.Progress progress = context.progress("Frames", range.count())) {
      Totals totals =
          model.solveAll(
              range.count(),
              recording::frame,
              context.solver(),
              context.settings(),
              solved -> {
                table.ifPresent(
                    rows -> rows.add(range.first() + tally.frames(), solved.localizations()));
                tally.add(solved);
                progress.step();
              });
      return new Findings(tally, totals, null);
    } catch (InvalidInputException fault) {
      if (tally.frames() == 0) {
        throw fault;
      }
      return new Findings(tally, tally.totals(), fault);
    }
  }

  @Override
  public void close() {
    try (recording) {
      discardTable();
    }
  }

  private void discardTable() {
    table.ifPresent(LocalizationTable::close);
    table = Optional.empty();
  }

  private double pixelSize(Options options) {
    if (options.isGiven(PoissonOptions.PIXEL_SIZE)) {
      return options.get(PoissonOptions.PIXEL_SIZE);
    }
    if (recording.pixelSize().isEmpty()
        && (destinations.table().isPresent() || destinations.image().isPresent())) {
      LOG.warn(
          "{} does not state its pixel size, so 100 nm is assumed. Give it with --pixel-size.",
          options.get(PoissonOptions.IMAGE));
    }
    return recording.pixelSize().orElse(USUAL_PIXEL_SIZE);
  }

  /** The frames that were solved, and the fault that kept the rest from being solved, if any. */
  private final class Findings implements Outcome {
    private final Tally tally;
    private final Totals totals;
    private final @Nullable InvalidInputException fault;
    private final FrameRange solved;

    Findings(Tally tally, Totals totals, @Nullable InvalidInputException fault) {
      this.tally = tally;
      this.totals = totals;
      this.fault = fault;
      int first = recording.range().first();
      solved = new FrameRange(first, first + tally.frames() - 1);
    }

    @Override
    public Totals totals() {
      return totals;
    }

    @Override
    public List<Figure> figures() {
      List<Figure> figures = tally.figures(pixelSize);
      if (!solved.equals(recording.range())) {
        FrameRange rest = new FrameRange(solved.last() + 1, recording.range().last());
        figures.add(1, new Figure("frames_left", "Frames not solved", rest.toString()));
      }
      return figures;
    }

    @Override
    public List<Picture> pictures() {
      String title =
          "Camera frame "
              + solved.first()
              + " (left), and the result"
              + (solved.count() > 1 ? " of frames " + solved : "")
              + " (right)";
      return List.of(Preview.draw(title, recording.frame(0), tally.image(), upsample));
    }

    /**
     * Each file is tried whatever happened to the others, so that as little as possible is lost.
     */
    @Override
    public void save() {
      Set<String> failures = new LinkedHashSet<>();
      attempt(() -> table.ifPresent(LocalizationTable::commit), failures);
      attempt(() -> destinations.image().ifPresent(this::writeImage), failures);
      attempt(
          () -> destinations.preview().ifPresent(file -> ImageFiles.write(file, pictures().get(0))),
          failures);
      if (fault != null) {
        failures.add(
            fault.getMessage()
                + (failures.isEmpty() ? " What was solved is kept: --frames " + solved + "." : ""));
      }
      if (!failures.isEmpty()) {
        throw new InvalidInputException(String.join(" ", failures));
      }
    }

    private void writeImage(Path file) {
      Frame camera = recording.frame(0);
      Image image =
          Image.of(
              camera.width() * upsample,
              camera.height() * upsample,
              SampleType.FLOAT32,
              tally.image());
      ImageFiles.write(file, image.withPixelSize(pixelSize / upsample));
    }

    private static void attempt(Runnable writing, Set<String> failures) {
      try {
        writing.run();
      } catch (InvalidInputException failure) {
        failures.add(failure.getMessage());
      }
    }
  }
}
