package org.planetesimal.cli.tables.integrity;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planetesimal.InvalidInputException;

/** Checks that the first table of a FITS file has the rows that its header declares. */
public final class FitsSizes {
  private static final int BLOCK = 2880;
  private static final int CARD = 80;
  private static final int MOST_HEADER_BLOCKS = 1000;
  private static final int MOST_AXES = 999;
  private static final Pattern VALUE = Pattern.compile("(\\S+) *= *'? *([^'/ ]*)");

  /** A column's format: how many values, and their type. P and Q point to an array elsewhere. */
  private static final Pattern FORMAT = Pattern.compile("(\\d*)([A-Z]).*");

  private final InputStream in;
  private final Map<String, String> header = new HashMap<>();

  /** Where in a row the length of an array stands, and whether it takes 8 bytes or 4. */
  private record ArrayLength(int offset, boolean wide) {}

  private FitsSizes(InputStream in) {
    this.in = in;
  }

  /** Returns the number of rows, or 0 if the file has no table. */
  public static long check(InputStream in, Consumer<String> notes) throws IOException {
    FitsSizes file = new FitsSizes(in);
    while (file.readHeader()) {
      if (file.header.getOrDefault("XTENSION", "").endsWith("TABLE")) {
        return file.checkTable(notes);
      }
      in.skipNBytes(file.dataBytes() + padding(file.dataBytes()));
    }
    return 0;
  }

  private boolean readHeader() throws IOException {
    header.clear();
    for (int blocks = 0; blocks < MOST_HEADER_BLOCKS; blocks++) {
      String block = new String(in.readNBytes(BLOCK), ISO_8859_1);
      if (block.length() < BLOCK) {
        return false;
      }
      for (int at = 0; at < BLOCK; at += CARD) {
        String card = block.substring(at, at + CARD);
        if (card.startsWith("END     ")) {
          return true;
        }
        DeclaredRows.refuseIfCutShort(card);
        Matcher value = VALUE.matcher(card);
        if (value.lookingAt()) {
          header.putIfAbsent(value.group(1), value.group(2));
        }
      }
    }
    throw new IOException("Its header has no end");
  }

  private long number(String key) throws IOException {
    String text = header.getOrDefault(key, "0");
    if (!text.matches("\\+?\\d{1,18}")) {
      throw new IOException(key + " is '" + text + "', and no size");
    }
    return Long.parseLong(text);
  }

  private long dataBytes() throws IOException {
    long axes = Math.min(number("NAXIS"), MOST_AXES);
    double values = axes == 0 ? 0 : 1;
    for (int axis = 1; axis <= axes; axis++) {
      values *= number("NAXIS" + axis);
    }
    header.computeIfPresent("BITPIX", (key, bits) -> bits.replace("-", ""));
    return (long) Math.min(Integer.MAX_VALUE, (values + number("PCOUNT")) * number("BITPIX") / 8);
  }

  private long checkTable(Consumer<String> notes) throws IOException {
    long rows = number("NAXIS2");
    Limits.checkRows(rows);
    Limits.checkColumns(number("TFIELDS"));
    Limits.checkBytes("NAXIS1", (double) number("NAXIS1"));
    int width = (int) number("NAXIS1");
    List<ArrayLength> arrays = "TABLE".equals(header.get("XTENSION")) ? List.of() : arrays(width);
    byte[] row = {};
    for (long read = 0; read < rows; read++) {
      row = in.readNBytes(width);
      if (row.length < width) {
        throw new IOException("It ends in row " + (read + 1) + ", and NAXIS2 says " + rows);
      }
      ByteBuffer cells = ByteBuffer.wrap(row);
      double values = 0;
      for (ArrayLength at : arrays) {
        values +=
            Math.abs(at.wide() ? (double) cells.getLong(at.offset()) : cells.getInt(at.offset()));
      }
      Limits.checkBytes("Row " + (read + 1), values);
    }
    if (rows > 1 && Arrays.equals(row, new byte[width])) {
      notes.accept("The last row is all zeros, like padding. Check that NAXIS2 is not too large.");
    }
    in.skipNBytes(number("PCOUNT"));
    refuseFurtherRows(rows);
    return rows;
  }

  /** After the rows come only zeros or spaces, and then perhaps another extension. */
  private void refuseFurtherRows(long rows) throws IOException {
    String padding = new String(in.readNBytes(padding(dataBytes())), ISO_8859_1);
    String next = new String(in.readNBytes(CARD), ISO_8859_1);
    if (!(padding + (next.startsWith("XTENSION") ? "" : next)).trim().isEmpty()) {
      throw new InvalidInputException(
          "The file is damaged: data follow the " + rows + " rows that NAXIS2 declares.");
    }
  }

  /** Also checks that the columns' formats fit the width of a row. */
  private List<ArrayLength> arrays(int width) throws IOException {
    List<ArrayLength> arrays = new ArrayList<>();
    double offset = 0;
    for (int column = 1; column <= number("TFIELDS"); column++) {
      Matcher format = FORMAT.matcher(header.getOrDefault("TFORM" + column, ""));
      if (!format.matches()) {
        throw new IOException("Column " + column + " has no format");
      }
      double values = format.group(1).isEmpty() ? 1 : Double.parseDouble(format.group(1));
      String type = format.group(2);
      if (values > 0 && "PQ".contains(type)) {
        arrays.add(new ArrayLength((int) offset, type.equals("Q")));
      }
      offset += Math.ceil(values * bytesOf(type));
    }
    if (offset > width) {
      throw new IOException("Its columns are wider than NAXIS1 = " + width);
    }
    return arrays;
  }

  private static double bytesOf(String type) {
    return switch (type) {
      case "X" -> 0.125;
      case "I" -> 2;
      case "J", "E" -> 4;
      case "K", "D", "C", "P" -> 8;
      case "M", "Q" -> 16;
      default -> 1;
    };
  }

  private static int padding(long bytes) {
    return Math.floorMod(-bytes, BLOCK);
  }
}
