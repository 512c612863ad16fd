package org.planetesimal.knimetests.inside;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;

/** KNIME's XML files of settings, read and written by KNIME's own classes. */
final class SettingsFile {
  private SettingsFile() {}

  static NodeSettings read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return (NodeSettings) NodeSettings.loadFromXML(in);
    }
  }

  static void write(NodeSettings settings, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      settings.saveToXML(out);
    }
  }

  static void edit(Path file, Node.Edit edit) throws Exception {
    NodeSettings settings = read(file);
    edit.apply(settings);
    write(settings, file);
  }

  /** The tree at a path of keys such as "a/b", made where it is missing. */
  static NodeSettings branch(NodeSettings root, String path) throws InvalidSettingsException {
    NodeSettings tree = root;
    for (String key : path.split("/")) {
      tree =
          tree.containsKey(key)
              ? tree.getNodeSettings(key)
              : (NodeSettings) tree.addNodeSettings(key);
    }
    return tree;
  }
}
