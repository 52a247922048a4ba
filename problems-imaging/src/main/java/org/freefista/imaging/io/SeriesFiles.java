package org.freefista.imaging.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.freefista.core.Loggers;
import org.jspecify.annotations.Nullable;

/** The TIFF files of a series: the one that was named, and at most one other open at a time. */
final class SeriesFiles implements Closeable {
  private final TiffFrames own;
  private @Nullable TiffFrames other;

  SeriesFiles(TiffFrames own) {
    this.own = own;
  }

  /** Returns what the file says was recorded: at least one acquisition. */
  List<Acquisition> acquisitions() throws IOException {
    List<Acquisition> listed = own.description().isOme() ? omeImages() : List.of();
    if (!listed.isEmpty()) {
      return listed;
    }
    Axes axes = own.description().axes(own.first().number(TiffTag.SAMPLES_PER_PIXEL, 1));
    Acquisition only = new Acquisition("", axes, OptionalDouble.empty());
    only.add(0, new Acquisition.Run("", "", 0, Math.max(axes.planes(), own.count())));
    return List.of(only);
  }

  private List<Acquisition> omeImages() throws IOException {
    OmeXml xml = xmlOf(own.file());
    if (!xml.metadataFile().isEmpty()) {
      Path master = path(xml.metadataFile());
      if (!Files.isRegularFile(master)) {
        Loggers.of(ImageStack.class)
            .warn(
                "{} is part of a series whose description is in {}, which is not there. It is read"
                    + " alone, with each page as a frame.",
                own.file().name(),
                master);
        return List.of();
      }
      try (SourceFile file = SourceFile.open(master, own.file().settings())) {
        xml = xmlOf(file);
      }
    }
    if (!xml.isComplete()) {
      Loggers.of(ImageStack.class)
          .warn(
              "The OME description of {} is malformed, so channels and further files that it names"
                  + " may be missed. Export it again.",
              own.file().name());
    }
    return xml.acquisitions().stream().filter(image -> image.end() > 0).toList();
  }

  /** The XML is the description of a TIFF file, or a companion file of its own. */
  private OmeXml xmlOf(SourceFile file) throws IOException {
    return new OmeXml(
        ImageFormat.isTiff(file)
            ? TiffDirectory.first(file).stream(TiffTag.DESCRIPTION)
            : file.stream(0, file.length()),
        String.valueOf(own.file().name().getFileName()),
        own.description().uuid(),
        own.count());
  }

  /** Returns the pages of the file in which a run lies. */
  TiffFrames holding(Acquisition.Run run) throws IOException {
    if (run.file().isEmpty()) {
      return own;
    }
    if (other != null && other.file().name().equals(path(run.file()))) {
      return other;
    }
    close();
    Path path = path(run.file());
    if (!Files.isRegularFile(path)) {
      throw new UnreadableImageException(
          "it is in " + path + ", which is not there. Keep the files of a series together.");
    }
    SourceFile file = SourceFile.open(path, own.file().settings());
    try {
      if (!ImageFormat.isTiff(file)) {
        throw new IOException("it is no TIFF file");
      }
      TiffFrames pages = new TiffFrames(file);
      String uuid = pages.description().uuid();
      if (!uuid.isEmpty() && !run.uuid().isEmpty() && !uuid.equals(run.uuid())) {
        throw new UnreadableImageException(
            "it belongs to another recording. Put the right file of that name in its place.");
      }
      other = pages;
      return pages;
    } catch (IOException failure) {
      file.close();
      throw UnreadableImageException.within(file.name(), failure);
    }
  }

  /** A name leads no further than the opened file's folder and those below it. */
  Path path(String name) throws UnreadableImageException {
    try {
      Path given = Path.of(name.replace('\\', '/')).normalize();
      boolean inside = !given.isAbsolute() && !given.startsWith("..") && !name.contains(":");
      return own.file()
          .name()
          .resolveSibling(inside ? given.toString() : String.valueOf(given.getFileName()));
    } catch (InvalidPathException unusable) {
      throw new UnreadableImageException(
          "its OME description names a file that cannot exist. Export it again.");
    }
  }

  @Override
  public void close() throws IOException {
    if (other != null) {
      other.file().close();
      other = null;
    }
  }
}
