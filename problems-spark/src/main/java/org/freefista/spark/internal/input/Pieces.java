package org.freefista.spark.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.SerializableConfiguration;
import org.freefista.core.InvalidInputException;
import org.freefista.spark.internal.data.Jobs;
import org.freefista.spark.internal.data.Shared;
import org.freefista.tables.SplitFile;
import org.jspecify.annotations.Nullable;

/** The files at an address, cut into runs of whole records that executors can read on their own. */
final class Pieces implements SplitFile.Cluster {
  /** The reader looks this far for a title and a header, so no piece is shorter. */
  private static final long SHORTEST = 1 << 16;

  private static final long WORTH_A_TASK = 4 << 20;

  /** The reader knows these by their content, and checks them. Hadoop unpacks the others. */
  private static final Set<String> KNOWN = Set.of(".gz", ".bz2");

  private final Jobs jobs;
  private final Shared<SerializableConfiguration> hadoop;
  private final List<Piece> pieces;
  private final int tasks;

  /** A range of the bytes of a file, which messages call {@code name}, and its place among all. */
  record Piece(
      Shared<SerializableConfiguration> hadoop,
      String path,
      String name,
      long from,
      long to,
      int index)
      implements Serializable {
    /** Opens the piece, for a reader that closes its bytes. */
    SplitFile.Part open() {
      try {
        CompressionCodec codec = codec();
        InputStream bytes =
            BoundedInputStream.builder().setInputStream(at(from)).setMaxCount(to - from).get();
        return new SplitFile.Part(
            codec == null || KNOWN.contains(codec.getDefaultExtension())
                ? bytes
                : codec.createInputStream(bytes),
            from == 0 ? name : name + " from byte " + from,
            from == 0);
      } catch (IOException failed) {
        throw new UncheckedIOException(failed);
      }
    }

    private @Nullable CompressionCodec codec() {
      return new CompressionCodecFactory(hadoop.value().value()).getCodec(new Path(path));
    }

    private InputStream at(long place) throws IOException {
      Path file = new Path(path);
      FSDataInputStream bytes = file.getFileSystem(hadoop.value().value()).open(file);
      bytes.seek(place);
      return bytes;
    }

    private Piece between(long first, long last, int place) {
      return new Piece(hadoop, path, name, first, last, place);
    }

    /** Compressed bytes and UTF-16 have control codes at once, and cannot be cut at line ends. */
    private boolean isPlainText() throws IOException {
      try (InputStream bytes = at(0)) {
        for (byte code : bytes.readNBytes((int) SHORTEST)) {
          if (code >= 0 && code < '\t') {
            return false;
          }
        }
      }
      return codec() == null;
    }

    /** Looks at the lines that begin in this range. */
    private Lines lines() throws IOException {
      long place = Math.max(from - 1, 0);
      long first = from == 0 ? 0 : -1;
      boolean quoted = false;
      byte[] buffer = new byte[1 << 16];
      try (InputStream bytes = at(place)) {
        for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
          for (int k = 0; k < count; k++) {
            place++;
            quoted ^= first >= 0 && buffer[k] == '"';
            boolean ends = buffer[k] == '\n';
            if ((ends && quoted) || (place >= to && (ends || first < 0))) {
              return new Lines(path, first, quoted);
            }
            first = ends && first < 0 ? place : first;
          }
        }
      }
      return new Lines(path, first, false);
    }
  }

  /**
   * The lines that begin in a range.
   *
   * @param first where the first does, or −1
   * @param open whether one ends inside quotes, so that a line end need not end a record
   */
  private record Lines(String path, long first, boolean open) implements Serializable {}

  /**
   * Finds a file, the files of a folder, or those that match a pattern, in order of their names.
   */
  Pieces(Jobs jobs, String address) {
    this.jobs = jobs;
    Configuration configuration = jobs.context().hadoopConfiguration();
    hadoop = jobs.share(new SerializableConfiguration(configuration));
    try {
      List<Piece> files = files(address, configuration);
      long total = files.stream().mapToLong(Piece::to).sum();
      long most =
          jobs.context().getConf().getSizeAsBytes("spark.sql.files.maxPartitionBytes", "128m");
      int cores = jobs.context().defaultParallelism();
      long size = Math.max(SHORTEST, Math.min(most, Math.max(total / cores + 1, WORTH_A_TASK)));
      pieces = cut(files, size);
      tasks = (int) Math.min(pieces.size(), Math.max(cores, total / size + 1));
    } catch (IOException failed) {
      throw new InvalidInputException(
          "Cannot read " + address + ": " + failed.getMessage(), failed);
    }
  }

  private List<Piece> files(String address, Configuration configuration) throws IOException {
    Path path;
    try {
      path = new Path(address);
    } catch (IllegalArgumentException malformed) {
      throw new IOException(
          "Hadoop takes it for no address. Write it as file:///folder/name.", malformed);
    }
    FileSystem system = path.getFileSystem(configuration);
    FileStatus[] named =
        system.exists(path)
            ? new FileStatus[] {system.getFileStatus(path)}
            : system.globStatus(path);
    if (named == null || named.length == 0) {
      throw new IOException("it does not exist. Check the path.");
    }
    List<FileStatus> files = new ArrayList<>();
    addFiles(system, named, files);
    boolean one = named.length == 1 && named[0].isFile();
    if (files.isEmpty()) {
      throw new IOException("it has no rows of data. Check that it was written in full.");
    }
    return files.stream()
        .map(
            file ->
                new Piece(
                    hadoop,
                    file.getPath().toString(),
                    one ? address : file.getPath().toString(),
                    0,
                    file.getLen(),
                    0))
        .toList();
  }

  /** Leaves out empty files and, as Spark does, the hidden ones and the likes of _SUCCESS. */
  private static void addFiles(FileSystem system, FileStatus[] entries, List<FileStatus> files)
      throws IOException {
    Arrays.sort(entries, Comparator.comparing(entry -> entry.getPath().toString()));
    for (FileStatus entry : entries) {
      if (entry.isDirectory()) {
        addFiles(
            system,
            system.listStatus(entry.getPath(), inner -> !inner.getName().matches("[._].*")),
            files);
      } else if (entry.getLen() > 0) {
        files.add(entry);
      }
    }
  }

  /** Cuts each long file at line ends, unless one of those may lie within a record. */
  private List<Piece> cut(List<Piece> files, long size) throws IOException {
    List<Piece> ranges = new ArrayList<>();
    for (Piece file : files) {
      if (file.to > size && file.isPlainText()) {
        for (long from = 0; from < file.to; from += size) {
          ranges.add(file.between(from, Math.min(from + size, file.to), 0));
        }
      }
    }
    Map<String, List<Lines>> found =
        ranges.isEmpty()
            ? Map.of()
            : jobs.collect(jobs.spread(ranges, ranges.size()).map(Piece::lines)).stream()
                .collect(Collectors.groupingBy(Lines::path));
    List<Piece> all = new ArrayList<>();
    for (Piece file : files) {
      List<Lines> own = found.getOrDefault(file.path, List.of());
      long from = 0;
      for (Lines lines : own.stream().anyMatch(Lines::open) ? List.<Lines>of() : own) {
        if (lines.first > 0) {
          all.add(file.between(from, lines.first, all.size()));
          from = lines.first;
        }
      }
      all.add(file.between(from, file.to, all.size()));
    }
    return all;
  }

  Piece first() {
    return pieces.get(0);
  }

  /** Returns the pieces, in order. */
  JavaRDD<Piece> rdd() {
    return jobs.spread(pieces, tasks);
  }

  @Override
  public <T extends Serializable> T run(SplitFile.Pass<T> pass) {
    JavaRDD<T> read =
        rdd()
            .glom()
            .map(
                own ->
                    own.stream()
                        .map(piece -> pass.read(piece.open()))
                        .reduce(pass::merge)
                        .orElseThrow());
    return jobs.collect(read).stream().reduce(pass::merge).orElseThrow();
  }
}
