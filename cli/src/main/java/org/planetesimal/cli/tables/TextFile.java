package org.planetesimal.cli.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.InvalidInputException;
import org.planetesimal.cli.tables.integrity.Limits;

/** The bytes of a text file and their encoding. Lines are decoded as they are read. */
final class TextFile {
  private static final int TOP_LINES = 10_000;
  private static final int TOP_CHARACTERS = 3_000_000;
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final List<Charset> UNICODE =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  /** Western words have at most this many accented letters in a row; other scripts have more. */
  private static final int MOST_ACCENTS_IN_A_ROW = 2;

  /** Left in text that was copied from a terminal. */
  private static final Pattern COLOUR_CODE = Pattern.compile("\033\\[[\\d;]*m");

  private static final int END_OF_DOS_FILE = 0x1a;
  private static final Pattern NOT_IN_A_NUMBER =
      Pattern.compile("(?<!\\d)\u00a0|\u00a0(?!\\d{3}(?!\\d))");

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
    Optional<Charset> known = byByteOrderMark(bytes.head()).or(() -> Optional.ofNullable(stated));
    TextFile file = new TextFile(bytes, known.orElseGet(() -> byZeroBytes(bytes.head())));
    long badLine = file.firstLineWith(CodingErrorAction.REPORT, (c, position) -> false);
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
    long longLine =
        file.firstLineWith(
            CodingErrorAction.REPLACE, (c, position) -> position > Limits.MAX_ROW_LENGTH);
    if (longLine > 0) {
      throw new InvalidInputException(
          "Line " + longLine + " is longer than " + Limits.MAX_ROW_LENGTH + " characters.");
    }
    return file;
  }

  /** Returns the lines, whatever ends them. */
  Iterator<String> lines() {
    return stream().iterator();
  }

  /** Returns the first lines, enough for any header. */
  List<String> top() {
    List<String> top = new ArrayList<>();
    int characters = 0;
    Iterator<String> lines = lines();
    while (lines.hasNext() && top.size() < TOP_LINES && characters < TOP_CHARACTERS) {
      String line = lines.next();
      top.add(line);
      characters += line.length();
    }
    return top;
  }

  /** Tells whether the last line has its line break, in any of the encodings. */
  boolean endsWithLineBreak() {
    ByteBuffer all = bytes.buffer();
    int end = all.limit() - 1;
    while (end > 0 && (all.get(end) == 0 || all.get(end) == END_OF_DOS_FILE)) {
      end--;
    }
    return end < 0 || all.get(end) == '\n' || all.get(end) == '\r';
  }

  private Stream<String> stream() {
    return new BufferedReader(new InputStreamReader(bytes.open(), charset))
        .lines()
        .map(line -> line.replace("\uFEFF", "").replace("\0", ""))
        .map(line -> line.indexOf('\033') < 0 ? line : COLOUR_CODE.matcher(line).replaceAll(""))
        .map(TextFile::withPlainSpaces);
  }

  /** Text from a web page has no-break spaces. Beside plain ones, they may group thousands. */
  private static String withPlainSpaces(String line) {
    if (line.indexOf('\u00a0') < 0) {
      return line;
    }
    return line.contains(" ") || line.contains("\t")
        ? NOT_IN_A_NUMBER.matcher(line).replaceAll(" ")
        : line.replace('\u00a0', ' ');
  }

  private static Optional<Charset> byByteOrderMark(String head) {
    return UNICODE.stream()
        .filter(set -> head.startsWith(new String("\uFEFF".getBytes(set), ISO_8859_1)))
        .findFirst();
  }

  /** In UTF-16 every other byte of plain text is zero. */
  private static Charset byZeroBytes(String head) {
    if (head.matches("(?s).\0.\0.*")) {
      return UTF_16LE;
    }
    return head.matches("(?s)\0.\0..*") ? UTF_16BE : UTF_8;
  }

  /** Tells whether windows-1252 is a safe guess: few accents in a row, and no UTF-8 among them. */
  private boolean looksWestern() {
    int inARow = 0;
    for (ByteBuffer rest = bytes.buffer(); rest.hasRemaining(); ) {
      inARow = rest.get() < 0 ? inARow + 1 : 0;
      if (inARow > MOST_ACCENTS_IN_A_ROW) {
        return false;
      }
    }
    return firstLineWith(CodingErrorAction.REPLACE, (c, position) -> c > 127 && c != '\uFFFD') == 0;
  }

  /**
   * Returns the number of the first line with a character that meets the test, or with bad bytes if
   * those are to be reported; else 0. It builds no line, as one might not fit the heap.
   */
  private long firstLineWith(CodingErrorAction badBytes, CharTest test) {
    CharsetDecoder decoder =
        charset.newDecoder().onMalformedInput(badBytes).onUnmappableCharacter(badBytes);
    ByteBuffer in = bytes.buffer();
    CharBuffer out = CharBuffer.allocate(8192);
    long line = 1;
    int position = 0;
    char previous = 0;
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
      for (out.flip(); out.hasRemaining(); ) {
        char c = out.get();
        line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
        position = c == '\r' || c == '\n' ? 0 : position + 1;
        previous = c;
        if (test.holds(c, position)) {
          return line;
        }
      }
    } while (result.isOverflow());
    return result.isError() ? line : 0;
  }

  private interface CharTest {
    boolean holds(char c, int positionInLine);
  }
}
