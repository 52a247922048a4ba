package org.freefista.core.job;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.freefista.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A file that is replaced whole or not at all. Bytes go to a temporary file beside it, which {@link
 * #commit} moves into place and {@link #close} otherwise removes. A link is followed, even to a
 * file that does not exist yet. A device, a pipe or an open descriptor such as {@code /dev/stdout}
 * is written directly, and never truncated; opening a named pipe waits for its reader. An instance
 * is not thread-safe.
 */
public final class OutputFile implements AutoCloseable {
  /** Where Linux, too, gives up. */
  private static final int MOST_LINKS = 40;

  private final Path name;
  private final @Nullable Draft draft;
  private final OutputStream stream;

  private OutputFile(Path name) throws IOException {
    this.name = name;
    if (Files.isDirectory(name)) {
      throw new IOException("it is a folder");
    }
    Path target = behindLinks(name);
    boolean exists = Files.exists(target);
    if (isDescriptor(target) || (exists && !Files.isRegularFile(target))) {
      draft = null;
      stream = new BufferedOutputStream(direct(target));
    } else if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(name.toString());
    } else {
      draft = new Draft(target);
      stream = new BufferedOutputStream(draft.open(), 1 << 16);
    }
  }

  /**
   * Begins to replace a file.
   *
   * @throws InvalidInputException if it cannot be written
   */
  public static OutputFile open(Path file) {
    try {
      return new OutputFile(file);
    } catch (IOException cause) {
      throw failure(file, cause);
    }
  }

  /**
   * Replaces a file with what {@code content} writes.
   *
   * @throws InvalidInputException if it cannot be written; the old file is then as it was
   */
  public static void write(Path file, Content content) {
    try (OutputFile output = open(file)) {
      content.writeTo(output.stream());
      output.commit();
    } catch (IOException cause) {
      throw failure(file, cause);
    }
  }

  /** Returns the user's message for a failure to write a file. */
  public static InvalidInputException failure(Path file, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "its folder does not exist";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException system && system.getReason() != null) {
      reason = system.getReason();
    }
    return new InvalidInputException(
        "Cannot write " + file + ": " + reason + ". Mend that, or name another place.", cause);
  }

  /** Returns the buffered stream to write to. Closing it is allowed, and commits nothing. */
  public OutputStream stream() {
    return stream;
  }

  /**
   * Puts what was written in place of the file, keeping the old file's permissions and, where the
   * user may, its owner and group.
   *
   * @throws InvalidInputException if that fails; the old file is then as it was
   */
  public void commit() {
    try {
      stream.close();
      if (draft != null) {
        draft.replaceTarget();
      }
    } catch (IOException cause) {
      throw failure(name, cause);
    }
  }

  /** Discards whatever was not committed. */
  @Override
  public void close() {
    try {
      try {
        stream.close();
      } finally {
        if (draft != null) {
          draft.discard();
        }
      }
    } catch (IOException cause) {
      throw failure(name, cause);
    }
  }

  /** Follows links, but not from a descriptor to its file, which is not ours to replace. */
  private static Path behindLinks(Path name) throws IOException {
    Path path = name.toAbsolutePath();
    for (int links = 0; links <= MOST_LINKS; links++) {
      Path folder = path.getParent();
      path = folder == null ? path : folder.toRealPath().resolve(path.getFileName());
      if (isDescriptor(path) || !Files.isSymbolicLink(path)) {
        return path;
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new IOException("its links form a circle");
  }

  private static boolean isDescriptor(Path path) {
    String folder = String.valueOf(path.getParent());
    return folder.equals("/dev/fd") || (folder.startsWith("/proc/") && folder.endsWith("/fd"));
  }

  private static OutputStream direct(Path target) throws IOException {
    boolean own =
        target.startsWith("/dev/fd") || target.startsWith("/proc/" + ProcessHandle.current().pid());
    if (!own || !(target.endsWith("1") || target.endsWith("2"))) {
      return new FileOutputStream(target.toFile(), true);
    }
    // Opened anew, a file would have a second position, and later output would overwrite this.
    return new FileOutputStream(target.endsWith("1") ? FileDescriptor.out : FileDescriptor.err) {
      @Override
      public void close() {}
    };
  }

  /** The bytes of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes them. */
    void writeTo(OutputStream out) throws IOException;
  }
}
