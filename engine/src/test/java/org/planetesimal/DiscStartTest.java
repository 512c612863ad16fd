package org.planetesimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.Runs.settings;
import static org.planetesimal.internal.Constants.AU_M;
import static org.planetesimal.internal.Constants.EARTH_KG;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.input.BatchTable;
import org.planetesimal.input.Tables;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.internal.state.Origin;

/** How settings and tables lay out a disc. */
class DiscStartTest {
  /** Its edges are at 10, 20, 40 and 80 AU. */
  private static final String THREE = "annuli=3 inner_edge_au=10 outer_edge_au=80 ";

  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "'', 1, 32, 38",
    "annuli=5, 5, 32, 38",
    "inner_edge_au=30 outer_edge_au=50, 1, 30, 50",
    "outer_edge_au=50, 1, 32, 50",
    "inner_edge_au=30 outer_edge_au=50 width_au=20, 1, 30, 50",
    "preset=outer_disc, 32, 30, 150",
    "preset=outer_disc annuli=8 outer_edge_au=100, 8, 30, 100",
    "preset=outer_disc width_au=20, 32, 80, 100"
  })
  void edgesOrDistanceAndWidthSpanTheDisc(String pairs, int count, double inner, double outer)
      throws IOException {
    Ensemble start = Runs.load(Runs.bytes(Ensemble.start(settings(pairs))));
    List<Annulus> annuli = start.origin().annuli();
    assertThat(annuli).hasSize(count);
    for (int k = 0; k < count; k++) {
      double lowAu = inner * Math.pow(outer / inner, k / (double) count);
      double highAu = inner * Math.pow(outer / inner, (k + 1.0) / count);
      assertThat(annuli.get(k).innerEdgeM() / AU_M).isCloseTo(lowAu, within(1e-10));
      assertThat(annuli.get(k).outerEdgeM() / AU_M).isCloseTo(highAu, within(1e-10));
    }
    assertThat(start.plan().settings().number(Setting.WIDTH_AU)).isEqualTo(outer - inner);
    assertThat(start.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, 3, 12, 48", "1, 1, 2, 4", "2, 1, 1, 1", "3, 4, 2, 1"})
  void theSlopeSharesTheMass(double slope, double first, double second, double third) {
    Origin origin = Ensemble.start(settings(THREE + "surface_density_slope=" + slope)).origin();
    double[] parts = {first, second, third};
    for (int k = 0; k < 3; k++) {
      assertThat(origin.state().single(k).totalMassKg())
          .isCloseTo(10 * EARTH_KG * parts[k] / (first + second + third), withinPercentage(1e-9));
    }
  }

  @Test
  void aSurfaceDensityIsTheMeanOverTheDisc() {
    Origin origin = Ensemble.start(settings(THREE + "surface_density_g_cm2=0.1")).origin();
    assertThat(origin.state().totalMassKg())
        .isCloseTo(Math.PI * (80 * 80 - 10 * 10) * AU_M * AU_M, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"single embryos=2", "power_law", "exponential", "tapered"})
  void eachAnnulusStartsAsARunOfItsOwn(String sizes) {
    String bodies = "size_distribution=" + sizes;
    Ensemble disc = Ensemble.start(settings(THREE + "seed=7 " + bodies));
    DiscLayout layout = new DiscLayout(disc.plan().settings());
    for (int k = 0; k < 3; k++) {
      Settings alone =
          settings(bodies)
              .with(Setting.SEMI_MAJOR_AXIS_AU, (layout.edgeAu(k) + layout.edgeAu(k + 1)) / 2)
              .with(Setting.WIDTH_AU, layout.edgeAu(k + 1) - layout.edgeAu(k))
              .with(Setting.MASS_MEARTH, 10 * layout.massShare(k))
              .with(Setting.SEED, layout.single(k).text(Setting.SEED));
      assertThat(disc.origin().single(k))
          .usingRecursiveComparison()
          .isEqualTo(Ensemble.start(alone).origin());
    }
  }

  /** With seed + k, the next seed would be this one moved by one annulus. */
  @Test
  void noTwoPairsOfSeedAndAnnulusShareRandomNumbers() {
    List<Long> states = new ArrayList<>();
    for (int seed = -20; seed <= 20; seed++) {
      Ensemble disc = Ensemble.start(settings("annuli=50 seed=" + seed));
      disc.origin().state().annuli().forEach(annulus -> states.add(annulus.randomState()));
    }
    // A stream advances by one fixed step a draw, so this is each one's place in the common cycle.
    long perStep =
        new BigInteger("9e3779b97f4a7c15", 16).modInverse(BigInteger.TWO.pow(64)).longValue();
    long[] places = states.stream().mapToLong(state -> state * perStep).sorted().toArray();
    for (int at = 1; at < places.length; at++) {
      assertThat(places[at] - places[at - 1])
          .as("draws to the next stream")
          .isGreaterThan(1L << 36);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a_au", "Distance (AU)", "semi-major axis [AU]"})
  void aRowGoesToTheAnnulusOfItsDistance(String header) throws IOException {
    Ensemble start = start(THREE, Tables.of("r_km|n|" + header, 1, 5, 10, 2, 6, 19, 1, 7, 80));
    assertThat(numbers(Runs.load(Runs.bytes(start)))).containsExactly(11.0, 0.0, 7.0);
    assertThat(start.warnings()).singleElement().asString().contains("without bodies: 1 of 3");
    assertThat(notes).isEmpty();
  }

  @Test
  void rowsWithoutADistanceAreSharedAndKeepTheirSum() {
    Table table = Tables.of("r_km|n|a_au", 1, 7e6, null, 100, 1, null, 500, 2, 30);
    for (int seed = 1; seed <= 20; seed++) {
      Ensemble start = start(THREE + "surface_density_slope=1 seed=" + seed, table);
      double[] numbers = numbers(start).stream().mapToDouble(n -> n).toArray();
      assertThat(numbers).containsExactly(new double[] {1e6, 2e6 + 2, 4e6}, within(2.0));
      assertThat(numbers[0] + numbers[1] + numbers[2]).isEqualTo(7e6 + 3);
      assertThat(start.warnings()).isEmpty();
    }
    assertThat(notes.get(0)).contains("without a distance_au: 2");
  }

  @Test
  void cumulativeNumbersAndSpeedsAreThoseOfEachDistance() {
    Table table =
        Tables.of("r_km|N(>r)|a_au|h_m_s", 1, 9, 15, 8, 2, 4, 15, 8, 1, 3, 60, 8, 2, 1, 60, 8);
    Origin origin = start(THREE, table).origin();
    assertThat(origin.state().single(0).batches().number()).containsExactly(1, 1, 1, 1, 1, 4);
    assertThat(origin.state().single(2).batches().number()).containsExactly(2, 1);
    assertThat(origin.state().single(2).batches().e2()[0])
        .isCloseTo(4 * origin.state().single(0).batches().e2()[0], withinPercentage(1e-9));
  }

  @Test
  void oneAnnulusSaysThatItReadsNoDistance() {
    assertThat(numbers(start("", Tables.of("r_km|n|a", 1, 5, 900, 1, 2, "far"))))
        .containsExactly(7.0);
    assertThat(notes).anyMatch(note -> note.contains("only with annuli above 1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a_au        | 90  | Row 1: distance_au is '90'; it must be from 10 to 80
          a_au        | -1  | Row 1: distance_au is '-1'
          a_au        | far | Row 1, column 'a_au'
          a           | 30  | 30 has no unit
          a (pc)      | 30  | distance_au takes one of the units
          distnace_au | 30  | looks like distance_au
          annulus     | 1   | Add a column distance_au
          """)
  void refusesADistanceThatItCannotUse(String header, String cell, String message) {
    assertThatThrownBy(() -> start(THREE, Tables.of("r_km|n|" + header, 1, 5, cell)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private Ensemble start(String pairs, Table table) {
    return BatchTable.start(settings(pairs), table, notes::add);
  }

  private static List<Double> numbers(Ensemble start) {
    return start.origin().state().annuli().stream()
        .map(one -> one.batches().totalNumber())
        .toList();
  }
}
