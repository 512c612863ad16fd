package org.planetesimal.cli.tables;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Table;

/** Reads a table from a file, whose content tells its format. */
public final class TableFile {
  static final String FIRST_OF_SEVERAL = "The file holds several tables; only the first is read.";

  private TableFile() {}

  /**
   * Returns a table whose rows are read again each time they are iterated.
   *
   * @param encoding that of text without a byte-order mark, or null to find it out
   * @param names for the columns, in place of any that the file has; or none
   * @param notes hears what was assumed or left out
   */
  public static Table read(
      Path path,
      @Nullable Charset encoding,
      List<String> names,
      TableKind kind,
      Consumer<String> notes)
      throws IOException {
    FileBytes bytes = FileBytes.read(path);
    String head = bytes.head();
    ColumnNamer namer = new ColumnNamer(names, kind, notes);
    if (head.startsWith("SIMPLE  =")) {
      return BinaryTable.fits(bytes, namer, notes);
    }
    if (VoTable.begins(head)) {
      return VoTable.read(bytes, namer, notes);
    }
    if (head.startsWith("PK\3\4") || head.startsWith("\320\317\21\340")) {
      throw new InvalidInputException("This is a workbook or an archive. Save the table as CSV.");
    }
    if (head.matches("(?s)(\223NUMPY|\211HDF|PAR1|ARROW1|\200[\2-\5]).*")) {
      throw new InvalidInputException(
          "This binary format is not read. Save the table as CSV, ECSV, FITS or VOTable.");
    }
    if (head.matches("(?is)\\W{0,4}\\s*(<!doctype html|<html|(\\[\\s*)?\\{\\s*\").*")) {
      throw new InvalidInputException(
          "This is a web page or JSON, which is not read. Save the table as CSV or plain text.");
    }
    return TextTable.read(
        TextFile.of(bytes, encoding, kind.keepsText(), notes), path, namer, notes);
  }

  static InvalidInputException damaged(Exception cause) {
    String reason = Objects.toString(cause.getMessage(), "It ends too early");
    return new InvalidInputException(
        "The file is damaged, or holds no table: " + reason.replaceAll("\\s+", " "), cause);
  }
}
