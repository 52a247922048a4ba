package org.freefista.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freefista.app.testing.Manual;
import org.junit.jupiter.api.Test;

class ManualJavaTest {
  @Test
  void everyJavaBlockIsCodeThatRuns() throws IOException {
    List<String> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Manual.ROOT)) {
      for (Path file : files.filter(ManualJavaTest::isTestOrExample).toList()) {
        sources.add(unindented(Files.readString(file)));
      }
    }

    List<String> strays = new ArrayList<>();
    for (Path page : Manual.pages()) {
      for (String block : Manual.blocks(page, "java")) {
        if (sources.stream().noneMatch(source -> source.contains(unindented(block)))) {
          strays.add(page.getFileName() + ":\n" + block);
        }
      }
    }
    assertThat(strays).as("Java in the docs that is in no test or example").isEmpty();
  }

  private static boolean isTestOrExample(Path file) {
    String path = Manual.ROOT.relativize(file).toString().replace('\\', '/');
    return path.endsWith(".java") && (path.contains("/src/test/") || path.startsWith("examples/"));
  }

  private static String unindented(String code) {
    return code.lines().map(String::strip).collect(Collectors.joining("\n"));
  }
}
