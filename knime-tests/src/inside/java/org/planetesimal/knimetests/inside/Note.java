package org.planetesimal.knimetests.inside;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.shared.workflow.def.AnnotationDataDef.ContentTypeEnum;

/** The annotation at the top of an example. Its texts are plain. */
record Note(String heading, List<String> paragraphs, int widthPx) {
  static final int BORDER_RGB = 0xFFD800;
  static final int PADDING_PX = 12;
  static final int HEADING_PX = 40;
  static final int LINE_PX = 19;
  static final int GAP_PX = 6;

  /** A little over the mean of the editor's font, so that the text never overflows. */
  private static final double LETTER_PX = 5.5;

  /** A paragraph, broken about where the editor breaks it. */
  List<String> lines(String paragraph) {
    int letters = (int) ((widthPx - 2 * PADDING_PX) / LETTER_PX);
    return Pattern.compile("\\S.{0," + letters + "}(?= |$)")
        .matcher(paragraph)
        .results()
        .map(MatchResult::group)
        .toList();
  }

  int heightPx() {
    return HEADING_PX
        + PADDING_PX
        + paragraphs.stream().mapToInt(text -> lines(text).size() * LINE_PX + GAP_PX).sum();
  }

  AnnotationData annotation() {
    AnnotationData note = new AnnotationData();
    note.setContentType(ContentTypeEnum.HTML);
    note.setText("<h4>" + heading + "</h4><p>" + String.join("</p><p>", paragraphs) + "</p>");
    note.setDimension(0, 0, widthPx, heightPx());
    note.setBgColor(0xFFFFFF);
    note.setBorderColor(BORDER_RGB);
    note.setBorderSize(2);
    return note;
  }
}
