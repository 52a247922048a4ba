package org.freefista.imaging.internal.job;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.ExperimentProvider;
import org.freefista.imaging.internal.demo.Damage;
import org.freefista.imaging.internal.demo.Landscape;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.ImageFiles;

/** The paper's inpainting experiment: its four methods, and then δ = 0.95 against δ = 0.99. */
public final class InpaintingExperiment implements ExperimentProvider {
  private static final int PAPER_SIDE = 225;
  private static final Option<Path> IMAGE =
      Option.inputFile(
          "inpainting-image",
          "An undamaged picture for the inpainting experiment; the paper's has 225×225 pixels.");

  @Override
  public String name() {
    return InpaintingProvider.NAME;
  }

  @Override
  public String description() {
    return "Wavelet inpainting, where L = 1 is known, and the effect of delta.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(IMAGE);
  }

  @Override
  public List<Comparison> plan(Options options, Path folder) {
    Optional<Path> given = options.find(IMAGE);
    Image truth =
        given.map(ImageFiles::read).orElseGet(() -> Landscape.paint(PAPER_SIDE, PAPER_SIDE, false));
    // A given image may have come through a pipe, which can be read only once.
    String image = InpaintingProvider.written(folder.resolve("inpainting-picture.tif"), truth);
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("image", image);
    settings.put("truth", image);
    settings.put(
        "mask",
        InpaintingProvider.written(
            folder.resolve("inpainting-mask.png"),
            Damage.halfOfThePixels(truth.width(), truth.height())));
    settings.put("model", "wavelet");
    settings.put("wavelet", "db4");
    settings.put("start", "uniform");
    settings.put("stop", "gradient-mapping");
    settings.put("tol", "1e-5");
    settings.put("max-seconds", "10");
    String data =
        given
                .map(file -> "The picture is " + file)
                .orElse("The picture was generated, since no " + IMAGE + " was given")
            + ", and a generated mask hides half of its pixels. The wavelet is Daubechies 4 and λ"
            + " is 2 grey levels.";
    return List.of(
        new Comparison(
            "Inpainting: with and without backtracking",
            "L = 1 is exact here, so backtracking has little to gain. " + data,
            name(),
            settings,
            List.of("fista", "fista-restart", "fista-adabt", "free-fista")),
        new Comparison(
            "Inpainting: δ = 0.95 against δ = 0.99",
            "A δ nearer to 1 grows the step more gently, so fewer trials are rejected. " + data,
            name(),
            settings,
            List.of("fista-restart", "free-fista:delta=0.95", "free-fista:delta=0.99")));
  }
}
