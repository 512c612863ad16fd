package org.planetesimal.cli.tables.integrity;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.planetesimal.InvalidInputException;

/** Checks that a VOTable is whole, and that no part of it is too large. */
public final class VoTableSizes {
  /** STIL keeps all that is not a row in memory. */
  private static final int MOST_METADATA_CHARACTERS = 8 << 20;

  /** What an element costs there, in characters. */
  private static final int ELEMENT_CHARACTERS = 100;

  private final GuardedXml xml;
  private final Consumer<String> notes;
  private final List<BinaryRows.Size> columns = new ArrayList<>();
  private String serialisation = "";
  private String declaredRows = "";
  private int tables;
  private long rows;
  private int cells;
  private long rowCharacters;
  private long metadataCharacters;
  private boolean inRow;

  private VoTableSizes(GuardedXml xml, Consumer<String> notes) {
    this.xml = xml;
    this.notes = notes;
  }

  /** Checks every table of the file, as STIL would decode them all. */
  public static void check(InputStream file, Consumer<String> notes)
      throws XMLStreamException, IOException {
    GuardedXml xml = new GuardedXml(file);
    VoTableSizes sizes = new VoTableSizes(xml, notes);
    while (xml.hasNext()) {
      xml.next();
      sizes.measure();
      if (xml.isStartElement()) {
        sizes.open();
      } else if (xml.closes("TR")) {
        sizes.inRow = false;
      } else if (xml.closes("TABLE")) {
        sizes.closeTable();
      }
    }
  }

  private void measure() {
    int characters = xml.isCharacters() ? xml.getTextLength() : 0;
    if (inRow) {
      rowCharacters += characters;
      if (rowCharacters > Limits.MAX_ROW_LENGTH) {
        throw new InvalidInputException(
            "Row " + rows + " is longer than " + Limits.MAX_ROW_LENGTH + " characters.");
      }
    } else if (!xml.isWhiteSpace() && !xml.opened().equals("TR")) {
      metadataCharacters += xml.isStartElement() ? elementCharacters() : characters;
      if (metadataCharacters > MOST_METADATA_CHARACTERS) {
        throw new InvalidInputException(
            "The file's descriptions are too long to read. Save the one table without them.");
      }
    }
  }

  private int elementCharacters() {
    int characters = ELEMENT_CHARACTERS;
    for (int at = 0; at < xml.getAttributeCount(); at++) {
      characters += xml.getAttributeValue(at).length();
    }
    return characters;
  }

  private void open() throws IOException {
    switch (xml.opened()) {
      case "TABLE" -> {
        tables++;
        columns.clear();
        rows = 0;
        declaredRows = xml.attribute("nrows").strip();
      }
      case "FIELD" -> {
        columns.add(size());
        Limits.checkColumns(columns.size());
      }
      case "PARAM" -> size();
      case "INFO" ->
          DeclaredRows.refuseIfCutShort(xml.attribute("name") + " = " + xml.attribute("value"));
      case "BINARY", "BINARY2", "FITS" -> serialisation = xml.opened();
      case "STREAM" -> rows = streamedRows();
      case "TR" -> {
        Limits.checkRows(++rows);
        inRow = true;
        rowCharacters = 0;
        cells = 0;
      }
      case "TD" -> Limits.checkColumns(++cells);
      default -> {}
    }
  }

  private BinaryRows.Size size() {
    return BinaryRows.Size.of(
        xml.attribute("name"), xml.attribute("datatype"), xml.attribute("arraysize"));
  }

  private long streamedRows() throws IOException {
    if (xml.getAttributeValue(null, "href") != null) {
      throw new InvalidInputException(
          "The VOTable's rows are in another file, which is not fetched. Give that one.");
    }
    InputStream decoded = Base64.getMimeDecoder().wrap(xml.text());
    if (serialisation.equals("FITS")) {
      long count = FitsSizes.check(decoded, notes);
      decoded.transferTo(OutputStream.nullOutputStream());
      return count;
    }
    if (columns.isEmpty()) {
      throw new IOException("A table has rows, but no FIELD");
    }
    return BinaryRows.count(decoded, columns, serialisation.equals("BINARY2"));
  }

  private void closeTable() {
    if (tables == 1 && declaredRows.matches("\\d{1,18}")) {
      DeclaredRows.require(Long.parseLong(declaredRows), rows, "its nrows");
    }
  }
}
