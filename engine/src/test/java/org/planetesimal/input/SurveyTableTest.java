package org.planetesimal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.planetesimal.Detection;
import org.planetesimal.Detection.Measure;
import org.planetesimal.InvalidInputException;

class SurveyTableTest {
  private final List<String> notes = new ArrayList<>();

  @Test
  void coldGoesByTheFreeOrbitAndHotByItsLabel() {
    String header = "Omega|omega|bias|Hsur|Filt|comp|i|ifree|a|Hx";
    assertThat(read(header, 1, 2, "0.5", "9", "g", "cold", "5", "4", "42.4", "7"))
        .containsExactly(new Detection(Measure.H_R, 7, 0.5, true, false));
    assertThat(read(header, 1, 2, ".25", "9", "g", "cold", "1", "4.1", "44", "7"))
        .containsExactly(new Detection(Measure.H_R, 7, 0.25, false, false));
    assertThat(read(header, 1, 2, 1.0, "9", "g", "HOT", "1", "9", "41", 7L))
        .containsExactly(new Detection(Measure.H_R, 7, 1.0, false, true));
  }

  @Test
  void bandsBecomeRByThePopulationsColours() {
    String header = "cl|p|Filt|Hsur|a|i";
    assertThat(read(header, "cla", "m", "g", "8", "44", "2", "cla", "m", "g", "8", "44", "12"))
        .containsExactly(
            new Detection(Measure.H_R, 8 - 0.9, null, true, false),
            new Detection(Measure.H_R, 8 - 0.6, null, false, true));
    assertThat(read(header, "cla", "m", "R", "8", "44", "2", "res", "N", "r", "8", "44", "2"))
        .containsExactly(
            new Detection(Measure.H_R, 8.1, null, true, false),
            new Detection(Measure.H_R, 8, null, false, false));
  }

  @Test
  void aBareHIsInVAndIsPreferredToADiameter() {
    String header = "diameter|H|a|I|i|n";
    assertThat(read(header, null, "7.3", "44", "21", ".5", 1, "328", "7", "39.7", "21", "5", 1))
        .containsExactly(
            new Detection(Measure.H_V, 7.3, null, true, false),
            new Detection(Measure.H_V, 7, null, false, false));
    assertThat(String.join(" ", notes)).contains("in V", "in place of the free inclination");
  }

  @Test
  void unitsAndDecimalCommasAreRead() {
    assertThat(
            read(
                "Diameter (m)|a [AU]|inclination_rad",
                "80000",
                "44,5",
                "0,06",
                "9e4",
                "44",
                "0,08"))
        .containsExactly(
            new Detection(Measure.RADIUS_KM, 40, null, true, false),
            new Detection(Measure.RADIUS_KM, 45, null, false, true));
    assertThat(read("H_r (mag)", "−1,25").get(0).value()).isEqualTo(-1.25);
  }

  @Test
  void aUnitMayBeRepeatedInBrackets() {
    assertThat(read("diameter_m (m)|a_au (AU)|i_deg (deg)", "80000", "44", "2"))
        .containsExactly(new Detection(Measure.RADIUS_KM, 40, null, true, false));
    assertThat(read("radius_km (km)", "40").get(0).value()).isEqualTo(40);
  }

  @Test
  void saysWhatItLeavesOutOrCannotTell() {
    assertThat(read("H_r|bias", "7", "0.1", "NaN", "0.1", null, null, "9", "0"))
        .containsExactly(new Detection(Measure.H_R, 7, 0.1, true, true));
    assertThat(String.join(" ", notes))
        .contains("'H_r' is empty: 2.", "no bias: 1.", "cannot be told apart");
    assertThat(read("H|bias", "7", "0.1", "10.4", null)).hasSize(1);
    refuses("is empty", "H|bias", "10.2", null);
  }

  @Test
  void refusesWithThePlaceAndTheValue() {
    refuses("Row 2: 'x7' in column 'H'", "H", "7", "x7");
    refuses("'99.99'; it must be a number from -10 to 40", "H", "99.99");
    refuses("Row 1: The bias, a chance of detection, is '40'", "H|bias", "7", "40");
    refuses("The bias, a chance of detection, is '0'", "H_r|bias", "7", "0");
    refuses("Row 1: Column 'bias' is empty", "H_r|bias", "7", null);
    refuses("has 'w'; it must be r, R, g or V", "Hsur|Filt", "7", "w");
    refuses("'-1' in column 'i' is no inclination", "H|a|i", "7", "44", "-1");
    refuses("needs a column Filt", "Hsur", "7");
    refuses("this one has ['mag', 'bias']", "mag|bias", "23", "0.1");
    refuses("'H_r' and 'Hx' both give", "H_r|Hx", "7", "7");
    refuses("'bias (%)' is not known", "H|bias (%)", "7", "0.5");
    refuses("No row has a value", "H");
  }

  private void refuses(String message, String header, @Nullable Object... cells) {
    assertThatThrownBy(() -> read(header, cells))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private List<Detection> read(String header, @Nullable Object... cells) {
    return SurveyTable.read(Tables.of(header, cells), notes::add).detections();
  }
}
