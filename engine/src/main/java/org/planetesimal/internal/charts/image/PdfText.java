package org.planetesimal.internal.charts.image;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/**
 * Sets a PDF's text in Liberation Sans, which comes with PDFBox and is embedded. A line that it
 * cannot set right, such as Chinese or Hebrew, is left to be drawn as outlines of Java's font.
 */
final class PdfText implements IPdfBoxGraphics2DFontTextDrawer {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** The font lacks some superscripts, so all are set as small, raised letters. */
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";

  private static final String LEVEL = "0123456789−+";
  private static final Pattern PART = Pattern.compile("[" + RAISED + "]+|[^" + RAISED + "]+");
  private static final float RAISED_SIZE = 0.7f;
  private static final float RISE = 0.38f;

  private final PDFont font;

  private record Part(String text, boolean raised) {
    float size(Font whole) {
      return whole.getSize2D() * (raised ? RAISED_SIZE : 1);
    }
  }

  PdfText(PDDocument document) throws IOException {
    try (InputStream file = Objects.requireNonNull(PDFont.class.getResourceAsStream(FILE), FILE)) {
      font = PDType0Font.load(document, file);
    }
  }

  @Override
  public boolean canDrawText(AttributedCharacterIterator line, IFontTextDrawerEnv page) {
    return canSet(text(line));
  }

  @Override
  public void drawText(AttributedCharacterIterator line, IFontTextDrawerEnv page)
      throws IOException {
    PDPageContentStream content = page.getContentStream();
    page.applyPaint(page.getPaint(), null);
    content.beginText();
    content.setTextMatrix(Matrix.getScaleInstance(1, -1));
    for (Part part : parts(text(line))) {
      content.setFont(font, part.size(page.getFont()));
      content.setTextRise(part.raised ? RISE * page.getFont().getSize2D() : 0);
      content.showText(part.text);
    }
    content.endText();
  }

  @Override
  public FontMetrics getFontMetrics(Font asked, IFontTextDrawerEnv page) {
    return new Metrics(page.getCalculationGraphics().getFontMetrics(asked));
  }

  private boolean canSet(String text) {
    if (Font.textRequiresLayout(text.toCharArray(), 0, text.length())) {
      return false;
    }
    try {
      for (Part part : parts(text)) {
        font.encode(part.text);
      }
      return true;
    } catch (IllegalArgumentException | IOException noSuchLetter) {
      return false;
    }
  }

  private static List<Part> parts(String text) {
    List<Part> parts = new ArrayList<>();
    PART.matcher(text)
        .results()
        .forEach(
            found -> {
              String letters = found.group();
              boolean raised = RAISED.indexOf(letters.charAt(0)) >= 0;
              for (int sign = 0; raised && sign < RAISED.length(); sign++) {
                letters = letters.replace(RAISED.charAt(sign), LEVEL.charAt(sign));
              }
              parts.add(new Part(letters, raised));
            });
    return parts;
  }

  private static String text(AttributedCharacterIterator line) {
    StringBuilder text = new StringBuilder();
    for (int index = line.getBeginIndex(); index < line.getEndIndex(); index++) {
      text.append(line.setIndex(index));
    }
    line.first();
    return text.toString();
  }

  /** The heights of Java's font, and the widths of the font that a line will be drawn in. */
  @SuppressWarnings("serial") // no figure is serialised
  private final class Metrics extends FontMetrics {
    private final FontMetrics java;

    Metrics(FontMetrics java) {
      super(java.getFont());
      this.java = java;
    }

    @Override
    public int getAscent() {
      return java.getAscent();
    }

    @Override
    public int getDescent() {
      return java.getDescent();
    }

    @Override
    public int charsWidth(char[] letters, int from, int count) {
      return stringWidth(new String(letters, from, count));
    }

    @Override
    public int stringWidth(String text) {
      if (!canSet(text)) {
        return java.stringWidth(text);
      }
      try {
        float width = 0;
        for (Part part : parts(text)) {
          width += PdfText.this.font.getStringWidth(part.text) / 1000 * part.size(getFont());
        }
        return Math.round(width);
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
    }

    @Override
    public Rectangle2D getStringBounds(String text, Graphics context) {
      return new Rectangle2D.Double(0, -getAscent(), stringWidth(text), getHeight());
    }
  }
}
