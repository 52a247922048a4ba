package org.freefista.core.spi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.freefista.core.Workers;
import org.freefista.core.testing.JarBuilder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What passes between a host and its plugins: kinds, names, libraries and class loaders. */
public class ExtensionsTest {
  private static Path classes;

  @TempDir private Path folder;
  private URLClassLoader host;

  /** A kind that core does not know. */
  public interface Flavour extends Provider {
    @Override
    default String description() {
      return "A flavour.";
    }
  }

  /** Built in, and newer than the first release. */
  public static final class Vanilla implements Flavour {
    @Override
    public String name() {
      return "vanilla";
    }
  }

  /** Describes itself by the flavours that it can find. */
  public record Parlour(Catalog catalog) implements Extensible {
    public Parlour() {
      this(Catalog.discover());
    }

    @Override
    public String name() {
      return "parlour";
    }

    @Override
    public String description() {
      return catalog.all(Flavour.class).stream().map(Provider::name).toList().toString();
    }

    @Override
    public Class<Flavour> extensionKind() {
      return Flavour.class;
    }

    @Override
    public Parlour within(Catalog other) {
      return new Parlour(other);
    }
  }

  @BeforeAll
  static void compile(@TempDir Path scratch) throws IOException {
    String flavour =
        "public class %s implements ExtensionsTest.Flavour {"
            + " public String name() { return %s; } %s }";
    String search = "ServiceLoader.load(Runnable.class).findFirst().isPresent()";
    classes =
        JarBuilder.compile(
            scratch,
            Map.of(
                "Mint", flavour.formatted("Mint", "\"mint\"", ""),
                "Own", flavour.formatted("Own", "\"vanilla\"", ""),
                "Seeker",
                    flavour.formatted(
                        "Seeker", "\"found-\" + found", "final boolean found = " + search + ";"),
                "Service", "public class Service implements Runnable { public void run() {} }"));
  }

  @AfterEach
  void closeHost() throws IOException {
    if (host != null) {
      host.close();
    }
  }

  @Test
  void anExtensibleProviderFindsTheExtensionsOfPlugins() throws IOException {
    flavours("Mint").write(folder.resolve("plugins/mint.jar"));
    try (Catalog catalog = open()) {
      assertThat(catalog.get(Extensible.class, "parlour").description())
          .isEqualTo("[vanilla, mint]");
      assertThat(catalog.warnings()).isEmpty();
    }
  }

  @Test
  void aNewBuiltInNameYieldsWithOneWarning() throws IOException {
    flavours("Own").write(folder.resolve("plugins/own.jar"));
    try (Catalog catalog = open()) {
      assertThat(catalog.all(Flavour.class)).hasSize(1);
      assertThat(Catalog.origin(catalog.get(Flavour.class, "vanilla"))).isEqualTo("own.jar");
      assertThat(catalog.warnings()).singleElement(STRING).contains("'vanilla'", "own.jar");
    }
  }

  @Test
  void twoPluginsStillClashOverANameThatYields() throws IOException {
    flavours("Own").write(folder.resolve("plugins/a.jar"));
    flavours("Own").write(folder.resolve("plugins/b.jar"));
    try (Catalog catalog = open()) {
      assertThatThrownBy(() -> catalog.all(Flavour.class))
          .hasMessageContainingAll("twice", "a.jar", "b.jar");
    }
  }

  @Test
  void aBundledListOfTheHostsProvidersIsPassedOver() throws IOException {
    list(flavours("Mint"), Extensible.class, Parlour.class).write(folder.resolve("plugins/a.jar"));
    try (Catalog catalog = open()) {
      assertThat(catalog.all(Extensible.class)).hasSize(1);
    }
  }

  @Test
  void aPluginsLoaderIsTheContextWhileItLoadsAndOnWorkers() throws Exception {
    flavours("Seeker")
        .with("Service")
        .entry("META-INF/services/java.lang.Runnable", "acme.Service".getBytes(UTF_8))
        .write(folder.resolve("plugins/seeker.jar"));
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    ExecutorService pool = Executors.newSingleThreadExecutor();
    ClassLoader pools = pool.submit(ExtensionsTest::context).get();
    try (Catalog catalog = open()) {
      Flavour seeker = catalog.get(Flavour.class, "found-true");
      ClassLoader[] seen = new ClassLoader[2];
      CountDownLatch both = new CountDownLatch(2);
      try (PluginContext context = PluginContext.of(seeker)) {
        Workers.of(pool, 2)
            .forEach(
                2,
                task -> {
                  seen[task] = context();
                  both.countDown();
                  while (both.getCount() > 0) {
                    Thread.yield();
                  }
                });
      }
      assertThat(seen).containsOnly(seeker.getClass().getClassLoader());
      assertThat(context()).isSameAs(before);
      assertThat(pool.submit(ExtensionsTest::context).get()).isSameAs(pools);
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void tablesComeFromTheHostIfItHasThemAndElseFromThePlugin() throws Exception {
    Path source = Files.createDirectory(folder.resolve("tables")).resolve("Lent.java");
    Files.writeString(source, "package org.freefista.tables; public class Lent {}");
    javax.tools.ToolProvider.getSystemJavaCompiler()
        .run(null, null, null, "-proc:none", source.toString());
    byte[] code = Files.readAllBytes(source.resolveSibling("Lent.class"));
    String entry = "org/freefista/tables/Lent.class";
    flavours("Mint").entry(entry, code).write(folder.resolve("plugins/mint.jar"));
    for (boolean hostHasIt : new boolean[] {false, true}) {
      JarBuilder hosts = new JarBuilder(classes).entry(hostHasIt ? entry : "other", code);
      try (Catalog catalog = open(hosts)) {
        ClassLoader plugin = catalog.get(Flavour.class, "mint").getClass().getClassLoader();
        assertThat(plugin.loadClass("org.freefista.tables.Lent").getClassLoader())
            .isSameAs(hostHasIt ? host : plugin);
      }
      host.close();
    }
  }

  @Test
  void aMissingBuiltInNamePointsToMergedJars() {
    assertThatThrownBy(() -> Catalog.discover().get(MethodProvider.class, "auto"))
        .hasMessageContainingAll("'auto'", "merge", "META-INF/services");
  }

  private static ClassLoader context() {
    return Thread.currentThread().getContextClassLoader();
  }

  private static JarBuilder flavours(String... names) {
    return new JarBuilder(classes).providing(Flavour.class, names);
  }

  private static JarBuilder list(JarBuilder jar, Class<?> kind, Class<?> provider) {
    return jar.entry("META-INF/services/" + kind.getName(), provider.getName().getBytes(UTF_8));
  }

  private Catalog open() throws IOException {
    return open(new JarBuilder(classes));
  }

  private Catalog open(JarBuilder hosts) throws IOException {
    list(list(hosts, Flavour.class, Vanilla.class), Extensible.class, Parlour.class);
    URL[] jars = {hosts.write(Files.createTempFile(folder, "host", ".jar")).toUri().toURL()};
    host = new URLClassLoader(jars, getClass().getClassLoader());
    return Catalog.discover(host).withPlugins(List.of(folder.resolve("plugins")));
  }
}
