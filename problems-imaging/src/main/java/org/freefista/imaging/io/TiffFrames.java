package org.freefista.imaging.io;

import java.io.EOFException;
import java.io.IOException;
import java.util.OptionalDouble;
import org.freefista.core.Loggers;

/** Finds the pages of one TIFF file by walking its chain of directories, of which it keeps two. */
final class TiffFrames {
  private final SourceFile file;
  private final TiffDescription description;
  private final int count;
  private final boolean cutOff;

  /** Whether all frames follow the first one's pixels, as ImageJ writes them. */
  private final boolean contiguous;

  /** The first page that is no thumbnail, if there is one. */
  private TiffDirectory first;

  private TiffDirectory current;
  private long currentFrame;

  TiffFrames(SourceFile file) throws IOException {
    this.file = file;
    first = TiffDirectory.first(file);
    if (first.has(TiffTag.DNG_VERSION) || (isThumbnail(first) && first.has(TiffTag.SUB_PAGES))) {
      throw UnreadableImageException.unsupported("a camera's raw format");
    }
    description = TiffDescription.of(first, file.name());
    Chain chain = walk();
    current = first;
    int claimed = description.images();
    // ImageJ puts the other directories after all the pixels, and leaves them out above 4 GB.
    contiguous =
        claimed > chain.frames && new TiffPage(file, first).isFollowedByPixels(chain.frames > 1);
    cutOff = chain.broken;
    if (cutOff) {
      count = Math.max(claimed, contiguous ? chain.frames : chain.frames + 1);
    } else {
      count = contiguous ? claimed : chain.frames;
    }
  }

  private record Chain(int frames, boolean broken) {}

  private Chain walk() throws IOException {
    int frames = isThumbnail(first) ? 0 : 1;
    // Brent's method finds a chain that runs in a circle, with no list of the places visited.
    long landmark = first.position();
    TiffDirectory page = first;
    for (long pages = 1; page.hasNext(); pages++) {
      try {
        page = page.next();
        if (!isThumbnail(page) && ++frames == 1) {
          first = page;
        }
      } catch (IOException metAgainWhenThatFrameIsRead) {
        return new Chain(Math.max(1, frames), true);
      }
      if (page.position() == landmark) {
        throw new UnreadableImageException("its pages run in a circle. Export it again.");
      }
      if (Long.bitCount(pages) == 1) {
        landmark = page.position();
      }
    }
    return new Chain(Math.max(1, frames), false);
  }

  SourceFile file() {
    return file;
  }

  TiffDirectory first() {
    return first;
  }

  TiffDescription description() {
    return description;
  }

  /** Returns the number of frames, with at least one that cannot be read if the file is cut off. */
  int count() {
    return count;
  }

  boolean isCutOff() {
    return cutOff;
  }

  /**
   * Reads a frame as stored.
   *
   * @param sample as for {@link TiffPage#decode}
   */
  Image read(long index, int sample) throws IOException {
    if (index < 0 || index >= count) {
      throw new EOFException();
    }
    if (!contiguous) {
      moveTo(index);
    }
    TiffPage page = new TiffPage(file, current);
    Image image = page.decode(contiguous ? index : 0, sample);
    Notes notes = new Notes();
    if (sample == TiffPage.AS_SHOWN) {
      notes.setProfile(current.bytes(TiffTag.COLOUR_PROFILE, Notes.LONGEST_PROFILE + 1));
    }
    Shading shading = page.shading(description.isImageJ());
    // ImageJ's colour map is a way to show measurements, which the indices are.
    if (page.hasPalette() && !description.isImageJ()) {
      image = Palette.lookUp(image.with(shading), page.palette(), notes.hasRgbProfile());
      shading = Shading.PLAIN;
    }
    return image.with(new Metadata(description.pixelSize(), shading, page.isLossy(), notes));
  }

  /** Reads the first page upright, with all that is carried to a copy of it. */
  Image picture() throws IOException {
    Image image = read(0, TiffPage.AS_SHOWN);
    int unused = new TiffPage(file, first).dataSamples() - image.colourChannels();
    if (unused > 0 && !first.has(TiffTag.COLOUR_MAP)) {
      Loggers.of(ImageFiles.class)
          .warn(
              "{} has {} further {} a pixel, neither colour nor alpha. Viewers ignore that, and it"
                  + " is left out.",
              file.name(),
              unused,
              unused == 1 ? "sample" : "samples");
    }
    Notes notes = image.metadata().notes();
    notes.readFields(first, !description.isLayout());
    OptionalDouble size =
        description.isOme()
            ? new SeriesFiles(this).acquisitions().get(0).pixelSize()
            : OptionalDouble.empty();
    return notes.upright(size.isPresent() ? image.withPixelSize(size.getAsDouble()) : image);
  }

  private void moveTo(long frame) throws IOException {
    if (frame < currentFrame) {
      current = first;
      currentFrame = 0;
    }
    while (currentFrame < frame) {
      TiffDirectory next = current.next();
      currentFrame += isThumbnail(next) ? 0 : 1;
      current = next;
    }
  }

  /** Bit 0 marks a reduced copy and bit 2 a transparency mask; an older field says 2 for a copy. */
  private static boolean isThumbnail(TiffDirectory page) throws IOException {
    return (page.number(TiffTag.SUBFILE_TYPE, 0) & 0b101) != 0
        || page.number(TiffTag.OLD_SUBFILE_TYPE, 0) == 2;
  }
}
