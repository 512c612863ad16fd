package org.planetesimal.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.planetesimal.Runs.run;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.planetesimal.Ensemble;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Settings;
import org.planetesimal.charts.Figure.Format;
import org.planetesimal.charts.Figure.Kind;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class FigureTest {
  static final Ensemble SMALL = run("until_time_yr=4e7 snapshot_times_yr=5e6,2e7");
  static final Ensemble LARGE = run("radius_km=8 until_time_yr=6e7");
  private static final String MARKUP = "</text><script>\"&amp; é";

  static List<String> texts(Figure figure) throws Exception {
    Document svg =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(figure.draw(Format.SVG)));
    assertThat(svg.getDoctype()).isNull();
    NodeList texts = svg.getElementsByTagNameNS("http://www.w3.org/2000/svg", "text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(index -> texts.item(index).getTextContent())
        .toList();
  }

  @Test
  void oneRunShowsItsChosenTimesAndItsEnd() throws Exception {
    assertThat(texts(Figure.of(Kind.SIZES, "its label", SMALL)))
        .contains("5 Myr", "20 Myr", "40 Myr", "Radius (km)", "Cumulative number", "10", "10¹²")
        .contains("its label");
  }

  @Test
  void anOverlayNamesEachRunAndEachStyleOfLine() throws Exception {
    assertThat(texts(Figure.of(Kind.VELOCITIES, "a", SMALL).and("b", LARGE)))
        .contains("a (ends at 40 Myr)", "b (ends at 60 Myr)", "horizontal", "vertical");
  }

  @Test
  void labelsAndTitleStayText() throws Exception {
    Figure figure = Figure.of(Kind.GROWTH, MARKUP, SMALL).and("b", LARGE).withTitle(MARKUP);
    assertThat(texts(figure)).filteredOn(MARKUP::equals).hasSize(2);
  }

  @Test
  void timeIsInAUnitThatSuitsOnEitherScale() throws Exception {
    Figure figure = Figure.of(Kind.GROWTH, "", LARGE);
    assertThat(texts(figure.withLogTime(true))).contains("Time (Myr)", "1").doesNotContain("0");
    assertThat(texts(figure.withLinearTime(true))).contains("Time (Myr)", "0", "20", "40");
  }

  @ParameterizedTest
  @EnumSource(to = "RUNAWAY")
  void pngHasItsSizeAndACurveOfEachRun(Kind kind) throws IOException {
    byte[] png = Figure.of(kind, "a", SMALL).and("b", LARGE).withSize(700, 500).draw(Format.PNG);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(700, 500);
    int[] aboveLegend = image.getRGB(0, 0, 700, 380, null, 0, 700);
    for (int colour : new int[] {0xff0072b2, 0xffd55e00}) {
      assertThat(Arrays.stream(aboveLegend).filter(rgb -> rgb == colour).count())
          .isGreaterThan(200);
    }
  }

  @Test
  void anEnsembleThatHasNotRunHasOnePointOrSaysSo() throws Exception {
    Ensemble start = Ensemble.start(Settings.defaults());
    assertThat(texts(Figure.of(Kind.SIZES, "", start))).contains("0 yr", "1");
    assertThat(texts(Figure.of(Kind.GROWTH, "", start).withLogTime(true)))
        .contains("Nothing to show");
    assertThat(texts(Figure.of(Kind.GROWTH, "a", SMALL).and("b", start).withLogTime(true)))
        .contains("a", "b: nothing to show");
  }

  @Test
  void refusesWhatCouldNotBeRead() {
    Figure figure = Figure.of(Kind.SIZES, "a", SMALL);
    assertThatThrownBy(() -> figure.and("a", LARGE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("label 'a'");
    assertThatThrownBy(() -> figure.and("b\0", LARGE)).hasMessageContaining("one line");
    assertThatThrownBy(() -> figure.withSize(800, 6001)).hasMessageContaining("height is 6001");
    assertThatThrownBy(() -> figure.withTitle(Character.toString(0x10FFFD)).draw(Format.PNG))
        .hasMessageContaining("choose SVG");
  }
}
