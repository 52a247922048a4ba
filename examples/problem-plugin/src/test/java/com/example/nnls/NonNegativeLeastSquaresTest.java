package com.example.nnls;

import java.util.Map;
import org.freefista.core.check.Checks;
import org.freefista.core.option.Options;
import org.freefista.core.spi.ProblemProvider;
import org.junit.jupiter.api.Test;

class NonNegativeLeastSquaresTest {
  @Test
  void keepsTheContract() {
    ProblemProvider provider = new NonNegativeLeastSquares();
    Options options = Options.parse(provider.options(), Map.of("data", "mixture.csv", "l1", "0.5"));
    Checks.problem(provider.load(options).problem()).assertPassed();
  }
}
