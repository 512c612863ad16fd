package org.planetesimal.internal.charts.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.text.TextUtils;
import org.planetesimal.InvalidInputException;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Series;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * Draws a chart without a browser. The layout is the same at any size, and is scaled to fill it.
 *
 * @param title may be empty
 * @param notes lines of small print under the legend
 */
public record FigureImage(
    Chart chart, String title, List<String> notes, AxisChoices axes, int widthPx, int heightPx) {
  /** The least size of the layout. Printed 89 mm wide, its lettering is 7 points high. */
  private static final double LAYOUT_WIDTH = 432;

  private static final double LAYOUT_HEIGHT = 288;
  private static final int FONT_SIZE = 12;

  public byte[] png() {
    Font font = fontWithAllLetters();
    BufferedImage image = new BufferedImage(widthPx, heightPx, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(scale(), scale());
    draw(graphics, font);
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // ImageIO's own stream would need a temporary file.
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  public byte[] svg() {
    Font font = font();
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document());
    context.setComment(null);
    context.setPrecision(2);
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    graphics.setSVGCanvasSize(new Dimension(widthPx, heightPx));
    draw(graphics, font);
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + widthPx / scale() + " " + heightPx / scale());
    StringWriter text = new StringWriter();
    try {
      graphics.stream(root, text, false, true);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    // Some readers would fetch the document type over the network.
    return text.toString().replaceFirst("<!DOCTYPE[^>]*>\\s*", "").getBytes(UTF_8);
  }

  public byte[] pdf() {
    Font font = fontWithAllLetters();
    return PdfPage.of(
        widthPx,
        heightPx,
        graphics -> {
          graphics.scale(scale(), scale());
          draw(graphics, font);
        });
  }

  private Font fontWithAllLetters() {
    Font font = font();
    Stream.of(
            List.of(title, axes.xLabel(), axes.yLabel()),
            notes,
            chart.series().stream().map(Series::name).toList())
        .flatMap(List::stream)
        .forEach(text -> checkLetters(font, text));
    return font;
  }

  private void draw(Graphics2D graphics, Font font) {
    // Else JFreeChart draws rotated text as outlines, for the sake of very old Java versions.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    new PlotLayout(chart, axes, font, graphics)
        .figure(title, notes, widthPx / scale())
        .draw(graphics, new Rectangle2D.Double(0, 0, widthPx / scale(), heightPx / scale()));
  }

  private double scale() {
    return Math.min(widthPx / LAYOUT_WIDTH, heightPx / LAYOUT_HEIGHT);
  }

  /** Java fails in one of three ways where its fonts or their libraries are missing. */
  private static Font font() {
    try {
      Font font = new Font(Font.SANS_SERIF, Font.PLAIN, FONT_SIZE);
      font.getLineMetrics("0", new FontRenderContext(null, true, true)).getHeight();
      return font;
    } catch (RuntimeException | LinkageError | InternalError noFonts) {
      throw new InvalidInputException(
          "A figure needs a font, and Java finds none on this machine. Install fontconfig and one"
              + " font, as with: apt-get install fontconfig fonts-dejavu-core. The charts in the"
              + " views and in report.html need none, and can be saved from there.",
          noFonts);
    }
  }

  private static void checkLetters(Font font, String text) {
    int missing = font.canDisplayUpTo(text);
    if (missing >= 0) {
      throw new InvalidInputException(
          ("No font on this machine has the '" + Character.toString(text.codePointAt(missing)))
              + ("' of '" + text + "'. Install one that has it, or choose SVG."));
    }
  }

  private static Document document() {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
