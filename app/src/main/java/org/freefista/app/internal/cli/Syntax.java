package org.freefista.app.internal.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.app.internal.cli.Command.Section;
import org.freefista.app.internal.run.Arguments;
import org.freefista.core.InvalidInputException;
import org.freefista.core.option.Option;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.ProblemProvider;

/**
 * The declared options of one command. Where two providers declare one name, both get the value,
 * unless one of them yields by {@link Precedence}.
 *
 * <p>Picocli explains the options but does not read them: its classes are too old for class-data
 * sharing, and loading them takes longer than starting the JVM.
 *
 * @param name the words that lead to these options, such as {@code free-fista solve logistic}
 */
record Syntax(String name, List<Section> sections, Precedence precedence) {
  static Syntax of(Command command, Optional<String> operand, Catalog catalog) {
    List<Section> sections = new ArrayList<>();
    boolean hasProblem =
        operand.isPresent() && command.operand().orElseThrow().kind() == ProblemProvider.class;
    Precedence precedence =
        hasProblem
            ? Precedence.of(catalog.get(ProblemProvider.class, operand.get()), catalog)
            : Precedence.NONE;
    for (Section section : command.sections(catalog, operand)) {
      sections.add(new Section(section.heading(), precedence.resolved(section.options())));
    }
    sections.add(CommonOptions.EVERYWHERE);
    String name = "free-fista " + command.name() + (operand.isPresent() ? " " + operand.get() : "");
    return new Syntax(name, sections, precedence);
  }

  List<Option<?>> options() {
    List<Option<?>> all = new ArrayList<>();
    for (Section section : sections) {
      all.addAll(section.options());
    }
    return all;
  }

  /** Reads {@code --flag}, {@code --name value} and {@code --name=value}, and validates each. */
  Arguments parse(List<String> words) {
    Map<String, String> given = new LinkedHashMap<>();
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String[] parts = rest.pop().split("=", 2);
      Option<?> option = find(parts[0]).orElseThrow(() -> unknown(parts[0]));
      if (given.put(option.name(), parts.length == 2 ? parts[1] : value(option, rest)) != null) {
        throw mistake(option + " may be given only once.");
      }
    }
    for (Option<?> option : options()) {
      if (given.containsKey(option.name())) {
        option.parse(given.get(option.name()));
      }
    }
    return new Arguments(given);
  }

  /** Returns the complaint about a word that fits nowhere. */
  InvalidInputException unknown(String word) {
    if (!word.startsWith("--")) {
      return mistake("'" + word + "' belongs to no option.");
    }
    List<String> similar =
        options().stream()
            .map(Option::toString)
            .filter(known -> isSimilar(word, known))
            .distinct()
            .toList();
    String guess = similar.isEmpty() ? "" : " Did you mean " + String.join(" or ", similar) + "?";
    return mistake(word + " is not an option here." + guess);
  }

  private String value(Option<?> option, Deque<String> rest) {
    if (option.kind() == Option.Kind.FLAG) {
      return "true";
    }
    if (rest.isEmpty() || find(rest.getFirst().split("=", 2)[0]).isPresent()) {
      throw mistake(option + " needs a value: " + option + " " + option.label() + ".");
    }
    return rest.pop();
  }

  private Optional<Option<?>> find(String word) {
    for (Option<?> option : options()) {
      if (word.equals(option.toString())) {
        return Optional.of(option);
      }
    }
    return Optional.empty();
  }

  private InvalidInputException mistake(String sentence) {
    return new InvalidInputException(sentence + " See `" + name + " --help`.");
  }

  /** Returns whether one word begins the other, or they differ only in one short stretch. */
  private static boolean isSimilar(String one, String other) {
    int shorter = Math.min(one.length(), other.length());
    int head = 0;
    while (head < shorter && one.charAt(head) == other.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && one.charAt(one.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
      tail++;
    }
    int differing = Math.max(one.length(), other.length()) - head - tail;
    return shorter > "--".length() && (head == shorter || differing <= (shorter > 6 ? 2 : 1));
  }
}
