package org.freefista.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.freefista.core.spi.Provider;

/** Makes real plugin jars for tests, out of classes that no test class loader can see. */
public final class JarBuilder {
  private final Path classes;
  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  /** Starts an empty jar that draws on a folder filled by {@link #compile}. */
  public JarBuilder(Path classes) {
    this.classes = classes;
  }

  /**
   * Compiles classes of the package {@code acme}, given by simple name, against the tests' path.
   */
  public static Path compile(Path folder, Map<String, String> sources) throws IOException {
    Files.createDirectories(folder);
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      String text =
          "package acme; import java.util.*; import org.freefista.core.*;"
              + " import org.freefista.core.option.*; import org.freefista.core.spi.*;\n"
              + source.getValue();
      arguments.add(Files.writeString(folder.resolve(source.getKey() + ".java"), text).toString());
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(exit).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    return folder;
  }

  /** Adds classes with their nested classes. */
  public JarBuilder with(String... names) {
    try (Stream<Path> files = Files.list(classes.resolve("acme"))) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString();
        if (List.of(names).contains(name.replaceFirst("[$.].*", ""))) {
          entries.put("acme/" + name, Files.readAllBytes(file));
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return this;
  }

  /** Adds classes, and lists them as the providers of one kind. */
  public JarBuilder providing(Class<? extends Provider> kind, String... names) {
    String list = "# providers\nacme." + String.join("\nacme.", names) + "\n";
    return with(names)
        .entry("META-INF/services/" + kind.getName(), list.getBytes(StandardCharsets.UTF_8));
  }

  /** Adds or replaces an entry. */
  public JarBuilder entry(String name, byte[] content) {
    entries.put(name, content);
    return this;
  }

  /** Writes the jar and returns its path. */
  public Path write(Path jar) throws IOException {
    Files.createDirectories(jar.getParent());
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return jar;
  }
}
