package org.planetesimal.charts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.planetesimal.Runs.settings;
import static org.planetesimal.charts.FigureTest.LARGE;
import static org.planetesimal.charts.FigureTest.SMALL;
import static org.planetesimal.charts.FigureTest.texts;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Comparison;
import org.planetesimal.Ensemble;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Observations;
import org.planetesimal.Settings;
import org.planetesimal.charts.Figure.Format;
import org.planetesimal.charts.Figure.Kind;

/** What a paper needs of a figure: limits, labels, PDF and the observations. */
class PaperFigureTest {
  private static final Figure GROWTH = Figure.of(Kind.GROWTH, "", LARGE);
  private static final Ensemble BELT =
      Ensemble.start(settings("size_distribution=tapered radius_km=8 mass_mearth=0.1"));

  @Test
  void limitsTakeUnitsAndEndTheAxes() throws Exception {
    Figure figure = GROWTH.withLinearTime(true).withLimits("100 kyr", "0.5Myr", "1000m", "1e4");
    assertThat(texts(figure))
        .containsSubsequence("100", "200", "300", "400", "500", "Time (kyr)")
        .containsSubsequence("1", "10", "100", "1000", "10000", "Radius (km)");
  }

  @Test
  void theOtherAxisFitsWhatIsLeftAndTheLegendNamesWhatIsNot() throws Exception {
    Figure both = Figure.of(Kind.GROWTH, "a", SMALL).and("b", LARGE);
    assertThat(texts(both)).contains("1");
    assertThat(texts(both.withLimits("45 Myr", "", "", "")))
        .contains("a: outside the limits")
        .doesNotContain("1");
  }

  @ParameterizedTest
  @CsvSource({
    "1Gyr, '', '', '', 'within x_min = 1 Gyr. Its curves run from 0 yr to 60 Myr along x'",
    "'', '', '', 2m, Nothing of the chart lies within y_max = 0.002 km",
    "3km, '', '', '', 'in one of yr, kyr, Myr, Gyr'",
    "2Myr, 1Myr, '', '', it must be above x_min = 2Myr",
    "1e6, 1000000.1, '', '', by over a millionth",
    "'', '', 0, '', 'on the axis Radius (km) it must be a number above 0'",
    "'', 1e999, '', '', x_max is '1e999'"
  })
  void badLimitsAreRefused(String minX, String maxX, String minY, String maxY, String reason) {
    assertThatThrownBy(() -> GROWTH.withLimits(minX, maxX, minY, maxY).draw(Format.SVG))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aLogarithmicTimeAxisSaysWhatItLeavesOutUntilItIsGivenAStart() throws Exception {
    Figure log = GROWTH.withLogTime(true);
    assertThat(texts(log)).contains("Not shown: before 1 Myr.");
    assertThat(texts(log.withLimits("1Myr", "", "", ""))).noneMatch(t -> t.contains("Not shown"));
    assertThatThrownBy(() -> log.withLimits("0", "", "", "").draw(Format.SVG))
        .hasMessageContaining("x_min is 0");
    assertThatThrownBy(() -> log.withLinearTime(true)).hasMessageContaining("both on");
  }

  @Test
  void aMapIsBlankBeyondItsRun() throws IOException {
    Figure map = Figure.of(Kind.RADIUS_MAP, "", DiscRun.ENSEMBLE).withSize(432, 288);
    byte[] png = map.withLimits("0", "200Myr", "", "200").draw(Format.PNG);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));

    assertThat(new Color(image.getRGB(120, 200))).isNotEqualTo(Color.WHITE);
    assertThat(new Color(image.getRGB(280, 200))).as("later").isEqualTo(Color.WHITE);
    assertThat(new Color(image.getRGB(120, 60))).as("farther out").isEqualTo(Color.WHITE);
    assertThatThrownBy(() -> map.withLimits("", "", "100", "").draw(Format.SVG))
        .hasMessageContaining("It runs from 25 AU to 100 AU");
  }

  @Test
  void ownAxisLabelsKeepTheirUnit() throws Exception {
    assertThat(texts(GROWTH.withAxisLabels("Age", "R (km)"))).contains("Age (Myr)", "R (km)");
  }

  @Test
  void longLabelsShrinkToFitTheImage() throws IOException {
    String widest = "W".repeat(48);
    Figure figure = Figure.of(Kind.GROWTH, widest, SMALL).and("b", LARGE).withSize(432, 288);
    byte[] png = figure.withAxisLabels("", widest).draw(Format.PNG);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));

    assertThat(image.getRGB(430, 0, 2, 288, null, 0, 2)).containsOnly(Color.WHITE.getRGB());
    assertThat(image.getRGB(0, 0, 30, 1, null, 0, 30)).containsOnly(Color.WHITE.getRGB());
  }

  @Test
  void aPdfHasEmbeddedTextAndTheWholeDrawing() throws IOException {
    Figure map = Figure.of(Kind.BRIGHTNESS_MAP, "", DiscRun.ENSEMBLE).withSize(576, 384);
    byte[] pdf = map.withTitle("(α) \\ é").draw(Format.PDF);
    assertThat(map.withTitle("(α) \\ é").draw(Format.PDF)).isEqualTo(pdf);

    try (PDDocument document = Loader.loadPDF(pdf)) {
      assertThat(new PDFTextStripper().getText(document)).contains("(α) \\ é", "Time (Myr)", "−");
      BufferedImage page = new PDFRenderer(document).renderImage(0);
      assertThat(page.getWidth()).isEqualTo(432);
      long reddish =
          Arrays.stream(page.getRGB(345, 80, 30, 1, null, 0, 30))
              .mapToObj(Color::new)
              .filter(colour -> colour.getRed() > colour.getBlue() + 60)
              .count();
      assertThat(reddish).as("pixels across the bar of colours").isBetween(5L, 15L);
    }
    assertThat(new String(pdf, ISO_8859_1))
        .contains("/FontFile2")
        .doesNotContain("/Subtype /Image");
  }

  /** PDFBox places no accents, and would set Hebrew from left to right. */
  @Test
  void aPdfsLabelIsDrawnAsOutlinesOrRefusedWhereItsFontFails() throws IOException {
    try (PDDocument document = Loader.loadPDF(GROWTH.withTitle("e\u0301 x").draw(Format.PDF))) {
      assertThat(new PDFTextStripper().getText(document)).contains("Largest").doesNotContain("x");
    }
    assertThatThrownBy(() -> GROWTH.withAxisLabels("\uDBFF\uDFFD", "").draw(Format.PDF))
        .hasMessageContaining("No font");
  }

  @Test
  void aComparisonNamesItsObservationsTimeAndFit() throws Exception {
    Settings hot = settings("population=hot albedo=0.1");
    double chiSquare =
        Comparison.of(BELT, Observations.builtIn(), hot).fit().number(0, "chi_square");
    Figure figure =
        Figure.of(Kind.COMPARISON, "", BELT).withObservations(Observations.builtIn(), hot);

    assertThat(texts(figure))
        .contains("Observed ± 1σ", "Model at 0 yr", "OSSOS: hot; albedo 0.1", "Bodies larger")
        .anyMatch(text -> text.endsWith(String.format(Locale.ROOT, "χ² = %.1f", chiSquare)));
    assertThat(texts(Figure.of(Kind.COMPARISON_BINS, "a", BELT).and("b", LARGE).withTime(0)))
        .contains("OSSOS: cold; albedo 0.15")
        .anyMatch(text -> text.startsWith("a (0 yr, × "))
        .anyMatch(text -> text.startsWith("b (0 yr, not scaled)"));
  }

  @Test
  void aComparisonPassesOnItsWarningsAndRefusals() {
    Figure figure = Figure.of(Kind.COMPARISON_MAGNITUDE, "", SMALL);
    assertThat(figure.warnings())
        .isNotEmpty()
        .isEqualTo(Comparison.of(SMALL, Observations.builtIn(), Settings.defaults()).warnings());
    Figure late = figure.withObservations(Observations.builtIn(), settings("compare_time_yr=1e9"));
    assertThatThrownBy(late::warnings).hasMessageContaining("lasts from");
    assertThatThrownBy(() -> figure.withAnnulus(0)).hasMessageContaining("compare_from_au");
    assertThatThrownBy(() -> GROWTH.withObservations(Observations.builtIn(), Settings.defaults()))
        .hasMessageContaining("shows no observations");
  }
}
