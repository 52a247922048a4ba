package org.freefista.imaging.blur;

import java.util.Arrays;

/**
 * Products for any PSF, by FFTs on the camera's grid.
 *
 * <p>The fine pixels of one phase form a coarse image, and MHx is the sum of those q² images, each
 * convolved with its footprint. Two phases share a complex transform, because Re((a + ib) ∗ (k −
 * il)) = a ∗ k + b ∗ l. The frame is cut into overlapping tiles, so the cost follows its area.
 */
final class FourierProducts implements Products {
  private final Grid grid;
  private final Tiling across;
  private final Tiling down;
  private final Fourier fourier;

  /** For each pair of phases, the transform of k − il, divided by the area of a tile. */
  private final double[][] spectra;

  private final double[] fineTile;
  private final double[] coarseTile;

  /**
   * How one axis is cut. A tile holds {@code size} emitters, and yields the {@code step} camera
   * pixels that no other emitter reaches; they come first, thanks to where the footprint is put.
   */
  private record Tiling(Reach reach, int size, int step) {
    /** Returns the tiling that transforms the fewest pixels, of three sizes that stay in cache. */
    static Tiling of(Reach reach, int length) {
      int smallest = 2 * Integer.highestOneBit(reach.size());
      Tiling best = new Tiling(reach, smallest, smallest - reach.size() + 1);
      for (int size = 2 * smallest; size <= 4 * smallest; size *= 2) {
        Tiling other = new Tiling(reach, size, size - reach.size() + 1);
        if (other.cost(length) < best.cost(length)) {
          best = other;
        }
      }
      return best;
    }

    private long cost(int length) {
      return (long) size * ((length + step - 1) / step);
    }

    /** Returns where entry {@code index} of a footprint lies in its tile. */
    int slotOf(int index) {
      return Math.floorMod(index - reach.size() + 1, size);
    }
  }

  FourierProducts(Footprints footprints, Grid grid) {
    this.grid = grid;
    across = Tiling.of(footprints.across(), grid.width());
    down = Tiling.of(footprints.down(), grid.height());
    fourier = new Fourier(across.size, down.size);
    fineTile = fourier.newTile();
    coarseTile = fourier.newTile();
    spectra = new double[(phases() + 1) / 2][fineTile.length];
    double scale = 1.0 / across.size / down.size;
    for (int phase = 0; phase < phases(); phase++) {
      double[] patch = footprints.patch(phase);
      for (int i = 0; i < patch.length; i++) {
        int slot =
            down.slotOf(i / across.reach.size()) * across.size
                + across.slotOf(i % across.reach.size());
        spectra[phase / 2][2 * slot + phase % 2] = (phase % 2 == 0 ? scale : -scale) * patch[i];
      }
    }
    for (double[] spectrum : spectra) {
      fourier.forward(spectrum);
    }
  }

  @Override
  public void forward(double[] fine, double[] coarse) {
    for (int top = 0; top < grid.height(); top += down.step) {
      for (int left = 0; left < grid.width(); left += across.step) {
        Arrays.fill(coarseTile, 0);
        for (int pair = 0; pair < spectra.length; pair++) {
          Arrays.fill(fineTile, 0);
          exchangeFine(fine, pair, left, top, true);
          fourier.forward(fineTile);
          addProduct(fineTile, spectra[pair], 1, coarseTile);
        }
        fourier.backward(coarseTile);
        exchangeCoarse(coarse, left, top, false);
      }
    }
  }

  @Override
  public void adjoint(double[] coarse, double[] fine) {
    Arrays.fill(fine, 0);
    for (int top = 0; top < grid.height(); top += down.step) {
      for (int left = 0; left < grid.width(); left += across.step) {
        Arrays.fill(coarseTile, 0);
        exchangeCoarse(coarse, left, top, true);
        fourier.forward(coarseTile);
        for (int pair = 0; pair < spectra.length; pair++) {
          Arrays.fill(fineTile, 0);
          addProduct(coarseTile, spectra[pair], -1, fineTile);
          fourier.backward(fineTile);
          exchangeFine(fine, pair, left, top, false);
        }
      }
    }
  }

  private int phases() {
    return grid.upsample() * grid.upsample();
  }

  /** Reads a pair of phases into the fine tile, or else adds the tile to them. */
  private void exchangeFine(double[] fine, int pair, int left, int top, boolean read) {
    int q = grid.upsample();
    for (int phase = 2 * pair; phase < Math.min(2 * pair + 2, phases()); phase++) {
      for (int y = 0; y < down.size; y++) {
        int row = grid.place(top + y - down.reach.last(), grid.height());
        int start = (row * q + phase / q) * grid.fineWidth() + phase % q;
        for (int x = 0; row != Grid.OUTSIDE && x < across.size; x++) {
          int column = grid.place(left + x - across.reach.last(), grid.width());
          int slot = 2 * (y * across.size + x) + phase % 2;
          if (column != Grid.OUTSIDE && read) {
            fineTile[slot] = fine[start + column * q];
          } else if (column != Grid.OUTSIDE) {
            fine[start + column * q] += fineTile[slot];
          }
        }
      }
    }
  }

  /** Reads camera pixels into the coarse tile's real part, or else writes that to them. */
  private void exchangeCoarse(double[] coarse, int left, int top, boolean read) {
    for (int y = 0; y < Math.min(down.step, grid.height() - top); y++) {
      for (int x = 0; x < Math.min(across.step, grid.width() - left); x++) {
        int pixel = (top + y) * grid.width() + left + x;
        int slot = 2 * (y * across.size + x);
        if (read) {
          coarseTile[slot] = coarse[pixel];
        } else {
          coarse[pixel] = coarseTile[slot];
        }
      }
    }
  }

  /** Adds tile · spectrum to {@code out}; a sign of −1 conjugates the spectrum. */
  private static void addProduct(double[] tile, double[] spectrum, double sign, double[] out) {
    for (int i = 0; i < out.length; i += 2) {
      double imaginary = sign * spectrum[i + 1];
      out[i] += tile[i] * spectrum[i] - tile[i + 1] * imaginary;
      out[i + 1] += tile[i] * imaginary + tile[i + 1] * spectrum[i];
    }
  }
}
