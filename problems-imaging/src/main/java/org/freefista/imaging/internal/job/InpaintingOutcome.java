package org.freefista.imaging.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
  public List<Figure> figures() {
    DamagedImage damaged = job.damaged();
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure("width", "Width, pixels", damaged.width()));
    figures.add(new Figure("height", "Height, pixels", damaged.height()));
    figures.add(new Figure("channels", "Channels filled", damaged.channels()));
    figures.add(new Figure("missing_pixels", "Missing pixels", damaged.missing().cardinality()));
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
