package org.freefista.benchmarks;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Prints tables row by row, so that a long run shows its progress. */
final class Markdown {
  private Markdown() {}

  static void header(String... titles) {
    System.out.println();
    row((Object[]) titles);
    System.out.println("|---".repeat(titles.length) + "|");
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }
}
