package org.freefista.imaging.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.freefista.core.Loggers;

/** The frames of one channel, z-plane and position of a TIFF stack, in whichever files they lie. */
final class Series implements Frames {
  /** Programs that are told nothing about a stack's axis call it channels; no camera has more. */
  private static final int MOST_CHANNELS = 8;

  private final TiffFrames own;
  private final SeriesFiles files;
  private final Acquisition acquisition;
  private final List<Path> otherFiles = new ArrayList<>();
  private final long firstPlane;
  private final long stride;
  private final int count;

  /** The sample of each pixel that is read, or {@link TiffPage#AS_SHOWN}. */
  private final int sample;

  Series(TiffFrames own) throws IOException {
    this.own = own;
    files = new SeriesFiles(own);
    ReadSettings wanted = own.file().settings();
    Selection selection = new Selection();
    List<Acquisition> all = files.acquisitions();
    acquisition = all.get(position(all, wanted, selection));
    boolean alone = all.size() == 1 && acquisition.isInPageOrder();
    Axes axes = effectiveAxes(alone, wanted);
    int channel = 0;
    if (axes.channels() > 1) {
      List<String> names = acquisition.channelNames();
      channel =
          selection.choose(
              ReadSettings.CHANNEL, "channel", axes.channels(), wanted.channel(), names);
      sample = TiffPage.AS_SHOWN;
    } else {
      sample = chooseSample(wanted, selection);
    }
    int zPlane =
        selection.choose(
            ReadSettings.Z_PLANE, "z-plane", axes.zPlanes(), wanted.zPlane(), List.of());
    selection.confirm(axes.times());
    firstPlane = axes.plane(channel, zPlane, 0);
    stride = axes.stride('T');
    count = countFrames(axes, alone);
    if (alone) {
      acquisition.add(0, new Acquisition.Run("", "", 0, Long.MAX_VALUE));
    }
    findOtherFiles();
  }

  /** Where each position has files of its own, naming a file has chosen one. */
  private static int position(List<Acquisition> all, ReadSettings wanted, Selection selection) {
    List<String> names = new ArrayList<>();
    List<Integer> here = new ArrayList<>();
    for (Acquisition one : all) {
      if (all.size() > 1 && one.files().contains("")) {
        here.add(names.size());
      }
      names.add(one.name());
    }
    int chosen =
        wanted.position() == ReadSettings.ANY && here.size() == 1
            ? here.get(0) + 1
            : wanted.position();
    return selection.choose(ReadSettings.POSITION, "position", all.size(), chosen, names);
  }

  /** Takes a stack's only axis for time, which is often mislabelled, unless a choice is made. */
  private Axes effectiveAxes(boolean alone, ReadSettings wanted) {
    Axes axes = acquisition.axes();
    if (alone && own.count() == 1) {
      return Axes.SINGLE;
    }
    if (axes.times() == 1 && axes.zPlanes() > 1 && wanted.zPlane() == ReadSettings.ANY) {
      // ImageJ calls the pages of any plain stack slices.
      if (!own.description().isImageJ() || axes.channels() > 1) {
        warnOfAxis(axes.zPlanes(), "z-planes", ReadSettings.Z_PLANE.toString());
      }
      String order = axes.order().replace('Z', '-').replace('T', 'Z').replace('-', 'T');
      return new Axes(axes.channels(), 1, axes.zPlanes(), order);
    }
    if (axes.isLine() && axes.channels() > MOST_CHANNELS && wanted.channel() == ReadSettings.ANY) {
      warnOfAxis(axes.channels(), "channels", ReadSettings.CHANNEL.toString());
      return new Axes(1, 1, axes.channels(), "TCZ");
    }
    return axes;
  }

  private void warnOfAxis(int planes, String noun, String option) {
    Loggers.of(ImageStack.class)
        .warn(
            "{} has no time axis, so its {} {} are read as frames. If they are {} indeed, choose"
                + " one with {}.",
            own.file().name(),
            planes,
            noun,
            noun,
            option);
  }

  /** Colour may stay whole, but further grey samples in a pixel are channels like any others. */
  private int chooseSample(ReadSettings wanted, Selection selection) throws IOException {
    TiffPage page = new TiffPage(own.file(), own.first());
    if (wanted.channel() == ReadSettings.ANY && (page.isColour() || page.dataSamples() == 1)) {
      return TiffPage.AS_SHOWN;
    }
    int chosen =
        selection.choose(
            ReadSettings.CHANNEL, "channel", page.dataSamples(), wanted.channel(), List.of());
    return page.dataSamples() == 1 ? TiffPage.AS_SHOWN : chosen;
  }

  /** A recording that was stopped early, or added to, has other frames than its description. */
  private int countFrames(Axes axes, boolean alone) {
    long stored = alone ? own.count() : acquisition.end();
    if (alone && own.isCutOff()) {
      stored = Math.max(stored, axes.planes());
    }
    long frames = Math.max(1, (stored - firstPlane + stride - 1) / stride);
    boolean timeIsSlowest = stride * axes.times() == axes.planes();
    frames = Math.min(frames, timeIsSlowest ? Integer.MAX_VALUE : axes.times());
    if (frames < axes.times()) {
      Loggers.of(ImageStack.class)
          .warn(
              "{} holds {} of the {} frames that its description announces.",
              own.file().name(),
              frames,
              axes.times());
    }
    return (int) frames;
  }

  private void findOtherFiles() throws IOException {
    List<Path> absent = new ArrayList<>();
    for (String name : acquisition.isInPageOrder() ? List.<String>of() : acquisition.files()) {
      if (!name.isEmpty()) {
        Path file = files.path(name);
        (Files.isRegularFile(file) ? otherFiles : absent).add(file);
      }
    }
    if (!absent.isEmpty()) {
      Loggers.of(ImageStack.class)
          .warn(
              "{} is part of a series that lacks {}{}.",
              own.file().name(),
              absent.get(0),
              absent.size() > 1 ? " and " + (absent.size() - 1) + " more" : "");
    }
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public Image read(int index) throws IOException {
    Acquisition.Run run = acquisition.locate(firstPlane + index * stride);
    if (run == null) {
      throw new UnreadableImageException(
          "its OME description lists no such frame. Choose frames that were recorded.");
    }
    TiffFrames pages = files.holding(run);
    try {
      Image image = pages.read(run.page(), sample);
      return acquisition.pixelSize().isPresent()
          ? image.withPixelSize(acquisition.pixelSize().getAsDouble())
          : image;
    } catch (IOException failure) {
      throw run.file().isEmpty()
          ? failure
          : UnreadableImageException.within(pages.file().name(), failure);
    }
  }

  @Override
  public List<Path> otherFiles() {
    return otherFiles;
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
