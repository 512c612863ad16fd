package org.planetesimal.cli.tables.integrity;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.planetesimal.InvalidInputException;

/** Steps over the rows of a binary VOTable without decoding them. */
final class BinaryRows {
  private BinaryRows() {}

  /**
   * The room that a column takes.
   *
   * @param bytes of one value
   * @param values how many there are; negative if each cell begins with their number
   */
  record Size(double bytes, double values) {
    /** Takes a FIELD's or PARAM's attributes, and refuses an arraysize that is too large. */
    static Size of(String name, String datatype, String arraysize) {
      double bytes =
          switch (datatype) {
            case "bit" -> 0.125;
            case "short", "unicodeChar" -> 2;
            case "int", "float" -> 4;
            case "long", "double", "floatComplex" -> 8;
            case "doubleComplex" -> 16;
            default -> 1;
          };
      double values = 1;
      for (String axis : arraysize.split("x", -1)) {
        values *= axis.strip().matches("\\d+") ? Double.parseDouble(axis) : 1;
      }
      Limits.checkBytes("The arraysize of '" + name + "'", bytes * values);
      return new Size(bytes, arraysize.contains("*") ? -1 : values);
    }
  }

  /** Returns the number of rows. In BINARY2, each begins with a null flag for each column. */
  static long count(InputStream decoded, List<Size> columns, boolean flagged) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(decoded));
    long rows = 0;
    while (hasMore(in)) {
      Limits.checkRows(++rows);
      try {
        in.skipNBytes(flagged ? (columns.size() + 7) / 8 : 0);
        skipCells(in, columns, rows);
      } catch (EOFException cut) {
        throw new InvalidInputException(
            "The file is damaged: its data end within row " + rows + ". Get it again.", cut);
      }
    }
    return rows;
  }

  private static void skipCells(DataInputStream in, List<Size> columns, long row)
      throws IOException {
    double rowBytes = 0;
    for (Size column : columns) {
      double values = column.values() < 0 ? Integer.toUnsignedLong(in.readInt()) : column.values();
      double bytes = Math.ceil(values * column.bytes());
      rowBytes += bytes;
      if (rowBytes > Limits.MAX_ROW_LENGTH) {
        Limits.checkBytes("Row " + row, rowBytes);
      }
      in.skipNBytes((long) bytes);
    }
  }

  private static boolean hasMore(InputStream in) throws IOException {
    in.mark(1);
    boolean more = in.read() >= 0;
    in.reset();
    return more;
  }
}
