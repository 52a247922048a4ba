package org.freefista.poisson.internal.job;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freefista.core.InvalidInputException;

/**
 * A run of frames, counted from 1.
 *
 * @param first the first frame
 * @param last the last frame, included
 */
record FrameRange(int first, int last) {
  private static final Pattern FORM = Pattern.compile("(\\d{1,9})(?: *(-) *(\\d{1,9})?)?");

  /** Reads "7", "1-20" or "500-" for a file that has so many frames. */
  static FrameRange parse(String text, Path file, int frames) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new InvalidInputException(
          "--frames must be a frame or a range, such as 7, 1-20 or 500-, not '" + text + "'.");
    }
    int first = Integer.parseInt(parts.group(1));
    int last = parts.group(2) == null ? first : frames;
    if (parts.group(3) != null) {
      last = Integer.parseInt(parts.group(3));
    }
    if (first < 1 || last < first || last > frames) {
      throw new InvalidInputException(
          "--frames "
              + text
              + " does not fit "
              + file
              + ". Give a rising range within 1-"
              + frames
              + ".");
    }
    return new FrameRange(first, last);
  }

  int count() {
    return last - first + 1;
  }

  @Override
  public String toString() {
    return first == last ? Integer.toString(first) : first + "-" + last;
  }
}
