package org.freefista.poisson;

import java.util.List;
import java.util.Random;
import org.freefista.core.Problem;
import org.freefista.core.testing.ProblemContract;
import org.freefista.poisson.internal.Simulator;
import org.junit.jupiter.api.Nested;

class PoissonContractTest {
  private abstract static class Form extends ProblemContract {
    abstract SuperResolution model();

    @Override
    protected Problem problem() {
      Simulator camera = new Simulator(7, 5, 0.8, new Random(1));
      return model().problem(new Frame(7, 5, camera.expose(camera.scatter(2, 200), 1)));
    }

    @Override
    protected List<String> offers() {
      return List.of("gradient", "adjoint", "divergence", "gap");
    }
  }

  @Nested
  class Separable extends Form {
    @Override
    SuperResolution model() {
      return SuperResolution.of(Psf.gaussian(0.8), 3);
    }
  }

  @Nested
  class NoBackground extends Form {
    @Override
    SuperResolution model() {
      return SuperResolution.of(Psf.gaussian(0.8), 2).withBackground(0);
    }
  }

  @Nested
  class MeasuredAndPeriodic extends Form {
    @Override
    SuperResolution model() {
      Psf psf = Psf.sampled(4, 3, new double[] {1, 2, 3, 0, 0, 4, 9, 4, 0, 1, 3, 2});
      return SuperResolution.of(psf, 2).withBoundary(Boundary.PERIODIC);
    }
  }
}
