package org.planetesimal.cli.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.InvalidInputException;

/** The bytes of a text file and their encoding. Lines are decoded as they are read. */
final class TextFile {
  static final int MAX_LINE_LENGTH = 100_000;
  private static final int TOP_LINES = 10_000;
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  /** Western words have at most this many accented letters in a row; other scripts have more. */
  private static final int MOST_ACCENTS_IN_A_ROW = 2;

  private final FileBytes bytes;
  private final Charset charset;

  private TextFile(FileBytes bytes, Charset charset) {
    this.bytes = bytes;
    this.charset = charset;
  }

  /**
   * Finds out how the bytes are to be decoded.
   *
   * @param stated the encoding of a file without a byte-order mark, or null to find it out
   * @param textMatters false if only numbers are used, which all code pages write alike
   */
  static TextFile of(
      FileBytes bytes, @Nullable Charset stated, boolean textMatters, Consumer<String> notes) {
    Optional<Charset> known = marked(bytes.head()).or(() -> Optional.ofNullable(stated));
    TextFile file = new TextFile(bytes, known.orElseGet(() -> unmarked(bytes.head())));
    long badLine = file.firstUndecodableLine();
    if (badLine > 0) {
      String fault = "Line " + badLine + " is not " + file.charset.name();
      if (known.isPresent() || (textMatters && !file.looksWestern())) {
        throw new InvalidInputException(
            fault
                + ". Save the file as UTF-8, or name its code page, such as --encoding"
                + " windows-1251.");
      }
      notes.accept(fault + ", so the file is read as windows-1252; --encoding names another.");
      file = new TextFile(bytes, WESTERN);
    }
    file.checkLineLengths();
    return file;
  }

  /** Returns the lines, whatever ends them. */
  Iterator<String> lines() {
    return stream().iterator();
  }

  /** Returns the first lines, enough for any heading. */
  List<String> top() {
    return stream().limit(TOP_LINES).toList();
  }

  private Stream<String> stream() {
    return reader().lines().map(line -> line.replace("\uFEFF", "").replace("\0", ""));
  }

  private BufferedReader reader() {
    return new BufferedReader(new InputStreamReader(bytes.open(), charset));
  }

  private static Optional<Charset> marked(String head) {
    return MARKED.stream()
        .filter(set -> head.startsWith(new String("\uFEFF".getBytes(set), ISO_8859_1)))
        .findFirst();
  }

  /** In UTF-16 every other byte of plain text is zero. */
  private static Charset unmarked(String head) {
    if (head.matches("(?s).\0.\0.*")) {
      return UTF_16LE;
    }
    return head.matches("(?s)\0.\0..*") ? UTF_16BE : UTF_8;
  }

  /** Returns 0 if all can be decoded. */
  private long firstUndecodableLine() {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = bytes.buffer();
    CharBuffer out = CharBuffer.allocate(8192);
    LineCounter counter = new LineCounter();
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
      out.flip().chars().forEach(counter::add);
    } while (result.isOverflow());
    return result.isError() ? counter.line : 0;
  }

  private boolean looksWestern() {
    int inARow = 0;
    for (ByteBuffer rest = bytes.buffer(); rest.hasRemaining(); ) {
      inARow = rest.get() < 0 ? inARow + 1 : 0;
      if (inARow > MOST_ACCENTS_IN_A_ROW) {
        return false;
      }
    }
    boolean partlyUnicode = anyChar(c -> c > 127 && c != '\uFFFD');
    return !partlyUnicode;
  }

  private void checkLineLengths() {
    LineCounter counter = new LineCounter();
    if (anyChar(c -> counter.add(c) > MAX_LINE_LENGTH)) {
      throw new InvalidInputException(
          "Line " + counter.line + " is longer than " + MAX_LINE_LENGTH + " characters.");
    }
  }

  private boolean anyChar(IntPredicate test) {
    char[] buffer = new char[8192];
    try (Reader reader = reader()) {
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        for (int index = 0; index < count; index++) {
          if (test.test(buffer[index])) {
            return true;
          }
        }
      }
      return false;
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
  }

  private static final class LineCounter {
    private long line = 1;
    private int length;
    private int previous;

    /** Returns the length of the line so far. */
    int add(int c) {
      line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
      length = c == '\r' || c == '\n' ? 0 : length + 1;
      previous = c;
      return length;
    }
  }
}
