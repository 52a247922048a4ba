package org.freefista.core.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freefista.core.InvalidInputException;
import org.freefista.core.testing.JarBuilder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogTest {
  private static final Class<RestartRuleProvider> KIND = RestartRuleProvider.class;

  private static Path classes;
  private static Path newerLibrary;

  @TempDir private Path folder;

  @BeforeAll
  static void compile(@TempDir Path scratch) throws IOException {
    Map<String, String> sources = new HashMap<>();
    Map<String, String> bodies =
        Map.of(
            "Good", "",
            "Twin", "public String name() { return \"good\"; }",
            "Throws", "public Throws() { throw new IllegalStateException(\"no licence\"); }",
            "BadStatic", "static final int X = Integer.parseInt(\"ten\");",
            "Hidden", "private Hidden() {}",
            "BadOptions", "public List<Option<?>> options() { throw new AssertionError(); }",
            "Nameless", "public String name() { return null; }",
            "Future", "public int requiredContractVersion() { return 99; }",
            "UsesOne", "public String description() { return Library.version(); }",
            "UsesTwo", "public String description() { return Library.version(); }");
    bodies.forEach(
        (name, body) -> sources.put(name, "public class " + name + " extends Base {" + body + "}"));
    sources.put(
        "Base",
        """
        public abstract class Base implements RestartRuleProvider {
          public String name() { return getClass().getSimpleName().toLowerCase(Locale.ROOT); }
          public String description() { return "A rule."; }
          public RestartRule create(Options options, StrategyContext context) {
            return iteration -> RestartRule.Decision.RESTART;
          }
        }\
        """);
    sources.put("Orphan", "public class Orphan extends Good {}");
    String library = "public class Library { static String version() { return \"%s\"; } }";
    sources.put("Library", library.formatted("one"));
    classes = JarBuilder.compile(scratch.resolve("one"), sources);
    newerLibrary =
        JarBuilder.compile(scratch.resolve("two"), Map.of("Library", library.formatted("two")));
  }

  @Test
  void loadsJarsInTheOrderOfTheirNamesAndKnowsTheirOrigin() throws IOException {
    rules("Good").write(folder.resolve("b + u 100%.jar"));
    rules("UsesOne").with("Library").write(folder.resolve("a.JAR"));
    try (Catalog catalog = open()) {
      assertThat(names(catalog)).containsExactly("usesone", "good");
      assertThat(Catalog.origin(catalog.get(KIND, "good"))).isEqualTo("b + u 100%.jar");
      assertThat(catalog.get(KIND, "good")).isSameAs(catalog.get(KIND, "good"));
      assertThat(catalog.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Absent, not found",
    "Throws, no licence",
    "BadStatic, NumberFormatException",
    "Hidden, public constructor",
    "BadOptions, AssertionError",
    "Nameless, name() is null",
    "Future, contract version 99",
    "UsesOne, needs the class acme.Library",
    "Library, not a subtype"
  })
  void aBrokenProviderCostsOneWarningAndSparesItsNeighbour(String broken, String cause)
      throws IOException {
    rules(broken, "Good").write(folder.resolve("broken.jar"));
    assertOnlyGoodLoads(open(), "acme." + broken + " in ", "broken.jar", cause);
  }

  @Test
  void aMissingSuperclassIsTracedToItsProvider() throws IOException {
    rules("Orphan").write(folder.resolve("broken.jar"));
    rules("Good").write(folder.resolve("good.jar"));
    assertOnlyGoodLoads(open(), "acme.Orphan", "broken.jar", "needs the class acme.Good");
  }

  @Test
  void aJarForANewerJavaIsSkipped() throws IOException {
    byte[] code = Files.readAllBytes(classes.resolve("acme/Twin.class"));
    code[7] = 120;
    rules("Twin", "Good").entry("acme/Twin.class", code).write(folder.resolve("new.jar"));
    assertOnlyGoodLoads(open(), "acme.Twin", "new.jar", "newer Java", "--release");
  }

  @Test
  void aDamagedClassIsSkipped() throws IOException {
    rules("Twin", "Good").entry("acme/Twin.class", new byte[9]).write(folder.resolve("bad.jar"));
    assertOnlyGoodLoads(open(), "acme.Twin", "bad.jar", "ClassFormatError");
  }

  @Test
  void aCutOffJarIsSkipped() throws IOException {
    byte[] whole = Files.readAllBytes(rules("Good").write(folder.resolve("good.jar")));
    Files.write(folder.resolve("cut.jar"), Arrays.copyOf(whole, whole.length / 2));
    assertOnlyGoodLoads(open(), "cut.jar", "damaged");
  }

  @Test
  void aMalformedListOfProvidersIsSkipped() throws IOException {
    rules("Good").write(folder.resolve("good.jar"));
    rules("Twin")
        .entry("META-INF/services/" + KIND.getName(), "a b".getBytes(StandardCharsets.UTF_8))
        .write(folder.resolve("list.jar"));
    assertOnlyGoodLoads(open(), "list.jar", "Illegal");
  }

  @Test
  void aJarThatListsNoProviderIsPointedOut() throws IOException {
    rules("Good").write(folder.resolve("good.jar"));
    new JarBuilder(classes).with("Library").write(folder.resolve("library.jar"));
    assertOnlyGoodLoads(open(), "library.jar", "META-INF/services", "subfolder");
  }

  @Test
  void aBuildFolderServesAsAPluginFolder() throws IOException {
    Path jar = rules("Good").write(folder.resolve("good.jar"));
    Files.copy(jar, folder.resolve("good-sources.jar"));
    Files.writeString(folder.resolve("._good.jar"), "left by macOS");
    Files.writeString(folder.resolve("README.txt"), "Put jars here.");
    Files.createDirectory(folder.resolve("classes"));
    try (Catalog catalog = Catalog.discover().withPlugins(List.of(folder, jar, folder))) {
      assertThat(names(catalog)).containsExactly("good");
      assertThat(catalog.warnings()).isEmpty();
    }
  }

  @Test
  void aDuplicateNameIsAnErrorThatNamesBothJars() throws IOException {
    rules("Good").write(folder.resolve("first.jar"));
    rules("Twin").write(folder.resolve("second.jar"));
    try (Catalog catalog = open()) {
      assertThatThrownBy(() -> catalog.get(KIND, "good"))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll("restart rule 'good'", "first.jar", "second.jar");
    }
  }

  @Test
  void anUnknownNameGetsTheKindAndTheNamesThatExist() throws IOException {
    rules("Good").write(folder.resolve("good.jar"));
    try (Catalog catalog = open()) {
      assertThatThrownBy(() -> catalog.get(KIND, "god"))
          .isInstanceOf(InvalidInputException.class)
          .hasMessage("There is no restart rule 'god'. Choose from: good.");
      assertThatThrownBy(() -> catalog.get(ProblemProvider.class, "good"))
          .hasMessage("There is no problem 'good'. None is installed.");
    }
  }

  @Test
  void pluginsKeepTheirOwnVersionsOfALibrary() throws IOException {
    rules("UsesOne").with("Library").write(folder.resolve("one.jar"));
    rules("UsesTwo").write(folder.resolve("two/plugin.jar"));
    new JarBuilder(newerLibrary).with("Library").write(folder.resolve("two/library.jar"));
    try (Catalog catalog = open()) {
      assertThat(catalog.all(KIND)).extracting(Provider::description).containsExactly("one", "two");
    }
  }

  @Test
  void aPluginSharesOnlyTheApiEvenIfItBundlesItsOwnCopy() throws Exception {
    String copy = Provider.class.getName().replace('.', '/') + ".class";
    rules("Good").entry(copy, new byte[1]).write(folder.resolve("good.jar"));
    try (Catalog catalog = open()) {
      ClassLoader loader = catalog.get(KIND, "good").getClass().getClassLoader();
      for (Class<?> shared :
          List.of(
              Provider.class,
              org.ejml.data.DMatrixRMaj.class,
              org.slf4j.Logger.class,
              java.sql.Date.class)) {
        assertThat(loader.loadClass(shared.getName())).isSameAs(shared);
      }
      assertThatThrownBy(() -> loader.loadClass(Test.class.getName()))
          .isInstanceOf(ClassNotFoundException.class);
    }
  }

  @Test
  void aKindIsLoadedOnlyWhenAskedFor() throws IOException {
    rules("Throws").write(folder.resolve("broken.jar"));
    try (Catalog catalog = open()) {
      assertThat(catalog.all(ProblemProvider.class)).isEmpty();
      assertThat(catalog.warnings()).isEmpty();
      assertThat(catalog.all(KIND)).isEmpty();
      assertThat(catalog.warnings()).hasSize(1);
    }
  }

  @Test
  void aHostMayPassItsOwnClassLoader() throws IOException {
    URL[] jars = {
      rules("Good").write(folder.resolve("good.jar")).toUri().toURL(),
      rules("UsesOne", "Throws").write(folder.resolve("a b.jar")).toUri().toURL()
    };
    try (URLClassLoader loader = new URLClassLoader(jars, getClass().getClassLoader())) {
      Catalog catalog = Catalog.discover(loader);
      assertThat(names(catalog)).containsExactly("good", "usesone");
      assertThat(catalog.warnings()).singleElement(STRING).contains("acme.Throws", "a b.jar");
    }
  }

  @Test
  void closingReleasesOnlyTheJarsThatTheCatalogOpened() throws IOException {
    Path first = rules("Good").write(folder.resolve("first.jar"));
    Path second = rules("UsesOne").with("Library").write(folder.resolve("second.jar"));
    try (Catalog base = Catalog.discover().withPlugins(List.of(first))) {
      Catalog wider = base.withPlugins(List.of(first, second));
      ClassLoader loader = wider.get(KIND, "usesone").getClass().getClassLoader();
      wider.close();
      assertThat(loader.getResource("acme/Base.class")).isNull();
      assertThat(names(base)).containsExactly("good");
      assertThat(base.get(KIND, "good").getClass().getResource("Base.class")).isNotNull();
    }
  }

  @Test
  void aMissingFolderOrAStrayFileIsRefused() throws IOException {
    Path text = Files.writeString(folder.resolve("notes.txt"), "");
    for (Path bad : List.of(folder.resolve("nowhere"), text)) {
      assertThatThrownBy(() -> Catalog.discover().withPlugins(List.of(bad)))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining(bad.toString());
    }
  }

  private static JarBuilder rules(String... names) {
    return new JarBuilder(classes).with("Base").providing(KIND, names);
  }

  private Catalog open() {
    return Catalog.discover().withPlugins(List.of(folder));
  }

  private static List<String> names(Catalog catalog) {
    return catalog.all(KIND).stream().map(Provider::name).toList();
  }

  private static void assertOnlyGoodLoads(Catalog catalog, String... warningParts) {
    try (catalog) {
      assertThat(names(catalog)).containsExactly("good");
      assertThat(names(catalog)).containsExactly("good");
      assertThat(catalog.warnings()).singleElement(STRING).contains(warningParts);
    }
  }
}
