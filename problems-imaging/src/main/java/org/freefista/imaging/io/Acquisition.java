package org.freefista.imaging.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a microscope recorded at one position, and on which page of which file each plane lies. */
final class Acquisition {
  /**
   * Planes on consecutive pages.
   *
   * @param file a name in the folder of the opened file, or empty for that file itself
   * @param uuid the identity that the file must have, or empty
   */
  record Run(String file, String uuid, long page, long planes) {}

  private final String name;
  private final Axes axes;
  private final OptionalDouble pixelSize;
  private final List<String> channelNames = new ArrayList<>();

  /** By first plane. Runs that continue each other are joined, so frames cost no memory. */
  private final NavigableMap<Long, Run> runs = new TreeMap<>();

  Acquisition(String name, Axes axes, OptionalDouble pixelSize) {
    this.name = name;
    this.axes = axes;
    this.pixelSize = pixelSize;
  }

  void add(long plane, Run run) {
    Map.Entry<Long, Run> entry = runs.lowerEntry(plane);
    if (entry != null) {
      Run last = entry.getValue();
      if (entry.getKey() + last.planes == plane
          && last.page + last.planes == run.page
          && last.file.equals(run.file)) {
        runs.put(
            entry.getKey(), new Run(last.file, last.uuid, last.page, last.planes + run.planes));
        return;
      }
    }
    runs.put(plane, run);
  }

  /** Returns the run that begins with a plane, or null if the plane is listed nowhere. */
  @Nullable Run locate(long plane) {
    Map.Entry<Long, Run> entry = runs.floorEntry(plane);
    if (entry == null || plane - entry.getKey() >= entry.getValue().planes) {
      return null;
    }
    Run run = entry.getValue();
    long skipped = plane - entry.getKey();
    return new Run(run.file, run.uuid, run.page + skipped, run.planes - skipped);
  }

  /** Returns one more than the last plane that is listed. */
  long end() {
    Map.Entry<Long, Run> last = runs.lastEntry();
    return last == null ? 0 : last.getKey() + last.getValue().planes;
  }

  /** Returns whether each plane is simply the page of that number in the opened file. */
  boolean isInPageOrder() {
    Run first = runs.get(0L);
    return runs.size() == 1 && first != null && first.file.isEmpty() && first.page == 0;
  }

  /** Returns the names of its files, as in {@link Run}. */
  List<String> files() {
    return runs.values().stream().map(Run::file).distinct().toList();
  }

  String name() {
    return name;
  }

  Axes axes() {
    return axes;
  }

  OptionalDouble pixelSize() {
    return pixelSize;
  }

  /** Returns the list itself, with an empty name for a channel that has none. */
  List<String> channelNames() {
    return channelNames;
  }
}
