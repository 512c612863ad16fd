package org.planetesimal.cli.tables.integrity;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.util.StreamReaderDelegate;

/**
 * Java's XML parser, which follows no link, and refuses a tag or comment that would fill the heap.
 * Long text is no danger, as it comes in pieces.
 */
public final class GuardedXml extends StreamReaderDelegate {
  private static final int MOST_BYTES_OF_EVENT = 1 << 20;
  private static final int MOST_DEPTH = 100;
  private static final int PIECE = 8192;

  private int bytesOfEvent;

  public GuardedXml(InputStream file) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.cdataChunkSize", PIECE);
    factory.setProperty("jdk.xml.maxElementDepth", MOST_DEPTH);
    setParent(factory.createXMLStreamReader(new Counted(file)));
  }

  @Override
  public int next() throws XMLStreamException {
    bytesOfEvent = 0;
    return super.next();
  }

  /** Returns the name of the element that begins here, or "". */
  public String opened() {
    return isStartElement() ? getLocalName() : "";
  }

  public boolean closes(String element) {
    return isEndElement() && getLocalName().equals(element);
  }

  /** Returns "" for an absent attribute. */
  public String attribute(String name) {
    return Objects.requireNonNullElse(getAttributeValue(null, name), "");
  }

  /** Returns the text up to the next tag, as bytes. It must be ASCII, as base64 is. */
  InputStream text() {
    return new InputStream() {
      private String piece = "";
      private int position;

      @Override
      public int read() throws IOException {
        while (position == piece.length()) {
          try {
            if (isEndElement() || next() == END_ELEMENT) {
              return -1;
            }
          } catch (XMLStreamException damaged) {
            throw new IOException(damaged.getMessage(), damaged);
          }
          piece = isCharacters() ? getText() : "";
          position = 0;
        }
        return piece.charAt(position++) & 0xff;
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int first = length == 0 ? -1 : read();
        if (first < 0) {
          return length == 0 ? 0 : -1;
        }
        into[offset] = (byte) first;
        return 1;
      }
    };
  }

  private final class Counted extends FilterInputStream {
    Counted(InputStream file) {
      super(file);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      bytesOfEvent += count;
      if (bytesOfEvent > MOST_BYTES_OF_EVENT) {
        throw new IOException("A tag or comment is longer than " + MOST_BYTES_OF_EVENT + " bytes");
      }
      return count;
    }
  }
}
