package org.freefista.poisson.internal.job;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.freefista.core.InvalidInputException;
import org.freefista.core.job.Chart;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Outcome;
import org.freefista.core.job.Picture;
import org.freefista.core.job.Totals;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.ImageFiles;
import org.freefista.imaging.io.SampleType;
import org.freefista.poisson.Frame;
import org.freefista.poisson.FrameFit;

/**
 * The frames that were solved.
 *
 * @param recording where they came from
 * @param destinations where they go
 * @param summary their figures
 * @param harvest their table and image
 * @param totals their solves
 * @param fault what kept the rest from being solved, if anything
 */
record PoissonOutcome(
    Recording recording,
    Destinations destinations,
    Summary summary,
    Harvest harvest,
    Totals totals,
    Optional<InvalidInputException> fault)
    implements Outcome {
  @Override
  public Optional<String> headline() {
    return Optional.of(summary.headline());
  }

  @Override
  public List<String> remarks() {
    return summary.remarks();
  }

  @Override
  public List<Figure> figures() {
    List<Figure> figures = summary.figures(harvest.image());
    if (solved().last() < recording.range().last()) {
      FrameRange rest = new FrameRange(solved().last() + 1, recording.range().last());
      figures.add(1, new Figure("frames_left", "Frames not solved", rest.toString()));
    }
    return figures;
  }

  @Override
  public List<Picture> pictures() {
    FrameFit fit = summary.tally().shown();
    Frame frame = recording.frame(summary.tally().shownIndex());
    return List.of(
        preview(),
        Pictures.marked("Frame " + shown() + " with its molecules marked", frame, fit.molecules()),
        Pictures.background(
            "The background of frame " + shown(), summary.unit(), frame, fit.background()),
        Pictures.residual("What the fit leaves of frame " + shown(), frame, fit.residual()));
  }

  @Override
  public List<Chart> charts() {
    return summary.charts(recording.range().first());
  }

  /** Each file is tried whatever happened to the others, so that as little as possible is lost. */
  @Override
  public void save() {
    Set<String> failures = new LinkedHashSet<>();
    attempt(harvest::saveTable, failures);
    if (destinations.image().isPresent()) {
      attempt(() -> writeImage(destinations.image().get()), failures);
    }
    if (destinations.preview().isPresent()) {
      attempt(() -> ImageFiles.write(destinations.preview().get(), preview()), failures);
    }
    if (fault.isPresent()) {
      failures.add(
          fault.get().getMessage()
              + (failures.isEmpty() ? " What was solved is kept: --frames " + solved() + "." : ""));
    }
    if (!failures.isEmpty()) {
      throw new InvalidInputException(String.join(" ", failures));
    }
  }

  private FrameRange solved() {
    int first = recording.range().first();
    return new FrameRange(first, first + summary.tally().frames() - 1);
  }

  private int shown() {
    return recording.range().first() + summary.tally().shownIndex();
  }

  private Picture preview() {
    String title =
        "Camera frame "
            + shown()
            + " (left), and the result"
            + (solved().count() > 1 ? " of frames " + solved() : "")
            + " (right)";
    return Pictures.sideBySide(
        title, recording.frame(summary.tally().shownIndex()), harvest.image(), harvest.upsample());
  }

  private void writeImage(Path file) {
    Frame camera = recording.frame(0);
    int upsample = harvest.upsample();
    Image image =
        Image.of(
            camera.width() * upsample,
            camera.height() * upsample,
            SampleType.FLOAT32,
            harvest.image());
    ImageFiles.write(file, image.withPixelSize(summary.pixelSize() / upsample));
  }

  private static void attempt(Runnable writing, Set<String> failures) {
    try {
      writing.run();
    } catch (InvalidInputException failure) {
      failures.add(failure.getMessage());
    }
  }
}
