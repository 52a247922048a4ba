package org.freefista.poisson.internal.job;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Loggers;
import org.freefista.core.Problem;
import org.freefista.core.SolveSettings;
import org.freefista.core.job.Job;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Outcome;
import org.freefista.core.job.Totals;
import org.freefista.core.option.Options;
import org.freefista.poisson.Calibration;
import org.freefista.poisson.SuperResolution;

/** Takes the frames of one file to a table and an image. */
final class PoissonJob implements Job {
  /** In nanometres; most localisation microscopes are built for about this. */
  private static final double USUAL_PIXEL_SIZE = 100;

  private final Options options;
  private final Recording recording;
  private final Destinations destinations;
  private final double pixelSize;
  private final SuperResolution model;

  /** A job may be run many times, but says each thing once. */
  private final Set<String> warned = new LinkedHashSet<>();

  /** The rows of the latest run, until they are saved. */
  private Optional<LocalizationTable> table = Optional.empty();

  private PoissonJob(Options options, Recording recording) {
    this.options = options;
    this.recording = recording;
    destinations = Destinations.of(options, recording.files());
    pixelSize = pixelSize();
    model = PoissonOptions.model(options, pixelSize);
  }

  static Job open(Options options) {
    Recording recording = Recording.open(options);
    try {
      return new PoissonJob(options, recording);
    } catch (RuntimeException fault) {
      recording.close();
      throw fault;
    }
  }

  @Override
  public Problem problem() {
    return calibrated().problem(recording.frame(0));
  }

  @Override
  public double defaultTolerance() {
    return model.settings().tolerance();
  }

  @Override
  public Outcome run(JobContext context) {
    discardTable();
    table =
        destinations
            .table()
            .map(file -> new LocalizationTable(file, pixelSize, recording.range().first()));
    SolveSettings settings = context.settings().withClockStarted();
    SuperResolution calibrated = calibrated();
    Calibration calibration = calibrated.calibration().orElseThrow();
    warn(calibration.warnings());
    Tally tally = new Tally();
    Harvest harvest = new Harvest(table, options.get(PoissonOptions.CORRECT_DRIFT));
    Totals totals;
    Optional<InvalidInputException> fault = Optional.empty();
    try (JobContext.Progress progress = context.progress("Frames", recording.range().count())) {
      totals =
          calibrated.localizeAll(
              recording.range().count(),
              recording::frame,
              context.solver(),
              settings,
              fit -> {
                harvest.add(fit);
                tally.add(fit);
                progress.step();
              });
    } catch (InvalidInputException thrown) {
      if (tally.frames() == 0) {
        throw thrown;
      }
      totals = tally.totals();
      fault = Optional.of(thrown);
    }
    warn(tally.warnings());
    warn(harvest.finish());
    Summary summary = new Summary(options, pixelSize, calibration, tally, harvest.drift());
    return new PoissonOutcome(recording, destinations, summary, harvest, totals, fault);
  }

  @Override
  public void close() {
    try (recording) {
      discardTable();
    }
  }

  private SuperResolution calibrated() {
    return model.calibrated(recording.range().count(), recording::frame);
  }

  private void discardTable() {
    table.ifPresent(LocalizationTable::close);
    table = Optional.empty();
  }

  private double pixelSize() {
    if (options.isGiven(PoissonOptions.PIXEL_SIZE)) {
      return options.get(PoissonOptions.PIXEL_SIZE);
    }
    if (recording.pixelSize().isEmpty()
        && (destinations.table().isPresent() || destinations.image().isPresent())) {
      warn(
          List.of(
              options.get(PoissonOptions.IMAGE)
                  + " does not state its pixel size, so 100 nm is assumed. Give it with"
                  + " --pixel-size."));
    }
    return recording.pixelSize().orElse(USUAL_PIXEL_SIZE);
  }

  private void warn(List<String> warnings) {
    for (String warning : warnings) {
      if (warned.add(warning)) {
        Loggers.of(PoissonJob.class).warn("{}", warning);
      }
    }
  }
}
