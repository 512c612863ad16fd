package org.planetesimal.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.planetesimal.Runs.run;
import static org.planetesimal.Runs.settings;
import static org.planetesimal.charts.FigureTest.texts;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.planetesimal.Ensemble;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Plan;
import org.planetesimal.Settings;
import org.planetesimal.charts.Figure.Format;
import org.planetesimal.charts.Figure.Kind;

/** The figures of discs and of dust. */
class DiscFigureTest {
  private static final Ensemble DISC = DiscRun.ENSEMBLE;

  private static int green(BufferedImage image, int x, int y) {
    return new Color(image.getRGB(x, y)).getGreen();
  }

  /** Green rises all along the scale of colours. */
  @Test
  void growthBeginsInsideAndMovesOutward() throws IOException {
    byte[] png = Figure.of(Kind.RADIUS_MAP, "", DISC).withSize(432, 288).draw(Format.PNG);
    BufferedImage map = ImageIO.read(new ByteArrayInputStream(png));
    int innerLate = green(map, 319, 220);
    int outerLate = green(map, 319, 20);

    assertThat(innerLate).isGreaterThan(200);
    assertThat(outerLate).isLessThan(innerLate - 50).isGreaterThanOrEqualTo(green(map, 70, 20));
    assertThat(green(map, 70, 220)).as("inner and early").isLessThan(50);
  }

  @Test
  void mapsNameTheirAxesScaleAndDoubts() throws Exception {
    assertThat(texts(Figure.of(Kind.DENSITY_MAP, "", DISC)))
        .contains(
            "Not shown: before 100 kyr.",
            "Time (Myr)",
            "Distance (AU)",
            "Surface density (g/cm²)",
            "40")
        .noneMatch(text -> text.contains("Hatched"));
    assertThat(texts(Figure.of(Kind.BRIGHTNESS_MAP, "", DISC).withLinearTime(true)))
        .contains("0", "Hatched: the estimate is doubtful");
    assertThat(texts(Figure.of(Kind.RADIUS_MAP, "", Ensemble.start(settings("annuli=4")))))
        .contains("Nothing to show");
  }

  @Test
  void theBarOfColoursEndsWithinTheImage() throws IOException {
    for (Kind kind : List.of(Kind.DENSITY_MAP, Kind.BRIGHTNESS_MAP)) {
      Figure low = Figure.of(kind, "", DISC).withTitle("Two lines of title ".repeat(5));
      BufferedImage map =
          ImageIO.read(new ByteArrayInputStream(low.withSize(432, 288).draw(Format.PNG)));
      assertThat(map.getRGB(430, 0, 2, 288, null, 0, 2)).containsOnly(Color.WHITE.getRGB());
      assertThat(map.getRGB(405, 0, 25, 288, null, 0, 25)).contains(Color.BLACK.getRGB());
    }
  }

  @Test
  void anAnnulusAndATimeCanBeChosen() throws Exception {
    Figure growth = Figure.of(Kind.GROWTH, "", DISC);
    Figure large = growth.withLimits("", "", "100 km", "");
    assertThat(texts(large)).contains("Largest body");
    assertThatThrownBy(() -> texts(large.withAnnulus(3))).hasMessageContaining("Nothing");
    assertThat(texts(Figure.of(Kind.EROSION, "", DISC)))
        .contains("Grows at 100 Myr", "fastest of the three");
    assertThat(texts(Figure.of(Kind.SIZES, "", DISC).withTime(2.001e7)))
        .filteredOn(text -> text.endsWith("yr"))
        .containsExactly("20.00 Myr");
  }

  @Test
  void aRunWithoutDustIsNamedInAnOverlay() throws Exception {
    assertThat(texts(Figure.of(Kind.MASS_BUDGET, "a", DISC).and("b", run("until_time_yr=1e3"))))
        .contains("a", "Dust", "Bodies under 100 km", "b: nothing to show");
  }

  @Test
  void whatCannotBeDrawnIsRefusedBeforeTheRun() {
    Plan single = Plan.start(Settings.defaults());
    assertThatThrownBy(() -> Figure.check(Kind.RADIUS_MAP, List.of(single)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("radius_map needs a disc");
    assertThatThrownBy(() -> Figure.check(Kind.EROSION, List.of(single)))
        .hasMessageContaining("needs a run with fragmentation");
    Figure map = Figure.of(Kind.RADIUS_MAP, "a", DISC);
    assertThatThrownBy(() -> map.and("b", DISC).draw(Format.SVG)).hasMessageContaining("one disc");
    assertThatThrownBy(() -> map.withAnnulus(0)).hasMessageContaining("shows all annuli");
    assertThatThrownBy(() -> map.withTime(1)).hasMessageContaining("shows all times");
    assertThatThrownBy(() -> Figure.of(Kind.SIZES, "", DISC).withAnnulus(4))
        .hasMessageContaining("from 0 to 3");
    assertThatThrownBy(() -> Figure.of(Kind.SIZES, "", DISC).withTime(-1))
        .hasMessageContaining("from 0 up");
  }
}
