package org.freefista.core.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.stream.Stream;
import org.freefista.core.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A file is replaced whole or not at all. */
class OutputFileTest {
  @TempDir Path folder;

  @Test
  void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("out.txt"), "old");
    assertThatThrownBy(
            () ->
                OutputFile.write(
                    file,
                    out -> {
                      out.write(new byte[200_000]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("out.txt", "No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.txt");
  }

  @Test
  void aLinkIsFollowedAndStaysALink() throws IOException {
    Path file = Files.writeString(folder.resolve("out.txt"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file);
    OutputFile.write(link, out -> out.write('n'));
    assertThat(file).hasContent("n");
    assertThat(link).isSymbolicLink();
  }

  @Test
  void aDanglingLinkIsFollowedAndACircleRefused() throws IOException {
    Path results = Files.createDirectory(folder.resolve("results"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("results/new.txt"));
    OutputFile.write(link, out -> out.write('n'));
    assertThat(link).isSymbolicLink();
    assertThat(results.resolve("new.txt")).hasContent("n");
    Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
    assertThatThrownBy(() -> OutputFile.open(circle)).hasMessageContaining("links form a circle");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aReplacedFileKeepsItsRightsAndNeverShowsMore() throws IOException {
    Path file = Files.writeString(folder.resolve("out.txt"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    if (Files.getAttribute(file, "unix:uid").equals(0)) {
      Files.setAttribute(file, "unix:uid", 65534);
      Files.setAttribute(file, "unix:gid", 65533);
    }
    Map<String, Object> rights = Files.readAttributes(file, "unix:uid,gid,mode");
    try (OutputFile output = OutputFile.open(file)) {
      for (String name : folder.toFile().list()) {
        assertThat(Files.readAttributes(folder.resolve(name), "unix:uid,gid,mode"))
            .isEqualTo(rights);
      }
      output.commit();
    }
    assertThat(file).isEmptyFile();
    assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(rights);
  }

  @Test
  void aFileInAZipIsWrittenAndReplaced() throws IOException {
    Path archive = folder.resolve("models.zip");
    try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("create", "true"))) {
      OutputFile.write(zip.getPath("model.json"), out -> out.write('a'));
      OutputFile.write(zip.getPath("model.json"), out -> out.write('b'));
    }
    try (FileSystem zip = FileSystems.newFileSystem(archive);
        Stream<Path> entries = Files.list(zip.getPath("/"))) {
      assertThat(entries.toList()).containsExactly(zip.getPath("/model.json"));
      assertThat(Files.readString(zip.getPath("model.json"))).isEqualTo("b");
    }
  }

  @Test
  void aFolderOrAMissingOneIsRefused() {
    assertThatThrownBy(() -> OutputFile.open(folder)).hasMessageContaining("it is a folder");
    assertThatThrownBy(() -> OutputFile.open(folder.resolve("no/out.txt")))
        .hasMessageContaining("does not exist");
  }
}
