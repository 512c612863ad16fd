package org.planetesimal.knimetests.inside;

import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.Locale;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.workflow.NativeNodeContainer;

/**
 * Draws the workflow.svg that KNIME Hub shows of a workflow. Only KNIME's editor writes one, and in
 * a KNIME without Scatter Plot that would show a missing node.
 */
final class Preview {
  private static final int NODE_PX = 32;
  private static final int MARGIN_PX = 20;
  private static final int LABEL_PX = 90;

  private final StringBuilder shapes = new StringBuilder();
  private final int widthPx;
  private int heightPx;

  Preview(Note note) {
    widthPx = note.widthPx();
    add(
        "<rect width='%d' height='%d' fill='none' stroke='#%06x' stroke-width='2'/>",
        widthPx, note.heightPx(), Note.BORDER_RGB);
    add(
        "<text x='%d' y='30' font-size='20' font-weight='bold'>%s</text>",
        Note.PADDING_PX, note.heading());
    int y = Note.HEADING_PX;
    for (String paragraph : note.paragraphs()) {
      for (String line : note.lines(paragraph)) {
        y += Note.LINE_PX;
        add("<text x='%d' y='%d' font-size='12'>%s</text>", Note.PADDING_PX, y, line);
      }
      y += Note.GAP_PX;
    }
  }

  /** Draws a node, with its icon if it is ours: KNIME's icons are not ours to pass on. */
  void node(Node node) throws IOException {
    NativeNodeContainer container = node.container();
    int[] at = container.getUIInformation().getBounds();
    box(at, container.getName(), container.getNodeAnnotation().getText(), container.getType());
    if (node.factoryId().startsWith("org.planetesimal")) {
      try (InputStream icon = container.getIcon().openStream()) {
        add(
            "<image x='%d' y='%d' width='16' height='16' href='data:image/png;base64,%s'/>",
            at[0] + 8, at[1] + 8, Base64.getEncoder().encodeToString(icon.readAllBytes()));
      }
    }
  }

  void box(int[] at, String name, String label, NodeType type) {
    String colour =
        switch (type) {
          case Source -> "#ff9632";
          case Visualizer -> "#2b94b1";
          case LoopStart, LoopEnd -> "#77d1e2";
          default -> "#ffd800";
        };
    int middle = at[0] + NODE_PX / 2;
    add("<rect x='%d' y='%d' width='32' height='32' rx='3' fill='%s'/>", at[0], at[1], colour);
    add(
        "<text x='%d' y='%d' text-anchor='middle' font-weight='bold'>%s</text>",
        middle, at[1] - 10, name);
    int y = at[1] + NODE_PX + 6;
    for (String line : label.lines().toList()) {
      y += 14;
      add("<text x='%d' y='%d' text-anchor='middle'>%s</text>", middle, y, line);
    }
    heightPx = Math.max(heightPx, at[1] + LABEL_PX);
  }

  void connection(int[] from, int[] to) {
    int start = from[0] + NODE_PX;
    int middle = (start + to[0]) / 2;
    add(
        "<path d='M%1$d %2$d C%3$d %2$d %3$d %5$d %4$d %5$d' fill='none' stroke='#7b7b7b'/>",
        start, from[1] + NODE_PX / 2, middle, to[0], to[1] + NODE_PX / 2);
  }

  String svg() {
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='%3$d %3$d %1$d %2$d'
             font-family='Roboto Condensed, Roboto, Arial, sans-serif' font-size='12' fill='#3e3a39'>
        <rect x='%3$d' y='%3$d' width='%1$d' height='%2$d' fill='white'/>
        %4$s</svg>
        """,
        widthPx + 2 * MARGIN_PX,
        heightPx + MARGIN_PX,
        -MARGIN_PX,
        shapes);
  }

  private void add(String element, Object... values) {
    shapes.append(String.format(Locale.ROOT, element, values)).append('\n');
  }
}
