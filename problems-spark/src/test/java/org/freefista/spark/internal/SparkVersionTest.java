package org.freefista.spark.internal;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SparkVersionTest {
  @Test
  void anOlderSparkIsNamedWithTheVersionsThatWork() {
    assertThatThrownBy(() -> SparkVersion.check("3.5.1-amzn-0", false))
        .hasMessageContainingAll("needs Spark 4.0 or later", "3.5.1-amzn-0");
    assertThatThrownBy(() -> SparkVersion.check("4.0.0", true))
        .hasMessageContaining("needs Spark 4.0.1 or later");
    assertThatCode(() -> SparkVersion.check("4.0.0", false)).doesNotThrowAnyException();
    assertThatCode(() -> SparkVersion.check("4.0.1", true)).doesNotThrowAnyException();
    assertThatCode(() -> SparkVersion.check("10.1.0", true)).doesNotThrowAnyException();
  }
}
