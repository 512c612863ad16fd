package org.planetesimal.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.xml.sax.InputSource;

/** The files of the built site's zip, or of a jar in it. */
record Archive(Map<String, byte[]> files) {
  static final Path ZIP = Path.of(System.getProperty("site.zip"));
  static final String VERSION = System.getProperty("site.version");
  static final String BUNDLE = "plugins/org.planetesimal.knime_" + VERSION + ".jar";
  static final String FEATURE = "features/org.planetesimal.feature_" + VERSION + ".jar";

  static Archive site() {
    try {
      return unzip(Files.readAllBytes(ZIP));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Archive jar(String name) {
    return unzip(bytes(name));
  }

  byte[] bytes(String name) {
    assertThat(files.keySet()).contains(name);
    return files.get(name);
  }

  /** Class files keep their names and strings in UTF-8, so this suits them too. */
  String text(String name) {
    return new String(bytes(name), StandardCharsets.UTF_8);
  }

  List<String> classes() {
    return files.keySet().stream().filter(name -> name.endsWith(".class")).toList();
  }

  /** Returns the text of each node that the XPath finds in an XML file. */
  List<String> select(String name, String path) throws XPathExpressionException {
    InputSource xml = new InputSource(new ByteArrayInputStream(bytes(name)));
    List<String> found = new ArrayList<>();
    XPathFactory.newInstance()
        .newXPath()
        .evaluateExpression(path, xml, XPathNodes.class)
        .forEach(node -> found.add(node.getTextContent()));
    return found;
  }

  private static Archive unzip(byte[] bytes) {
    Map<String, byte[]> files = new TreeMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (!entry.isDirectory()) {
          files.put(entry.getName(), in.readAllBytes());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Archive(files);
  }
}
