package org.freefista.imaging.io;

import java.io.IOException;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Loggers;

/**
 * Finds the frames of a TIFF file by walking its chain of directories, of which it keeps two.
 *
 * <p>The TIFF libraries at hand keep an index of all pages, clamp floats, or lack tiles and
 * BigTIFF; none reads the sound part of a cut-off stack.
 */
final class TiffFrames implements Frames {
  private final SourceFile file;
  private final TiffDirectory first;
  private final TiffDescription description;
  private final int count;

  /** Whether all frames follow the first one's pixels, as ImageJ writes them. */
  private final boolean contiguous;

  private TiffDirectory current;
  private int currentFrame;
  private int currentPage;

  TiffFrames(SourceFile file) throws IOException {
    this.file = file;
    first = TiffDirectory.first(file);
    current = first;
    description = TiffDescription.of(first, file.name());
    Chain chain = walk();
    int claimed = description.frames();
    // ImageJ puts the other directories after all the pixels, and leaves them out above 4 GB.
    contiguous =
        description.isImageJ()
            && claimed > chain.frames
            && new TiffPage(file, first).isFollowedByPixels(chain.frames > 1);
    if (chain.broken) {
      count = Math.max(claimed, contiguous ? chain.frames : chain.frames + 1);
    } else {
      count = contiguous ? claimed : chain.frames;
    }
    if (description.channels() > 1 && count > 1) {
      Loggers.of(ImageStack.class)
          .warn(
              "{} has {} channels, which are read as separate frames. Split the channels first if"
                  + " they show different things.",
              file.name(),
              description.channels());
    }
  }

  private record Chain(int frames, boolean broken) {}

  private Chain walk() {
    int frames = 1;
    try {
      // Brent's method finds a chain that runs in a circle, with no list of the places visited.
      long landmark = first.position();
      TiffDirectory page = first;
      for (long pages = 1; page.hasNext(); pages++) {
        page = page.next();
        if (page.position() == landmark) {
          throw new InvalidInputException(
              "Cannot read " + file.name() + ": its pages run in a circle. Export it again.");
        }
        if (Long.bitCount(pages) == 1) {
          landmark = page.position();
        }
        frames += isThumbnail(page) ? 0 : 1;
      }
      return new Chain(frames, false);
    } catch (IOException metAgainWhenThatFrameIsRead) {
      return new Chain(frames, true);
    }
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public Image read(int index) throws IOException {
    if (!contiguous) {
      moveTo(index);
    }
    TiffPage page = new TiffPage(file, current);
    Image image =
        page.needsJdkCodec()
            ? page.decodeWithJdk(currentPage)
            : page.decode(contiguous ? index : 0);
    // ImageJ's colour map is a way to show measurements, which the indices are.
    if (page.hasPalette() && !description.isImageJ()) {
      image = Palette.lookUp(image, page.palette());
    }
    return image.with(page.metadata(description.pixelSize()));
  }

  private void moveTo(int frame) throws IOException {
    if (frame < currentFrame) {
      current = first;
      currentFrame = 0;
      currentPage = 0;
    }
    while (currentFrame < frame) {
      TiffDirectory next = current.next();
      currentFrame += isThumbnail(next) ? 0 : 1;
      currentPage++;
      current = next;
    }
  }

  /** Bit 0 marks a reduced copy and bit 2 a transparency mask. */
  private static boolean isThumbnail(TiffDirectory page) throws IOException {
    return (page.number(TiffTag.SUBFILE_TYPE, 0) & 0b101) != 0;
  }
}
