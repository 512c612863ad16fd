package org.planetesimal.knimetests.inside;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.GROWTH_FIGURE;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Ensemble;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.charts.Figure;

/** Growth Figure, and its image in KNIME's own nodes. */
class FigureTest extends WithFlow {
  private static String svg(Node figure) throws Exception {
    return new String(figure.image(), StandardCharsets.UTF_8);
  }

  @Test
  void aPngOfEachChartIsTheEnginesFigureInTheChosenSize() throws Exception {
    Settings settings =
        Settings.defaults()
            .with(Setting.PRESET, "outer_disc")
            .with(Setting.ANNULI, 3)
            .with(Setting.RADIUS_KM, 8)
            .with(Setting.MASS_RATIO, 2)
            .with(Setting.ECCENTRICITY, 0.1)
            .with(Setting.CONSTANT_VELOCITY, true)
            .with(Setting.FRAGMENTATION, true)
            .with(Setting.MIN_RADIUS_KM, 1)
            .with(Setting.UNTIL_TIME_YR, 1e5);
    Ensemble disc = Ensemble.start(settings).evolve(settings);
    Node node =
        dustyDisc()
            .then(GROWTH_FIGURE)
            .set("format", "png")
            .set("width_px", 640)
            .set("height_px", 400);

    for (Figure.Kind kind : Figure.Kind.values()) {
      assertThat(node.set("chart", kind.name()).image())
          .as("%s", kind)
          .isEqualTo(Figure.of(kind, "", disc).withSize(640, 400).draw(Figure.Format.PNG));
    }
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(node.image()));
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(640, 400);
  }

  @Test
  void mapsAndDustAreOfferedOnlyWhereTheyCanBeDrawn() throws Exception {
    Node ring = runnable(GROWTH_FIGURE);

    assertThat(Dialog.open(dustyDisc().then(GROWTH_FIGURE)).choices("chart"))
        .hasSize(Figure.Kind.values().length);
    assertThat(Dialog.open(ring).choices("chart"))
        .contains("growth")
        .doesNotContain("radius_map", "dust_brightness");
    assertThat(ring.set("chart", "radius_map").state().isIdle()).isTrue();
    assertThat(ring.message()).contains("annul");
  }

  @Test
  void anAnnulusIsAskedForOnlyOfADiscAndMustBeOneOfIt() throws Exception {
    Node figure = dustyDisc().then(GROWTH_FIGURE);

    assertThat(Dialog.open(runnable(GROWTH_FIGURE)).shows("annulus")).isFalse();
    assertThat(Dialog.open(figure).shows("annulus")).isTrue();
    assertThat(Dialog.open(figure).type("chart", "density_map").shows("annulus")).isFalse();
    assertThat(figure.set("annulus", 3).state().isIdle()).isTrue();
    assertThat(figure.message()).contains("3", "0 to 2");
  }

  @Test
  void furtherEnsemblesAreNamedByWhatDiffersOrAsTyped() throws Exception {
    Node heavier = largeBodies().set("mass_mearth", 20).then(COAGULATE).set("until_time_yr", "1e5");
    Node figure = runnable(GROWTH_FIGURE).alsoFrom(heavier);

    assertThat(svg(figure)).contains("mass_mearth = 10", "mass_mearth = 20");
    assertThat(svg(figure.set("labels", "light, <b>; heavy")))
        .contains("light, &lt;b&gt;", "heavy");
    assertThat(svg(figure.set("labels", "").alsoFrom(heavier))).contains("Ensemble 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"svg", "png"})
  void theImageReopensAndGoesThroughImageWriter(String format) throws Exception {
    Node figure =
        runnable(GROWTH_FIGURE)
            .alsoFrom(runnable(COAGULATE))
            .set("format", format)
            .set("labels", "Ensemble 1; Ensemble 2");
    byte[] drawn = figure.image();
    reopenAfter(figure, unchanged -> {});
    figure = flow.only(GROWTH_FIGURE);
    assertThat(figure.state().isExecuted()).isTrue();

    Path file = folder.resolve("figure." + format);
    StockNodes.withFile(figure.then(Kind.IMAGE_WRITER), file).execute();

    if (format.equals("png")) {
      assertThat(file).hasBinaryContent(drawn);
    } else {
      // KNIME writes an SVG's attributes in an order of its own.
      assertThat(file).content().contains("<svg", "</svg>", "Ensemble 2");
    }
    assertThat(figure.then(Kind.IMAGE_TO_TABLE).table(1).cells()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "chart, pie, Chart",
    "annulus, first, Annulus",
    "time_yr, late, At time (yr)",
    "time_yr, 1 Myr, At time (yr)",
    "format, gif, Format",
    "format, pdf, Also save as PDF",
    "pdf_file, here.pdf, Also save as PDF",
    "x_min, 3 km, x from",
    "y_max, -1, y to",
    "width_px, 0, Width (pixels)",
    "height_px, 1000000, Height (pixels)",
    "labels, one; two, Names in the legend"
  })
  void aBadValueIsRefusedBeforeExecutionByItsLabel(String key, String value, String label)
      throws Exception {
    Node figure = runnable(GROWTH_FIGURE).set(key, value);

    assertThat(figure.state().isIdle()).isTrue();
    assertThat(figure.message()).contains(label, value);
    assertThat(Dialog.open(figure).messages()).contains(label, value);
  }

  @Test
  void whatAChartCannotShowIsSaid() throws Exception {
    Node figure = runnable(GROWTH_FIGURE).alsoFrom(largeBodies());

    assertThat(figure.execute().message()).contains("input 2", "not run");
    assertThat(figure.set("chart", "sizes").execute().message()).contains("ends, which differ");
    assertThat(figure.set("time_yr", 0).execute().message()).isEmpty();
    assertThat(figure.set("linear_time", true).set("albedo", 0.1).execute().message())
        .contains("Linear time axis", "Albedo", "no effect");
  }

  @Test
  void aLegendNamesNoSettingOfAProcessThatDidNotRun() throws Exception {
    Node merging = runnable(COAGULATE);
    Node figure =
        merging
            .then(GROWTH_FIGURE)
            .alsoFrom(merging.then(Kind.VELOCITY_EVOLVE).set("gas_drag", false));
    assertThat(svg(figure))
        .contains("Coagulate + Velocities, gas_drag = false")
        .doesNotContain("gas_drag = true");
  }

  @Test
  void theSchemeThatFragmentSwitchesToIsInTheLegendAndTheWarning() throws Exception {
    Node merging = runnable(COAGULATE);
    Node breaking = merging.then(Kind.FRAGMENT).set("min_radius_km", 2);
    Node figure = merging.then(GROWTH_FIGURE).alsoFrom(breaking);

    assertThat(svg(figure))
        .contains(
            "Coagulate (moving scheme)", "Coagulate + Fragment, min_radius_km = 2 (smooth scheme)");
    assertThat(svg(figure.set("labels", "whole; broken"))).contains("broken (smooth scheme)");
    assertThat(figure.message())
        .contains("auto", "set “Mass scheme” (mass_scheme) to “Smooth”", "usually Coagulate");
  }

  @Test
  void aPdfIsSavedAndReplacedOnlyIfAllowed() throws Exception {
    Path file = folder.resolve("figure.pdf");
    Node figure = runnable(GROWTH_FIGURE).set("pdf_file", file.toString()).execute();
    assertThat(file).content(ISO_8859_1).startsWith("%PDF-1.4").contains("LiberationSans");
    byte[] first = Files.readAllBytes(file);

    assertThat(figure.set("title", "Another").attempt().message())
        .contains("exists", "Replace that file");
    assertThat(file).hasBinaryContent(first);
    figure.set("overwrite_pdf", true).execute();
    assertThat(Files.readAllBytes(file)).isNotEqualTo(first);
  }

  @Test
  void aComparisonTakesTheBuiltInBeltOrASurveyBesideSeveralEnsembles() throws Exception {
    Node figure = taperedStart().then(GROWTH_FIGURE);
    assertThat(Dialog.open(figure).shows("albedo")).isFalse();
    assertThat(Dialog.open(figure).type("chart", "comparison").shows("albedo")).isTrue();
    assertThat(svg(figure.set("chart", "comparison"))).contains("OSSOS: cold");

    Node survey = StockNodes.table(flow, "H_r:double,bias:double", "5.5,0.01", "7.2,0.001");
    figure = figure.withPort("Survey").from(survey, 1, 2).alsoFrom(taperedStart());
    assertThat(svg(figure.set("labels", "one; two"))).contains("Your survey", "one (", "two (");
  }
}
