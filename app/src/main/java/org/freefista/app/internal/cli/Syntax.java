package org.freefista.app.internal.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.freefista.app.internal.cli.Command.Section;
import org.freefista.app.internal.run.Arguments;
import org.freefista.core.InvalidInputException;
import org.freefista.core.option.Option;
import org.freefista.core.spi.Catalog;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The declared options of one command, as picocli parses and explains them. Where two providers
 * declare one name, the help shows the first and both get the value.
 *
 * @param name the words that lead to these options, such as {@code free-fista solve logistic}
 */
record Syntax(String name, List<Section> sections) {
  static Syntax of(Command command, Optional<String> operand, Catalog catalog) {
    List<Section> sections = new ArrayList<>(command.sections(catalog, operand));
    sections.add(CommonOptions.EVERYWHERE);
    return new Syntax(
        "free-fista " + command.name() + operand.map(word -> " " + word).orElse(""), sections);
  }

  List<Option<?>> options() {
    List<Option<?>> all = new ArrayList<>();
    sections.forEach(section -> all.addAll(section.options()));
    return all;
  }

  /** Returns the value of each option given, after checking that it is valid. */
  Arguments parse(List<String> words) {
    CommandLine parser = new CommandLine(spec()).setExpandAtFiles(false);
    Map<String, String> given = new LinkedHashMap<>();
    try {
      for (OptionSpec option : parser.parseArgs(words.toArray(new String[0])).matchedOptions()) {
        Object value = option.getValue();
        given.put(option.longestName().substring(2), String.valueOf(value));
      }
    } catch (ParameterException bad) {
      throw new InvalidInputException(explained(bad) + " See `" + name + " --help`.", bad);
    }
    Arguments arguments = new Arguments(given);
    for (Option<?> option : options()) {
      Optional.ofNullable(given.get(option.name())).ifPresent(option::parse);
    }
    return arguments;
  }

  /** Returns the options for parsing, with all values as text. */
  private CommandSpec spec() {
    CommandSpec spec = CommandSpec.create().interpolateVariables(false);
    Set<String> seen = new HashSet<>();
    for (Option<?> option : options()) {
      if (seen.add(option.name())) {
        spec.addOption(builder(option).build());
      }
    }
    return spec;
  }

  /** Returns the options for help and completion: in sections, described, with their choices. */
  CommandSpec documented(Map<String, List<String>> choices) {
    CommandSpec spec = CommandSpec.create().name(name).interpolateVariables(false);
    Set<String> seen = new HashSet<>();
    for (Section section : sections) {
      ArgGroupSpec.Builder group =
          ArgGroupSpec.builder().heading("%n" + literal(section.heading()) + ":%n").validate(false);
      for (Option<?> option : section.options()) {
        if (seen.add(option.name())) {
          group.addArg(documented(option, choices));
        }
      }
      if (!group.args().isEmpty()) {
        spec.addArgGroup(group.build());
      }
    }
    return spec;
  }

  private static OptionSpec documented(Option<?> option, Map<String, List<String>> choices) {
    String description = option.description();
    if (option.isRequired()) {
      description += " Required.";
    } else if (option.kind() != Option.Kind.FLAG && option.defaultValue().isPresent()) {
      description += " Default: " + option.defaultValue().get() + ".";
    }
    OptionSpec.Builder builder = builder(option).description(description);
    if (option.kind() == Option.Kind.INPUT_FILE || option.kind() == Option.Kind.OUTPUT_FILE) {
      builder.type(File.class);
    } else if (option.label().contains("|")) {
      builder.completionCandidates(List.of(option.label().split("\\|", -1)));
    } else if (choices.containsKey(option.name())) {
      builder.completionCandidates(choices.get(option.name()));
    }
    return builder.build();
  }

  private static OptionSpec.Builder builder(Option<?> option) {
    OptionSpec.Builder builder = OptionSpec.builder(option.toString());
    return option.kind() == Option.Kind.FLAG
        ? builder.type(boolean.class)
        : builder.type(String.class).paramLabel(option.label());
  }

  private static String explained(ParameterException bad) {
    if (bad instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (!word.startsWith("--")) {
        return "'" + word + "' belongs to no option.";
      }
      List<String> similar = unmatched.getSuggestions();
      return word
          + " is not an option here."
          + (similar.isEmpty() ? "" : " Did you mean " + String.join(" or ", similar) + "?");
    }
    return bad.getMessage() + ".";
  }

  /** Picocli takes a heading or a command's description for a format string. */
  static String literal(String text) {
    return text.replace("%", "%%");
  }
}
