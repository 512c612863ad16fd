package org.planetesimal.knimetests.inside;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.knime.core.webui.node.NodePortWrapper;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.view.NodeViewManager;
import org.knime.core.webui.page.Page;

/** The pages that KNIME serves for a node's view and for a port's view. */
final class Views {
  private Views() {}

  /** The page less the script for reports, which leaves the engine's. */
  static String of(Node node) throws IOException {
    return whole(node).replaceFirst("(?s)<script id=\"report\">.*?</script>\n", "");
  }

  static String whole(Node node) throws IOException {
    return text(
        NodeViewManager.getInstance()
            .getPageResourceManager()
            .getPage(NodeWrapper.of(node.container())));
  }

  static String ofPort(Node node) throws IOException {
    return text(
        PortViewManager.getInstance()
            .getPageResourceManager()
            .getPage(NodePortWrapper.of(node.container(), 1, 0)));
  }

  /** Decoded as a browser would, which the pages tell that they are UTF-8. */
  private static String text(Page page) throws IOException {
    try (InputStream in = page.getInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
