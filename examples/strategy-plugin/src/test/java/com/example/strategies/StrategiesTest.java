package com.example.strategies;

import java.util.Map;
import org.freefista.core.check.Checks;
import org.junit.jupiter.api.Test;

class StrategiesTest {
  @Test
  void keepTheirContracts() {
    Checks.strategy(new SlowdownRestart(), Map.of("slowdown", "0.1")).assertPassed();
    Checks.strategy(new CurvatureBacktracker()).assertPassed();
  }
}
