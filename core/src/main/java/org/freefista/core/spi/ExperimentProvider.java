package org.freefista.core.spi;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freefista.core.option.Options;

/** Adds an experiment to {@code reproduce}. Its option names are unique among experiments. */
public interface ExperimentProvider extends Provider {
  /** Returns the comparisons to run, after writing any generated data to a folder. */
  List<Comparison> plan(Options options, Path folder);

  /**
   * One run of {@code compare}.
   *
   * @param title the heading
   * @param note what it shows, where the data came from, and whether they were generated
   * @param problem the name of the problem
   * @param options values by name, for the problem and for solving, such as {@code tol}
   * @param methods methods or variants of one, such as {@code free-fista:delta=0.99}
   */
  record Comparison(
      String title,
      String note,
      String problem,
      Map<String, String> options,
      List<String> methods) {
    /** Keeps unmodifiable copies of the options and methods. */
    public Comparison {
      options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
      methods = List.copyOf(methods);
    }
  }
}
