package org.planetesimal.internal.charts.image;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Turns a drawing into a PDF of one page, with lines and text and no pixels. */
final class PdfPage {
  /** A pixel is a 96th of an inch, as in an SVG. */
  private static final float POINTS_PER_PX = 0.75f;

  private PdfPage() {}

  static byte[] of(int widthPx, int heightPx, Consumer<Graphics2D> drawing) {
    PDRectangle size = new PDRectangle(widthPx * POINTS_PER_PX, heightPx * POINTS_PER_PX);
    try (PDDocument document = new PDDocument()) {
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
      graphics.setFontTextDrawer(new PdfText(document));
      graphics.scale(POINTS_PER_PX, POINTS_PER_PX);
      drawing.accept(graphics);
      graphics.dispose();
      PDPage page = new PDPage(size);
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      // Else the clock would go into the file.
      document.setDocumentId(0L);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      // Without object streams it is PDF 1.4, which every LaTeX takes.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
