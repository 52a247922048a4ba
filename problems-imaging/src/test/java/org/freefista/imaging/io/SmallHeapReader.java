package org.freefista.imaging.io;

import java.nio.file.Path;
import org.freefista.core.InvalidInputException;

/** Reads every frame of some files, and prints for each the count or the refusal. */
final class SmallHeapReader {
  private SmallHeapReader() {}

  public static void main(String[] files) {
    for (String file : files) {
      try {
        System.out.println(readAll(Path.of(file)) + " frames");
      } catch (InvalidInputException refusal) {
        System.out.println(refusal.getMessage());
      }
    }
  }

  static int readAll(Path file) {
    try (ImageStack stack = ImageStack.open(file)) {
      for (int index = 0; index < stack.frameCount(); index++) {
        stack.frame(index);
      }
      return stack.frameCount();
    }
  }
}
