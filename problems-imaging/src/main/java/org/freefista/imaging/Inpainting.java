package org.freefista.imaging;

import java.util.OptionalDouble;
import org.freefista.core.InvalidInputException;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.job.JobContext;
import org.freefista.imaging.internal.frames.FramesModel;
import org.freefista.imaging.internal.model.DamagedImage;
import org.freefista.imaging.internal.model.Model;
import org.freefista.imaging.internal.wavelet.Wavelet;
import org.freefista.imaging.internal.wavelet.WaveletModel;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.ImageFiles;
import org.freefista.imaging.io.Images;
import org.freefista.imaging.io.Mask;

/**
 * A way to fill the missing pixels of an image. Instances are immutable and thread-safe, and modify
 * no argument.
 *
 * <p>{@link Image#of} and {@link Mask#of(int, int, boolean[])} take arrays, {@link Images} converts
 * a {@code BufferedImage}, and {@link ImageFiles} reads and writes files.
 */
public final class Inpainting {
  private final Model model;

  private Inpainting(Model model) {
    this.model = model;
  }

  /**
   * Returns the model that makes the best pictures: known pixels are held, and the responses to 5×5
   * cosine filters are made sparse, or in large holes the spectra of wide windows. It has no
   * duality gap. Its tolerance bounds the RMS of the gradient over the missing pixels of each tile,
   * in 8-bit grey levels.
   */
  public static Inpainting frames() {
    return new Inpainting(new FramesModel());
  }

  /**
   * Returns the paper's model, ½‖M(x − y)‖² + λ‖Tx‖₁, which has a duality gap.
   *
   * @param wavelet {@code haar}, or {@code db2} to {@code db8}
   * @param levels how often T halves the image, from 1 to 12
   * @param lambda λ, above 0, in the image's own units
   * @throws InvalidInputException if an argument is out of its range
   */
  public static Inpainting wavelet(String wavelet, int levels, double lambda) {
    return new Inpainting(
        new WaveletModel(Wavelet.named(wavelet), levels, OptionalDouble.of(lambda)));
  }

  /** Returns the default settings with a tolerance that suits this model. */
  public SolveSettings defaultSettings() {
    return SolveSettings.defaults().withTolerance(model.defaultTolerance());
  }

  /** Fills an image with the {@link #defaultSettings}. */
  public Inpainted fill(Image image, Mask mask, Solver solver) {
    return fill(image, mask, solver, defaultSettings());
  }

  /**
   * Fills the pixels that the mask names, and any that are not finite. What they held has no
   * effect. Alpha is kept, unless transparency is what marks the damage: then it becomes opaque.
   *
   * <p>The frames model makes many solves, on several threads at once. The limit on seconds covers
   * them all, the limit on iterations holds for each, and listeners must be thread-safe.
   *
   * @throws InvalidInputException if the sizes differ, no pixel is known, or the heap is too small
   */
  public Inpainted fill(Image image, Mask mask, Solver solver, SolveSettings settings) {
    DamagedImage damaged = new DamagedImage(image, mask);
    Model.Solution solution = model.fill(damaged, JobContext.of(solver, settings));
    return new Inpainted(damaged.filledWith(solution.filling()), solution.totals());
  }
}
