package org.freefista.imaging.io;

import java.util.ArrayList;
import java.util.List;
import org.freefista.core.option.Option;

/** Holds a user's choices against what a file has, and words one refusal for all that is wrong. */
final class Selection {
  private static final int MOST_NAMES = 8;

  private final List<String> contents = new ArrayList<>();
  private final List<String> remedies = new ArrayList<>();

  /**
   * Returns the index, from 0, that is chosen along one axis; 0 if {@link #confirm} will refuse.
   *
   * @param noun what one item is called
   * @param chosen a number from 1, or {@link ReadSettings#ANY}
   * @param names those of the items, where they have any
   */
  int choose(Option<Integer> option, String noun, int count, int chosen, List<String> names) {
    if (count > 1 || chosen > count) {
      contents.add(count + " " + noun + (count > 1 ? "s" : "") + listed(names, count));
    }
    if (chosen > count || (chosen == ReadSettings.ANY && count > 1)) {
      remedies.add(count == 1 ? option + " 1" : option + " N, from 1 to " + count);
      return 0;
    }
    return Math.max(0, chosen - 1);
  }

  /** Refuses if any choice is missing or out of range. */
  void confirm(long frames) throws UnreadableImageException {
    if (!remedies.isEmpty()) {
      throw new UnreadableImageException(
          "it has "
              + String.join(" and ", contents)
              + ", of "
              + frames
              + (frames == 1 ? " frame" : " frames")
              + ". Choose with "
              + String.join(", and ", remedies)
              + ".");
    }
  }

  private static String listed(List<String> names, int count) {
    if (names.size() != count || count == 0 || names.contains("")) {
      return "";
    }
    List<String> numbered = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST_NAMES, count); i++) {
      numbered.add((i + 1) + ": " + names.get(i));
    }
    return " (" + String.join(", ", numbered) + (count > MOST_NAMES ? ", …)" : ")");
  }
}
