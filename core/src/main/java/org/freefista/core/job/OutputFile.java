package org.freefista.core.job;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.freefista.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A file that is replaced whole or not at all. Bytes go to a temporary file beside it, which {@link
 * #commit} moves into place and {@link #close} otherwise removes. A link is followed, and a device
 * or a pipe is written directly. An instance is not thread-safe.
 */
public final class OutputFile implements AutoCloseable {
  private final Path name;
  private final Path target;
  private final @Nullable Path temporary;
  private final OutputStream stream;

  private OutputFile(Path name) throws IOException {
    this.name = name;
    boolean replaces = Files.isRegularFile(name);
    target = replaces ? name.toRealPath() : name.toAbsolutePath();
    if (Files.isDirectory(target)) {
      throw new IOException("it is a folder");
    }
    if (replaces && !Files.isWritable(target)) {
      throw new AccessDeniedException(name.toString());
    }
    if (!replaces && Files.exists(target)) {
      temporary = null;
      stream = new BufferedOutputStream(Files.newOutputStream(target));
      return;
    }
    temporary =
        target.resolveSibling(
            ".free-fista-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    // For a JVM that is ended before close is reached, as by Ctrl-C.
    temporary.toFile().deleteOnExit();
    // Unlike a channel's stream, this one survives the interrupt that cancels a solve.
    stream =
        new BufferedOutputStream(
            new FileOutputStream(Files.createFile(temporary).toFile()), 1 << 16);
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
   * Puts what was written in place of the file, keeping the old file's permissions.
   *
   * @throws InvalidInputException if that fails; the old file is then as it was
   */
  public void commit() {
    try {
      stream.close();
      if (temporary != null) {
        PosixFileAttributeView old =
            Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null && Files.exists(target)) {
          Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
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
        if (temporary != null) {
          Files.deleteIfExists(temporary);
        }
      }
    } catch (IOException cause) {
      throw failure(name, cause);
    }
  }

  /** The bytes of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes them. */
    void writeTo(OutputStream out) throws IOException;
  }
}
