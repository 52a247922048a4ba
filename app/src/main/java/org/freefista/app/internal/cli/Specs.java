package org.freefista.app.internal.cli;

import java.io.File;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.freefista.app.internal.cli.Command.Section;
import org.freefista.app.internal.text.Figures;
import org.freefista.core.option.Option;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Declared options as picocli's model, from which it writes help and completion. */
final class Specs {
  private Specs() {}

  /**
   * Returns the options in their sections, each name once.
   *
   * @param choices the values to complete, by option name
   */
  static CommandSpec of(Syntax syntax, Map<String, List<String>> choices) {
    CommandSpec spec = CommandSpec.create().name(syntax.name()).interpolateVariables(false);
    Set<String> seen = new HashSet<>();
    for (Section section : syntax.sections()) {
      ArgGroupSpec.Builder group =
          ArgGroupSpec.builder().heading("%n" + literal(section.heading()) + ":%n").validate(false);
      for (Option<?> option : section.options()) {
        if (seen.add(option.name())) {
          group.addArg(spec(option, choices));
        }
      }
      if (!group.args().isEmpty()) {
        spec.addArgGroup(group.build());
      }
    }
    return spec;
  }

  /** Picocli takes a heading or a command's description for a format string. */
  static String literal(String text) {
    return text.replace("%", "%%");
  }

  private static OptionSpec spec(Option<?> option, Map<String, List<String>> choices) {
    OptionSpec.Builder spec =
        OptionSpec.builder(option.toString()).description(description(option));
    if (option.kind() == Option.Kind.FLAG) {
      return spec.type(boolean.class).build();
    }
    spec.paramLabel(option.label())
        .type(option.kind() == Option.Kind.VALUE ? String.class : File.class);
    if (option.label().contains("|")) {
      spec.completionCandidates(List.of(option.label().split("\\|", -1)));
    } else if (choices.containsKey(option.name())) {
      spec.completionCandidates(choices.get(option.name()));
    }
    return spec.build();
  }

  private static String description(Option<?> option) {
    if (option.isRequired()) {
      return option.description() + " Required.";
    }
    if (option.kind() == Option.Kind.FLAG || option.defaultValue().isEmpty()) {
      return option.description();
    }
    return option.description() + " Default: " + Figures.text(option.defaultValue().get()) + ".";
  }
}
