package org.planetesimal.cli.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.planetesimal.InvalidInputException;

/** A copy of a file, so that a pipe can be read again and an edit cannot disturb a long sweep. */
final class FileBytes {
  private static final int MAX_BYTES = 64 << 20;
  private static final int HEAD_BYTES = 2880;

  private final ByteBuffer bytes;

  private FileBytes(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  /** Reads a file or a pipe, and unpacks it if it is gzipped. */
  static FileBytes read(Path path) throws IOException {
    FileBytes file =
        Files.isRegularFile(path) ? ofFile(path) : of(Files.newInputStream(path), path);
    return file.head().startsWith("\37\213") ? of(new GZIPInputStream(file.open()), path) : file;
  }

  /** Returns the first bytes, each as one character. */
  String head() {
    byte[] head = new byte[Math.min(HEAD_BYTES, bytes.limit())];
    bytes.get(0, head);
    return new String(head, ISO_8859_1);
  }

  ByteBuffer buffer() {
    return bytes.duplicate();
  }

  InputStream open() {
    ByteBuffer rest = buffer();
    return new InputStream() {
      @Override
      public int read() {
        return rest.hasRemaining() ? Byte.toUnsignedInt(rest.get()) : -1;
      }

      @Override
      public int read(byte[] into, int offset, int length) {
        int count = Math.min(length, rest.remaining());
        rest.get(into, offset, count);
        return count == 0 && length > 0 ? -1 : count;
      }
    };
  }

  /** Keeps the bytes outside the heap, to leave that for a large table's numbers. */
  private static FileBytes ofFile(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      ByteBuffer bytes = ByteBuffer.allocateDirect(checked(channel.size(), path));
      int count = 1;
      while (count > 0) {
        count = channel.read(bytes);
      }
      return new FileBytes(bytes.flip());
    }
  }

  private static FileBytes of(InputStream stream, Path path) throws IOException {
    try (stream) {
      byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
      return new FileBytes(ByteBuffer.wrap(bytes, 0, checked(bytes.length, path)));
    }
  }

  private static int checked(long size, Path path) {
    if (size > MAX_BYTES) {
      throw new InvalidInputException(
          "The file is larger than the "
              + (MAX_BYTES >> 20)
              + " MiB that a table may have. Keep only the rows that you need."
              + (String.valueOf(path.getFileName()).matches("(?i)mpcorb.*")
                  ? " " + MinorPlanetCenter.DISTANT
                  : ""));
    }
    return (int) size;
  }
}
