package org.freefista.poisson.internal.job;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.ExperimentProvider;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.ImageFiles;
import org.freefista.imaging.io.SampleType;
import org.freefista.poisson.internal.Simulator;

/**
 * The paper's Poisson experiment. The paper prints no settings for it; these are those of the
 * authors' notebook Benchmark_Poisson_BT.
 */
public final class PoissonExperiment implements ExperimentProvider {
  private static final Option<Path> FRAME =
      Option.inputFile(
          "poisson-frame", "The paper's ISBI frame, or another. Default: a generated one.");
  private static final Option<Path> PSF =
      Option.inputFile("poisson-psf", "Its PSF on a grid 4 times finer. Default: a Gaussian.");

  /** The size of the ISBI frame and the width of its PSF, in camera pixels. */
  private static final int SIDE = 64;

  private static final double SIGMA = 1.1;

  /** Like the ISBI frame, the generated one is mostly dark and peaks near 1. */
  private static final int MOLECULES = 100;

  private static final double PHOTONS = 100;
  private static final double UNIT = 0.05;

  @Override
  public String name() {
    return "poisson";
  }

  @Override
  public String description() {
    return "Poisson super-resolution: Free-FISTA against FISTA with adaptive backtracking.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FRAME, PSF);
  }

  @Override
  public List<Comparison> plan(Options options, Path folder) {
    Map<String, String> settings = new LinkedHashMap<>();
    Path frame = options.find(FRAME).orElseGet(() -> generate(folder));
    settings.put("image", frame.toString());
    options
        .find(PSF)
        .ifPresentOrElse(
            file -> settings.put("psf", file.toString()),
            () -> settings.put("sigma", Double.toString(SIGMA)));
    settings.put("upsample", "4");
    settings.put("background", "1e-4");
    settings.put("lambda", "8");
    settings.put("boundary", "periodic");
    settings.put("lipschitz", "100");
    settings.put("stop", "gradient-mapping");
    settings.put("tol", "1e-6");
    settings.put("max-iterations", "1000");
    return List.of(
        new Comparison(
            "Poisson super-resolution",
            note(options),
            "poisson",
            settings,
            List.of("fista-adabt", "free-fista")));
  }

  private static String note(Options options) {
    String frame =
        options.isGiven(FRAME)
            ? "The frame is " + options.get(FRAME).getFileName() + "."
            : "The frame is generated, not the paper's: give the ISBI frame with " + FRAME + ".";
    String psf =
        options.isGiven(PSF)
            ? "The PSF is " + options.get(PSF).getFileName() + "."
            : "The PSF is a Gaussian of " + SIGMA + " pixels: give the paper's with " + PSF + ".";
    return "The paper finds FISTA_adaBT ahead of Free-FISTA on this flat problem. As in the"
        + " authors' notebook, each method has a budget of 1,000 iterations from L₀ = 100;"
        + " unlike there, they start from zero. "
        + frame
        + " "
        + psf;
  }

  private static Path generate(Path folder) {
    Simulator camera = new Simulator(SIDE, SIDE, SIGMA, new Random(1));
    double[] photons = camera.expose(camera.scatter(MOLECULES, PHOTONS), 0);
    Path file = folder.resolve("poisson-frame.tif");
    double[] scaled = Arrays.stream(photons).map(z -> UNIT * z).toArray();
    ImageFiles.write(file, Image.of(SIDE, SIDE, SampleType.FLOAT32, scaled));
    return file;
  }
}
