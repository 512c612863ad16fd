package org.planetesimal.cli.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Table;
import org.planetesimal.cli.tables.integrity.GuardedXml;
import org.planetesimal.cli.tables.integrity.VoTableSizes;
import org.planetesimal.input.TextRow;

/**
 * Reads a VOTable whose cells are text, and hands a binary one to {@link BinaryTable}. No link to
 * another file or host is followed.
 */
final class VoTable {
  private static final Pattern START =
      Pattern.compile("(?s)[^\\p{Graph}]*(<[?!].*)?<(\\w+:)?VOTABLE\\b");

  private final FileBytes bytes;
  private final List<String> names = new ArrayList<>();
  private final List<String> units = new ArrayList<>();

  /** For each column, the cell that stands for a missing one. */
  private final List<String> nulls = new ArrayList<>();

  private int tables;
  private boolean binary;
  private boolean hasDoctype;

  private VoTable(FileBytes bytes) {
    this.bytes = bytes;
  }

  static boolean begins(String head) {
    return START.matcher(head.replace("\0", "")).lookingAt();
  }

  static Table read(FileBytes bytes, ColumnNamer namer, Consumer<String> notes) {
    VoTable file = new VoTable(bytes);
    try {
      VoTableSizes.check(bytes.open(), notes);
      file.scan();
    } catch (XMLStreamException | IOException damaged) {
      throw TableFile.damaged(damaged);
    }
    if (file.binary) {
      if (file.hasDoctype) {
        throw new InvalidInputException("A binary VOTable is read only without a DOCTYPE line.");
      }
      return BinaryTable.voTable(bytes, namer, notes);
    }
    if (file.tables > 1) {
      notes.accept(TableFile.FIRST_OF_SEVERAL);
    }
    return LazyRows.textTable(
        namer.names(file.names, ColumnNamer.inCdsNotation(file.units)), file::cursor);
  }

  /** Reads the first table's columns. */
  private void scan() throws XMLStreamException {
    GuardedXml xml = open();
    boolean inField = false;
    while (xml.hasNext()) {
      hasDoctype |= xml.next() == XMLStreamConstants.DTD;
      inField &= !xml.closes("FIELD");
      switch (xml.opened()) {
        case "TABLE" -> tables++;
        case "FIELD" -> {
          inField = tables == 1;
          if (inField) {
            names.add(xml.attribute(xml.attribute("name").isEmpty() ? "ID" : "name"));
            units.add(xml.attribute("unit"));
            nulls.add("");
          }
        }
        case "VALUES" -> {
          if (inField) {
            nulls.set(nulls.size() - 1, xml.attribute("null"));
          }
        }
        case "STREAM" -> binary |= tables == 1;
        default -> {}
      }
    }
  }

  private LazyRows.Cursor cursor() {
    try {
      GuardedXml xml = open();
      return () -> nextRow(xml);
    } catch (XMLStreamException damaged) {
      throw TableFile.damaged(damaged);
    }
  }

  private @Nullable List<@Nullable Object> nextRow(GuardedXml xml) {
    List<String> cells = new ArrayList<>();
    try {
      while (xml.hasNext() && !xml.closes("TABLE")) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("TD")) {
          cells.add(xml.getElementText().strip());
        } else if (xml.closes("TR")) {
          return row(cells, xml.getLocation().getLineNumber());
        }
      }
      return null;
    } catch (XMLStreamException damaged) {
      throw TableFile.damaged(damaged);
    }
  }

  private TextRow row(List<String> texts, int line) {
    List<@Nullable String> cells = new ArrayList<>();
    for (int index = 0; index < names.size(); index++) {
      String text = index < texts.size() ? texts.get(index) : "";
      cells.add(
          text.isEmpty() || text.equals("NaN") || text.equals(nulls.get(index)) ? null : text);
    }
    String fault = "It has " + texts.size() + " cells for " + names.size() + " columns.";
    return new TextRow(cells, line, false, texts.size() == names.size() ? null : fault);
  }

  private GuardedXml open() throws XMLStreamException {
    return new GuardedXml(bytes.open());
  }
}
