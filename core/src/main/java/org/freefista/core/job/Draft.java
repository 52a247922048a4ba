package org.freefista.core.job;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/** A temporary file that takes the place of the one beside it, or else leaves no trace. */
final class Draft {
  private final Path target;
  private final Path file;

  /** For a JVM that is ended meanwhile. Unlike {@code deleteOnExit}, a hook can be withdrawn. */
  private final Thread sweeper;

  Draft(Path target) {
    this.target = target;
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    file = target.resolveSibling(".free-fista-" + unique + ".part");
    sweeper = new Thread(null, this::sweep, "free-fista-draft", 0, false);
  }

  /** Creates the file, with the old one's rights from its first byte on. */
  OutputStream open() throws IOException {
    Files.createFile(file);
    try {
      if (file.getFileSystem() != FileSystems.getDefault()) {
        return Files.newOutputStream(file);
      }
      hook(true);
      // Unlike a channel's stream, this one survives the interrupt that cancels a solve.
      OutputStream stream = new FileOutputStream(file.toFile());
      inheritRights();
      return stream;
    } catch (IOException failure) {
      discard();
      throw failure;
    }
  }

  void replaceTarget() throws IOException {
    try {
      Files.move(file, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } catch (AtomicMoveNotSupportedException foreignFileSystem) {
      Files.move(file, target, StandardCopyOption.REPLACE_EXISTING);
    }
    hook(false);
  }

  void discard() throws IOException {
    hook(false);
    Files.deleteIfExists(file);
  }

  private void inheritRights() throws IOException {
    PosixFileAttributeView own = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (own == null || !Files.exists(target)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
    own.setPermissions(old.permissions());
    try {
      own.setGroup(old.group());
      own.setOwner(old.owner());
    } catch (FileSystemException notAllowed) {
      // Only root may give a file away. The result is worth more than its owner.
      return;
    }
  }

  private void hook(boolean wanted) {
    try {
      if (wanted) {
        Runtime.getRuntime().addShutdownHook(sweeper);
      } else {
        Runtime.getRuntime().removeShutdownHook(sweeper);
      }
    } catch (IllegalStateException shuttingDown) {
      // A host may save from a shutdown hook of its own.
      return;
    }
  }

  private void sweep() {
    file.toFile().delete();
  }
}
