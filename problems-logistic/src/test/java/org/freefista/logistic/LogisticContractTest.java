package org.freefista.logistic;

import java.util.List;
import java.util.stream.IntStream;
import org.freefista.core.Problem;
import org.freefista.core.testing.ProblemContract;
import org.junit.jupiter.api.Nested;

class LogisticContractTest {
  private static final Samples SAMPLES = Samples.of(1, 30, 6);

  @Nested
  class DenseLasso extends ProblemContract {
    @Override
    protected Problem problem() {
      return LogisticObjective.defaults().withL1Fraction(0.1).problem(SAMPLES.data());
    }

    @Override
    protected List<String> offers() {
      return List.of("gap");
    }
  }

  @Nested
  class SparseWeightedElasticNet extends DenseLasso {
    @Override
    protected Problem problem() {
      double[] weights = IntStream.range(0, 30).mapToDouble(i -> i % 3).toArray();
      return LogisticObjective.defaults()
          .withL1(0.01)
          .withL2(0.1)
          .withStandardizing(true)
          .withIntercept(false)
          .problem(LogisticData.of(SAMPLES.sparse(), SAMPLES.labels()).withWeights(weights));
    }
  }
}
