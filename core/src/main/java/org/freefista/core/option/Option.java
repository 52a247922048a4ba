package org.freefista.core.option;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.freefista.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * One named setting of a provider, written {@code --name} on the command line. Instances are
 * immutable and usually constants.
 *
 * @param <T> the type of the value
 */
public final class Option<T> {
  /** What a command line must know about an option's value. */
  public enum Kind {
    /** Takes no value: present means true. */
    FLAG,
    /** Takes a value. */
    VALUE,
    /** Names a file that is read, and therefore never overwritten. */
    INPUT_FILE,
    /** Names a file that is written, and is checked before any work starts. */
    OUTPUT_FILE
  }

  private final String name;
  private final String description;
  private final Form<T> form;
  private final @Nullable T fallback;
  private final boolean required;

  /** How a value is written and read. The parser throws IllegalArgumentException on bad text. */
  private record Form<T>(Kind kind, String label, String expected, Function<String, T> parser) {}

  private Option(
      String name, String description, Form<T> form, @Nullable T fallback, boolean required) {
    if (!isName(name)) {
      throw new IllegalArgumentException(
          "An option's name is made of lower-case letters, digits and inner hyphens: '"
              + name
              + "'");
    }
    this.name = name;
    this.description = description;
    this.form = form;
    this.fallback = fallback;
    this.required = required;
  }

  private static <T> Option<T> of(String name, String description, Form<T> form) {
    return new Option<>(name, description, form, null, false);
  }

  /** Declares a switch that is false unless given. */
  public static Option<Boolean> flag(String name, String description) {
    return of(name, description, new Form<>(Kind.FLAG, "", "true or false", Option::truth))
        .withDefault(false);
  }

  /** Declares a finite number. */
  public static Option<Double> number(String name, String description) {
    return of(name, description, new Form<>(Kind.VALUE, "X", "a finite number", Option::finite));
  }

  /** Declares a finite number above 0. */
  public static Option<Double> positive(String name, String description) {
    return number(name, description).where(value -> value > 0, "a number above 0");
  }

  /** Declares a finite number of at least 0. */
  public static Option<Double> nonNegative(String name, String description) {
    return number(name, description).where(value -> value >= 0, "a number of at least 0");
  }

  /** Declares a whole number from {@code least} to {@code most}. */
  public static Option<Integer> integer(String name, String description, int least, int most) {
    String expected = "a whole number from " + least + " to " + most;
    return of(name, description, new Form<>(Kind.VALUE, "N", expected, Option::whole))
        .where(value -> least <= value && value <= most, expected);
  }

  /** Declares free text. */
  public static Option<String> text(String name, String description) {
    return of(name, description, new Form<>(Kind.VALUE, "TEXT", "text", text -> text));
  }

  /** Declares one word out of several. */
  public static Option<String> choice(String name, String description, String... words) {
    List<String> allowed = List.of(words);
    return text(name, description)
        .withLabel(String.join("|", allowed))
        .where(allowed::contains, "one of " + String.join(", ", allowed));
  }

  /** Declares a file to read. */
  public static Option<Path> inputFile(String name, String description) {
    return of(name, description, new Form<>(Kind.INPUT_FILE, "FILE", "a file name", Option::path));
  }

  /** Declares a file to write. */
  public static Option<Path> outputFile(String name, String description) {
    return of(name, description, new Form<>(Kind.OUTPUT_FILE, "FILE", "a file name", Option::path));
  }

  /** Returns this option with a value that holds when none is given. */
  public Option<T> withDefault(T value) {
    return new Option<>(name, description, form, value, false);
  }

  /** Returns this option with another placeholder for its value in help, such as {@code COLUMN}. */
  public Option<T> withLabel(String label) {
    return with(new Form<>(form.kind, label, form.expected, form.parser));
  }

  /** Returns this option as one that must be given. */
  public Option<T> required() {
    return new Option<>(name, description, form, null, true);
  }

  /**
   * Returns this option restricted to some values.
   *
   * @param expected completes the sentence "--name must be …"
   */
  public Option<T> where(Predicate<T> valid, String expected) {
    Function<String, T> checked =
        text -> {
          T value = form.parser.apply(text);
          if (!valid.test(value)) {
            throw new IllegalArgumentException(text);
          }
          return value;
        };
    return with(new Form<>(form.kind, form.label, expected, checked));
  }

  /** Returns the name, without dashes in front. */
  public String name() {
    return name;
  }

  /** Returns the sentence shown in help. */
  public String description() {
    return description;
  }

  /** Returns what sort of value the option takes. */
  public Kind kind() {
    return form.kind;
  }

  /** Returns the placeholder for the value in help. */
  public String label() {
    return form.label;
  }

  /** Returns the value that holds when none is given. */
  public Optional<T> defaultValue() {
    return Optional.ofNullable(fallback);
  }

  /** Returns whether the option must be given. */
  public boolean isRequired() {
    return required;
  }

  /**
   * Reads a value, in any locale the same way.
   *
   * @throws InvalidInputException if the text is no valid value
   */
  public T parse(String text) {
    try {
      return form.parser.apply(text);
    } catch (IllegalArgumentException bad) {
      throw new InvalidInputException(
          "--" + name + " must be " + form.expected + ", not '" + text + "'.", bad);
    }
  }

  @Override
  public String toString() {
    return "--" + name;
  }

  private Option<T> with(Form<T> other) {
    return new Option<>(name, description, other, fallback, required);
  }

  private static boolean isName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || (c == '-' && i > 0))) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  private static Boolean truth(String text) {
    if (!text.equals("true") && !text.equals("false")) {
      throw new IllegalArgumentException(text);
    }
    return text.equals("true");
  }

  private static Double finite(String text) {
    // BigDecimal refuses what Double.parseDouble lets through: NaN, hexadecimal, "1d" and "1f".
    double value = new BigDecimal(text.strip()).doubleValue();
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(text);
    }
    return value;
  }

  private static Integer whole(String text) {
    double value = finite(text);
    if (value != (int) value) {
      throw new IllegalArgumentException(text);
    }
    return (int) value;
  }

  private static Path path(String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException(text);
    }
    return Path.of(text);
  }
}
