package org.planetesimal.cli.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Table;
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
      file.scan();
    } catch (XMLStreamException damaged) {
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
    return LazyRows.textTable(namer.names(file.names, file.units), file::cursor);
  }

  /** Reads the first table's columns, and checks the whole file before STIL may see it. */
  private void scan() throws XMLStreamException {
    XMLStreamReader xml = open();
    boolean inField = false;
    while (xml.hasNext()) {
      hasDoctype |= xml.next() == XMLStreamConstants.DTD;
      inField &= !isEnd(xml, "FIELD");
      switch (xml.isStartElement() ? xml.getLocalName() : "") {
        case "TABLE" -> tables++;
        case "FIELD" -> {
          inField = tables == 1;
          if (inField) {
            names.add(attribute(xml, "name", attribute(xml, "ID", "")));
            units.add(attribute(xml, "unit", ""));
            nulls.add("");
          }
        }
        case "VALUES" -> {
          if (inField) {
            nulls.set(nulls.size() - 1, attribute(xml, "null", ""));
          }
        }
        case "STREAM" -> {
          if (xml.getAttributeValue(null, "href") != null) {
            throw new InvalidInputException(
                "The VOTable's rows are in another file, which is not fetched. Give that one.");
          }
          binary |= tables == 1;
        }
        default -> {}
      }
    }
  }

  private LazyRows.Cursor cursor() {
    try {
      XMLStreamReader xml = open();
      return () -> nextRow(xml);
    } catch (XMLStreamException damaged) {
      throw TableFile.damaged(damaged);
    }
  }

  private @Nullable List<@Nullable Object> nextRow(XMLStreamReader xml) {
    List<String> cells = new ArrayList<>();
    try {
      while (xml.hasNext() && !isEnd(xml, "TABLE")) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("TD")) {
          cells.add(xml.getElementText().strip());
        } else if (isEnd(xml, "TR")) {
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

  private XMLStreamReader open() throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory.createXMLStreamReader(bytes.open());
  }

  private static boolean isEnd(XMLStreamReader xml, String element) {
    return xml.isEndElement() && xml.getLocalName().equals(element);
  }

  private static String attribute(XMLStreamReader xml, String name, String absent) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), absent);
  }
}
