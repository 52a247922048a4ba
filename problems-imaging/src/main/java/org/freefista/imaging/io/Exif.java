package org.freefista.imaging.io;

import java.io.IOException;
import java.util.Set;
import org.freefista.core.Loggers;

/**
 * Chooses the fields of a TIFF page or an EXIF block that stay true of a repaired, upright copy.
 * The thumbnail would show the damage, and a maker's note breaks when it is moved.
 */
final class Exif {
  /** Document, description, make, model, page, software, date, artist, computer, copyright. */
  private static final Set<Integer> WORDS =
      Set.of(269, 270, 271, 272, 285, 305, 306, 315, 316, 33432);

  /** Windows' rating, title, comment, author, keywords and subject. */
  private static final Set<Integer> WINDOWS = Set.of(18246, 40091, 40092, 40093, 40094, 40095);

  /** The transfer function, the white point and the primaries. */
  private static final Set<Integer> COLOURS = Set.of(301, 318, 319);

  /** GeoTIFF's place on the map, which holds only for the samples as stored. */
  private static final Set<Integer> MAP = Set.of(33550, 33922, 34264, 34735, 34736, 34737, 42113);

  private static final int PHOTOGRAPH = 34665;
  private static final int GPS = 34853;
  private static final int INTEROPERABILITY = 40965;
  private static final int MAKER_NOTE = 37500;
  private static final int WIDTH = 40962;
  private static final int HEIGHT = 40963;
  private static final int MOST_BYTES = 1 << 20;

  private final boolean transposed;
  private int bytesLeft = MOST_BYTES;

  private Exif(boolean transposed) {
    this.transposed = transposed;
  }

  static TiffFields carried(TiffDirectory page, boolean withDescription, int orientation) {
    boolean turned = orientation >= 2 && orientation <= 8;
    Exif exif = new Exif(turned && orientation >= 5);
    TiffFields kept = new TiffFields();
    for (int tag : page.tags()) {
      boolean wanted =
          tag == TiffTag.DESCRIPTION
              ? withDescription
              : belongsInBlock(tag) || COLOURS.contains(tag) || (MAP.contains(tag) && !turned);
      if (wanted) {
        exif.copy(page, tag, kept, tag == PHOTOGRAPH || tag == GPS);
      }
    }
    return kept;
  }

  /** Returns whether a carried field has a place outside TIFF files. */
  static boolean belongsInBlock(int tag) {
    return WORDS.contains(tag) || WINDOWS.contains(tag) || tag == PHOTOGRAPH || tag == GPS;
  }

  private void copy(TiffDirectory from, int tag, TiffFields to, boolean directory) {
    try {
      if (!directory) {
        int other = tag == WIDTH ? HEIGHT : tag == HEIGHT ? WIDTH : tag;
        bytesLeft -= from.copy(tag, to, transposed ? other : tag, bytesLeft);
        return;
      }
      TiffDirectory inner = from.child(tag);
      TiffFields kept = new TiffFields();
      for (int field : inner.tags()) {
        boolean pointer = field == INTEROPERABILITY || field == PHOTOGRAPH || field == GPS;
        if (pointer ? tag == PHOTOGRAPH && field == INTEROPERABILITY : field != MAKER_NOTE) {
          copy(inner, field, kept, pointer);
        }
      }
      to.putDirectory(tag, kept);
    } catch (IOException damaged) {
      Loggers.of(Exif.class).debug("Skipping the damaged field {}", tag, damaged);
    }
  }
}
