package org.freefista.app.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/**
 * A first look at a command line. Which options exist depends on the plugins, the command and the
 * problem, so these are picked out before the rest can be parsed.
 *
 * @param names the words that belong to no option: the command, then its operand
 * @param options the other words, but for {@code --plugins}
 */
record Words(List<String> names, List<Path> plugins, List<String> options) {
  private static final String PLUGINS = CommonOptions.PLUGINS.toString();
  private static final Set<String> FLAGS =
      Set.of("--json", "--quiet", "--verbose", "--help", "-h", "--version");

  static Words of(List<String> all) {
    Words words = new Words(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    boolean mayBeValue = false;
    for (int i = 0; i < all.size(); i++) {
      String word = all.get(i);
      if (word.equals(PLUGINS) || word.startsWith(PLUGINS + "=")) {
        String folder = word.substring(Math.min(word.length(), PLUGINS.length() + 1));
        if (word.equals(PLUGINS) && i + 1 < all.size()) {
          folder = all.get(++i);
        }
        words.plugins.add(Path.of(CommonOptions.PLUGINS.parse(folder)));
      } else if (word.startsWith("-") || mayBeValue) {
        words.options.add(word);
      } else if (word.equals("help") && words.names.isEmpty()) {
        words.options.add("--help");
      } else {
        words.names.add(word);
      }
      mayBeValue =
          word.startsWith("--")
              && !word.contains("=")
              && !FLAGS.contains(word)
              && !word.equals(PLUGINS);
    }
    return words;
  }

  Optional<String> name(int index) {
    return index < names.size() ? Optional.of(names.get(index)) : Optional.empty();
  }

  boolean has(String flag) {
    return options.contains(flag);
  }

  boolean asksForHelp() {
    return has("--help") || has("-h");
  }

  /** Returns a command line that a POSIX shell would split into these words. */
  static String quoted(List<String> all) {
    StringJoiner line = new StringJoiner(" ").add("free-fista");
    for (String word : all) {
      boolean plain = !word.isEmpty();
      for (int i = 0; i < word.length(); i++) {
        char c = word.charAt(i);
        plain &= Character.isLetterOrDigit(c) || "-_./:=,+@%".indexOf(c) >= 0;
      }
      line.add(plain ? word : "'" + word.replace("'", "'\\''") + "'");
    }
    return line.toString();
  }
}
