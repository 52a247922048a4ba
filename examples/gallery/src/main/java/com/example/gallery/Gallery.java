package com.example.gallery;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.freefista.core.Problem;
import org.freefista.core.job.Job;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.ProblemProvider;

/** Offers the programs' problems to the command line, for {@code compare} and {@code check}. */
public final class Gallery implements ProblemProvider {
  static final Map<String, Supplier<Problem>> PROBLEMS =
      Map.of(
          "deblurring", Deblurring::problem,
          "completion", Completion::problem,
          "trend", Trend::problem,
          "group-lasso", GroupLasso::problem,
          "portfolio", Portfolio::problem,
          "sensing", Sensing::problem);

  private static final Option<String> EXAMPLE =
      Option.choice(
              "example",
              "Which problem.",
              PROBLEMS.keySet().stream().sorted().toArray(String[]::new))
          .required();

  @Override
  public String name() {
    return "gallery";
  }

  @Override
  public String description() {
    return "Six textbook problems, on generated data.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(EXAMPLE);
  }

  @Override
  public Job load(Options options) {
    Problem problem = PROBLEMS.get(options.get(EXAMPLE)).get();
    return () -> problem;
  }
}
