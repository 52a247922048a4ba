package org.freefista.poisson.internal.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.freefista.core.InvalidInputException;
import org.freefista.core.job.OutputFile;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.ImageFiles;
import org.freefista.imaging.io.SampleType;

/**
 * The files to write.
 *
 * @param table the localisations
 * @param image the summed super-resolved image
 * @param preview the picture of the camera frame beside that image
 */
record Destinations(Optional<Path> table, Optional<Path> image, Optional<Path> preview) {
  /** Reads the options, and refuses a name that is unfit for its content or is one of a series. */
  static Destinations of(Options options, List<Path> series) {
    Optional<Path> image = options.find(PoissonOptions.OUT);
    image.ifPresent(file -> ImageFiles.checkFormat(file, Image.blank(1, 1, 1, SampleType.FLOAT32)));
    Optional<Path> preview =
        options
            .find(PoissonOptions.PREVIEW)
            .or(() -> image.map(file -> previewBeside(file, options)));
    preview.ifPresent(file -> ImageFiles.checkFormat(file, Image.blank(1, 1, 3, SampleType.UINT8)));
    Optional<Path> table = options.find(PoissonOptions.LOCALIZATIONS);
    for (Optional<Path> output : List.of(table, image, preview)) {
      for (Path input : series) {
        if (output.isPresent() && isSameFile(output.get(), input)) {
          throw new InvalidInputException(
              output.get() + " is part of the series of --image. Write to another file.");
        }
      }
    }
    return new Destinations(table, image, preview);
  }

  /** No option names this file, so the application has not checked it. */
  private static Path previewBeside(Path image, Options options) {
    String name = image.toString();
    Path preview = Path.of(name.substring(0, name.lastIndexOf('.')) + "-preview.png");
    for (Option<Path> other :
        List.of(PoissonOptions.IMAGE, PoissonOptions.PSF, PoissonOptions.LOCALIZATIONS)) {
      if (options.isGiven(other) && isSameFile(preview, options.get(other))) {
        throw new InvalidInputException(
            "The preview "
                + preview
                + " would overwrite "
                + other
                + ". Name another file with --preview.");
      }
    }
    OutputFile.open(preview).close();
    return preview;
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException absent) {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
  }
}
