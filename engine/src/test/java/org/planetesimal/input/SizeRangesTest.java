package org.planetesimal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.Batch;
import org.planetesimal.Ensemble;
import org.planetesimal.Runs;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/** Bins and cumulative curves, mostly of N(>r) = 10¹⁰ (r / km)^−2.5 from 1 to 1000 km. */
class SizeRangesTest {
  /** The integrals of r³ dN and r² dN, for mass and area. */
  private static final double SUM_OF_CUBES = 5e10 * (Math.sqrt(1000) - 1);

  private static final double SUM_OF_SQUARES = 5e10 * (1 - 1 / Math.sqrt(1000));

  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 150})
  void aCurveGivesItsMassAndAreaHoweverFewItsRows(int steps) {
    StringBuilder text = new StringBuilder("r_km,N(>r)");
    for (int row = 0; row <= steps; row++) {
      double radiusKm = Math.pow(1000, row / (double) steps);
      text.append(";" + radiusKm + "," + Math.rint(above(radiusKm)));
    }
    List<Batch> batches = read(text.toString());
    assertThat(sum(batches, 0)).isEqualTo(1e10);
    assertThat(sum(batches, 3)).isCloseTo(SUM_OF_CUBES + 316e9, withinPercentage(0.1));
    assertThat(sum(batches, 2)).isCloseTo(SUM_OF_SQUARES + 316e6, withinPercentage(0.1));
    assertThat(batches).allMatch(batch -> batch.number() % 1 == 0);
    assertThat(notes).anyMatch(note -> note.contains("follow a power law"));
  }

  @ParameterizedTest
  @CsvSource({"n, 1 10 100 1000", "n, 1 3 20 100 1000", "N(>r), 1 10 100 1000"})
  void soDoBinsOfAnyWidth(String count, String edges) {
    double[] km = Arrays.stream(edges.split(" ")).mapToDouble(Double::parseDouble).toArray();
    StringBuilder text = new StringBuilder("r_min_km,r_max_km," + count);
    for (int bin = 1; bin < km.length; bin++) {
      double number = above(km[bin - 1]) - above(count.equals("n") ? km[bin] : 1000);
      text.append(";" + km[bin - 1] + "," + km[bin] + "," + number);
    }
    List<Batch> batches = read(text.toString());
    assertThat(sum(batches, 3)).isCloseTo(SUM_OF_CUBES, withinPercentage(0.1));
    assertThat(sum(batches, 2)).isCloseTo(SUM_OF_SQUARES, withinPercentage(0.1));
  }

  @Test
  void centresAreBinsOnlyIfTheyAreCalledSo() {
    String rows = ";2,1e9;8,1e7;32,1e5;128,1e3";
    assertThat(sum(read("r_centre_km,n" + rows), 3))
        .isCloseTo(
            sum(read("r_min_km,r_max_km,n;1,4,1e9;4,16,1e7;16,64,1e5;64,256,1e3"), 3),
            withinPercentage(1e-6));
    assertThat(read("r_km,n" + rows))
        .extracting(Batch::radiusKm)
        .containsExactly(2., 8., 32., 128.);
    assertThat(notes).singleElement().asString().contains("If the rows are bins");
    read("r_km,n;2,1e9;8,1e7;9,1e5;128,1e3");
    assertThat(notes).isEmpty();
  }

  @Test
  void twoPopulationsInTheSameBinsKeepTheirOrbitsAndShareTheSlope() {
    List<Batch> both = read("r_lo_km,r_hi_km,n,e;1,4,9e8,.1;4,16,9e6,.1;1,4,1e8,.2;4,16,1e6,.2");
    List<Batch> hot =
        both.stream().filter(one -> Double.valueOf(0.2).equals(one.eccentricity())).toList();
    assertThat(10 * sum(hot, 3))
        .isCloseTo(sum(read("r_lo_km,r_hi_km,n;1,4,1e9;4,16,1e7"), 3), withinPercentage(1e-3));
  }

  @Test
  void aCurveThatEndsAtZeroKeepsItsLastSlope() {
    List<Batch> batches = read("r_km,N(>r);1,1e8;10,1e6;100,0");
    assertThat(sum(batches, 3)).isCloseTo(2e8 * 9 + 2e8 * 90 / 0.99, withinPercentage(1e-3));
  }

  @Test
  void aListKeepsItsBodies() {
    assertThat(read("r_min_km,r_max_km;1,4;4,16"))
        .extracting(Batch::radiusKm)
        .containsExactly(2., 8.);
    assertThat(read("D_km,N(>D);900,1;500,2;400,4;100,5"))
        .containsExactly(
            new Batch(450.0, null, 1, null, null),
            new Batch(250.0, null, 1, null, null),
            new Batch(200.0, null, 2, null, null),
            new Batch(50.0, null, 1, null, null));
  }

  @Test
  void soDoesOurOwnDistributionWithoutItsNumbers() {
    assertThat(read("batch,radius_km,cumulative_number;1,1,1000;2,10,30"))
        .containsExactly(
            new Batch(1.0, null, 970, null, null), new Batch(10.0, null, 30, null, null));
  }

  @Test
  void everyBinOfTheGridGetsItsShare() {
    Ensemble start =
        BatchTable.start(
            Settings.defaults(), Tables.parse("r_km,N(>r);1,1e15;10,1e12"), notes::add);
    double[] number = Runs.lastSnapshot(start, "number");
    double ratio = Settings.defaults().number(Setting.MASS_RATIO);
    assertThat(start.warnings()).isEmpty();
    assertThat(IntStream.range(1, 9).mapToDouble(bin -> number[bin] / number[bin + 1]))
        .allSatisfy(step -> assertThat(step).isCloseTo(ratio, withinPercentage(0.01)));
  }

  private List<Batch> read(String text) {
    notes.clear();
    BatchTable.start(Settings.defaults(), Tables.parse(text), notes::add);
    return BatchTable.read(Tables.parse(text));
  }

  private static double above(double radiusKm) {
    return 1e10 * Math.pow(radiusKm, -2.5);
  }

  private static double sum(List<Batch> batches, int power) {
    return batches.stream()
        .mapToDouble(batch -> batch.number() * Math.pow(Tables.radiusKm(batch), power))
        .sum();
  }
}
