package com.example.gallery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.freefista.core.Result;
import org.freefista.core.check.Checks;
import org.freefista.solvers.FreeFista;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GalleryTest {
  /** The optima are CVXPY's, from {@code optima.py}, and good to nine digits. */
  @ParameterizedTest
  @CsvSource({
    "deblurring, 1.68361377553",
    "completion, 35.0181693716",
    "trend, 77.1249265866",
    "group-lasso, 168.485576936",
    "portfolio, 0.00284886487596",
    "sensing, 1.97015139412"
  })
  void theGapProvesTheOptimum(String name, double optimum) {
    Checks.problem(Gallery.PROBLEMS.get(name).get()).assertPassed();
    Result result = FreeFista.solver().solve(Gallery.PROBLEMS.get(name).get());
    assertTrue(result.proven(), result.message());
    assertEquals(optimum, result.objective(), 1e-6 * optimum);
    assertEquals(optimum, result.objective(), result.gap().orElseThrow() + 1e-9 * optimum);
  }
}
