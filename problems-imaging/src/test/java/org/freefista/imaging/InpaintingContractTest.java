package org.freefista.imaging;

import java.util.List;
import java.util.OptionalDouble;
import org.freefista.core.Problem;
import org.freefista.core.testing.ProblemContract;
import org.freefista.imaging.internal.demo.Damage;
import org.freefista.imaging.internal.demo.Landscape;
import org.freefista.imaging.internal.frames.FramesModel;
import org.freefista.imaging.internal.model.DamagedImage;
import org.freefista.imaging.internal.wavelet.Wavelet;
import org.freefista.imaging.internal.wavelet.WaveletModel;
import org.freefista.imaging.io.Mask;
import org.junit.jupiter.api.Nested;

class InpaintingContractTest {
  private static DamagedImage damaged(boolean inColour) {
    return new DamagedImage(
        Landscape.paint(13, 11, inColour), Mask.of(Damage.halfOfThePixels(13, 11)));
  }

  @Nested
  class OfWavelets extends ProblemContract {
    @Override
    protected Problem problem() {
      return new WaveletModel(Wavelet.DB3, 2, OptionalDouble.of(5)).problem(damaged(true));
    }

    @Override
    protected List<String> offers() {
      return List.of("divergence", "gap");
    }
  }

  @Nested
  class OfFrames extends ProblemContract {
    @Override
    protected Problem problem() {
      return new FramesModel().problem(damaged(false));
    }

    @Override
    protected List<String> offers() {
      return List.of("divergence");
    }
  }
}
