package org.freefista.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.freefista.core.Workers;

/** Runs the sections that the command line names, or all, and prints their tables in Markdown. */
public final class Main {
  private Main() {}

  /** One table, or a few that belong together. */
  private interface Section {
    void print(Bench bench) throws Exception;
  }

  /** Takes {@code [--material DIR] [SECTION...]}. */
  public static void main(String[] words) throws Exception {
    Map<String, Section> sections = new LinkedHashMap<>();
    sections.put("logistic", LogisticFits::print);
    sections.put("path", LogisticPaths::print);
    sections.put("families", Families::printFits);
    sections.put("family-paths", Families::printPaths);
    sections.put("memory", RegressionMemory::print);
    sections.put("sparse", SparseInputs::print);
    sections.put("groups", Lassos::printGroups);
    sections.put("supports", Lassos::printSupports);
    sections.put("widths", Widths::print);
    sections.put("images", Pictures::print);
    sections.put("holes", LargeHoles::print);
    sections.put("molecules", Molecules::printAccuracy);
    sections.put("stacks", Molecules::printSpeed);
    sections.put("overhead", Overhead::print);
    sections.put("kernels", KernelTable::print);
    sections.put("cold", ColdStart::print);
    sections.put("commands", Commands::print);
    sections.put("growth", Growth::print);

    List<String> names = new ArrayList<>(List.of(words));
    Path material = null;
    if (names.size() >= 2 && names.get(0).equals("--material")) {
      material = Path.of(names.get(1));
      names.subList(0, 2).clear();
    }
    if (!sections.keySet().containsAll(names)
        || (material != null && !Files.isDirectory(material))) {
      System.err.println("Usage: benchmarks/run [--material DIR] " + sections.keySet());
      System.exit(2);
    }
    Locale.setDefault(Locale.ROOT);
    System.out.printf("Java %s, %d threads%n", Runtime.version(), Workers.current().threads());
    try (Bench bench = new Bench(material)) {
      for (String name : names.isEmpty() ? sections.keySet() : names) {
        System.out.printf("%n## %s%n", name);
        Objects.requireNonNull(sections.get(name)).print(bench);
      }
    }
  }
}
