package org.freefista.imaging.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Outcome;
import org.freefista.core.job.Picture;
import org.freefista.core.job.Totals;
import org.freefista.imaging.internal.model.DamagedImage;
import org.freefista.imaging.internal.model.Model;
import org.freefista.imaging.internal.wavelet.WaveletModel;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.ImageFiles;
import org.jspecify.annotations.Nullable;

/** The figures, pictures and files of one run. */
final class InpaintingOutcome implements Outcome {
  private final InpaintingJob job;
  private final Model.Solution solution;
  private @Nullable Image filled;

  InpaintingOutcome(InpaintingJob job, Model.Solution solution) {
    this.job = job;
    this.solution = solution;
  }

  @Override
  public Totals totals() {
    return solution.totals();
  }

  @Override
  public Optional<String> headline() {
    DamagedImage damaged = job.damaged();
    int missing = damaged.missing().cardinality();
    if (missing == 0) {
      return Optional.of("No pixel is missing, so the picture stays as it is.");
    }
    long thousandths = Math.round(1000.0 * missing / damaged.pixels());
    String share = thousandths == 0 ? "under 0.1" : thousandths / 10 + "." + thousandths % 10;
    return Optional.of(
        "Filled "
            + share
            + "% of a picture of "
            + damaged.width()
            + "×"
            + damaged.height()
            + " pixels.");
  }

  @Override
  public List<String> remarks() {
    return List.of("Taken as missing: " + job.maskReading() + ".");
  }

  @Override
  public List<Figure> figures() {
    DamagedImage damaged = job.damaged();
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure("width", "Width, pixels", damaged.width()));
    figures.add(new Figure("height", "Height, pixels", damaged.height()));
    figures.add(new Figure("channels", "Channels filled", damaged.channels()));
    figures.add(new Figure("missing_pixels", "Missing pixels", damaged.missing().cardinality()));
    figures.add(new Figure("mask_reading", "", job.maskReading()));
    if (job.model() instanceof WaveletModel model) {
      figures.add(
          new Figure("wavelet", "Wavelet", model.wavelet().name().toLowerCase(Locale.ROOT)));
      figures.add(new Figure("levels", "Levels", model.levels()));
      figures.add(new Figure("lambda", "Lambda", model.lambdaFor(damaged)));
    }
    job.truth()
        .ifPresent(truth -> figures.add(new Figure("psnr", "PSNR, dB", truth.psnr(filled()))));
    return figures;
  }

  @Override
  public List<Picture> pictures() {
    Previews previews = new Previews(job.damaged());
    List<Picture> pictures =
        new ArrayList<>(List.of(previews.before(), previews.of("After", filled())));
    job.truth().ifPresent(truth -> pictures.add(previews.of("Truth", truth.image())));
    return pictures;
  }

  @Override
  public void save() {
    job.out().ifPresent(file -> ImageFiles.write(file, filled()));
    job.preview()
        .ifPresent(
            file -> ImageFiles.write(file, new Previews(job.damaged()).beforeAndAfter(filled())));
  }

  private synchronized Image filled() {
    if (filled == null) {
      filled = job.damaged().filledWith(solution.filling());
    }
    return filled;
  }
}
