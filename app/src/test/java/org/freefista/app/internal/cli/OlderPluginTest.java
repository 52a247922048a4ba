package org.freefista.app.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.freefista.app.testing.Shell.run;

import acme.Older;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.freefista.app.testing.Shell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plugin goes on working when Free-FISTA takes its name, a flag or a JSON field. */
class OlderPluginTest {
  private static Path jar;

  @BeforeAll
  static void pack(@TempDir Path folder) throws IOException {
    jar = folder.resolve("older.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
        InputStream code = Older.class.getResourceAsStream("Older.class")) {
      zip.putNextEntry(new ZipEntry("acme/Older.class"));
      code.transferTo(zip);
      for (String kind : List.of("ProblemProvider", "RestartRuleProvider")) {
        zip.putNextEntry(new ZipEntry("META-INF/services/org.freefista.core.spi." + kind));
        zip.write("acme.Older".getBytes(UTF_8));
      }
    }
  }

  @Test
  void aPluginsProblemKeepsItsNameItsFlagAndItsField() {
    for (String command : List.of("solve regression", "solve regression --restart idle")) {
      Shell shell = run(command + " --patience endless --json --plugins", jar).exits(0);
      assertThat(shell.number("objective")).isCloseTo(2.5, within(1e-6));
      assertThat(shell.json()).containsEntry("proven", "endless");
      assertThat(shell.err()).contains("warning: --patience goes to 'regression' of older.jar");
    }
    run("compare regression --patience endless --warm-up 0 --plugins", jar).exits(0);
    run("check regression --patience endless --plugins", jar).exits(0);
  }

  @Test
  void aPluginsStrategyKeepsItsFlag() {
    Shell shell = run("solve bowl --restart regression --flatness utter --plugins", jar).exits(0);
    assertThat(shell.err()).contains("warning: --flatness goes to 'regression' of older.jar");
    assertThat(run("solve bowl --plugins", jar).exits(0).err()).doesNotContain("--flatness");
  }
}
