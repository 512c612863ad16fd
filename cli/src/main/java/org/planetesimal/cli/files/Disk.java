package org.planetesimal.cli.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import org.planetesimal.InvalidInputException;

/** The steps of writing a file safely. */
public final class Disk {
  /** What a file is to hold. */
  @FunctionalInterface
  public interface Content {
    /** Writes it, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private Disk() {}

  /** Makes a folder for results, or refuses it before any work is done. */
  public static void prepare(Path folder) throws IOException {
    for (Path part = folder; part != null; part = part.getParent()) {
      if (Files.exists(part) && !Files.isDirectory(part)) {
        throw new InvalidInputException("Cannot write to " + folder + ": a file is in the way.");
      }
    }
    try {
      Files.createDirectories(folder);
      folder.getFileSystem().provider().checkAccess(folder, AccessMode.WRITE);
    } catch (AccessDeniedException denied) {
      throw new IOException(folder + ": " + reason(denied), denied);
    }
  }

  /** Says what went wrong, where Java's message is only the file's name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof NotDirectoryException || failure instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    return String.valueOf(failure.getMessage()).replaceFirst("\\.$", "");
  }

  static void refuseToOverwrite(Path folder, Collection<String> names) {
    List<String> present =
        names.stream()
            .filter(name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
            .toList();
    if (!present.isEmpty()) {
      throw new InvalidInputException(
          (folder + " already holds " + String.join(", ", present))
              + ". Choose another --out, or add --overwrite.");
    }
  }

  /** Returns once the bytes are on the disk. */
  static void write(Path file, Content content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(
            file,
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE,
            StandardOpenOption.TRUNCATE_EXISTING)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
      content.writeTo(out);
      out.flush();
      channel.force(false);
    }
  }

  static void rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }
}
