package org.planetesimal.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.internal.Constants.YEAR_S;
import static org.planetesimal.internal.physics.TwoBatches.ANNULUS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planetesimal.Batch;
import org.planetesimal.Ensemble;
import org.planetesimal.Runs;
import org.planetesimal.Settings;
import org.planetesimal.internal.physics.TwoBatches.Kind;

/** Inaba et al. 2001, Ohtsuki et al. 2002 and momentum damping, each in its analytic limits. */
class ModernRatesTest {
  private static final Kind BODY = new Kind(100, 1, 0, 0);
  private static final double HILL = TwoBatches.hill(BODY, BODY);
  private static final double SIZE = 200e3 / (HILL * ANNULUS.semiMajorAxisM());

  /** Ω N a² for a batch of one body. */
  private static final double FLUX =
      ANNULUS.radiansPerYr() / YEAR_S / (2 * Math.PI * ANNULUS.relativeWidth());

  /**
   * Two equal bodies with these relative e and i in Hill units; the first has a quarter of each.
   */
  private static TwoBatches pair(String pairs, double e, double i) {
    return new TwoBatches(
        "damping=false " + pairs,
        new Kind(100, 1, e * HILL / 2, i * HILL / 2),
        new Kind(100, 1, e * HILL * Math.sqrt(0.75), i * HILL * Math.sqrt(0.75)));
  }

  private static double probability(double e, double i) {
    return pair("physics=modern", e, i).kernel() / (FLUX * HILL * HILL);
  }

  /** Kinetic theory: π p² ⟨u + 6/(p u)⟩ times the overlap of two Gaussian layers. */
  @ParameterizedTest
  @CsvSource({"30, 0.5", "3000, 0.5", "300, 0.2", "300, 1", "3000, 3"})
  void fastCollisionsFollowKineticTheory(double e, double beta) {
    double sigma = e / Math.sqrt(2);
    double focused =
        sigma * GaussianMeans.of(beta, 1, GaussianMeans.U::size)
            + 6 / (SIZE * sigma) * GaussianMeans.of(beta, -1, u -> 1 / u.size());
    double expected = Math.PI * SIZE * SIZE * focused / (Math.sqrt(2 * Math.PI) * beta * sigma);
    assertThat(probability(e, beta * e)).isCloseTo(expected, withinPercentage(2));
  }

  @Test
  void slowCollisionsReachTheShearLimits() {
    assertThat(probability(1e-3, 1e-4)).isCloseTo(11.3 * Math.sqrt(SIZE), withinPercentage(0.01));
    assertThat(probability(0.4, 0.2))
        .isCloseTo(232 * SIZE / (4 * Math.PI * 0.2), withinPercentage(0.01));
  }

  @Test
  void slowEncountersReachTheShearLimits() {
    double unit = FLUX * Math.pow(HILL, 4) / 4;
    TwoBatches stirred = pair("physics=modern friction=false", 0.01, 0.005);
    TwoBatches rubbed = pair("physics=modern stirring=false", 0.01, 0.005);
    assertThat(stirred.e2Rate(0)).isCloseTo(unit * 73, withinPercentage(0.01));
    assertThat(stirred.i2Rate(0)).isCloseTo(unit * 4 * 0.005 * 0.005, withinPercentage(0.01));
    assertThat(rubbed.e2Rate(0)).isCloseTo(unit * 0.5 * 10 * 0.01 * 0.01, withinPercentage(0.01));
    assertThat(rubbed.i2Rate(0)).isCloseTo(unit * 0.5 * 10 * 0.005 * 0.005, withinPercentage(0.01));
  }

  /** They differ only in the Coulomb logarithm, and by √π/2 from the paper's box volume. */
  @ParameterizedTest
  @CsvSource({"friction=false", "stirring=false"})
  void fastEncountersEqualThePapers(String alone) {
    double e = 100;
    double i = 50;
    double speed2 = 0.625 * e * e + 0.5 * i * i;
    double paperLog = Math.log(Math.hypot(3 / speed2, i) / (3 / speed2 + SIZE)) + 0.55;
    double ratio = Math.sqrt(Math.PI) / 2 * paperLog / Math.log(i * (e * e + i * i) / 12);
    TwoBatches modern = pair("physics=modern " + alone, e, i);
    TwoBatches paper = pair(alone, e, i);
    assertThat(paper.e2Rate(0) / modern.e2Rate(0)).isCloseTo(ratio, withinPercentage(0.5));
    assertThat(paper.i2Rate(0) / modern.i2Rate(0)).isCloseTo(ratio, withinPercentage(0.5));
  }

  /** Random momenta add in quadrature, so Σ n m² e² stays while the energy Σ n m e² falls. */
  @ParameterizedTest
  @CsvSource({"constant, 2e7", "sum, 2e6"})
  void mergersConserveMomentum(String kernel, double untilYr) {
    Settings settings =
        Runs.settings(
            "physics=modern stirring=false friction=false gas_drag=false mass_ratio=1.1"
                + (" collision_rate=" + kernel + " until_time_yr=" + untilYr));
    Ensemble start = Ensemble.start(settings);
    Ensemble end = start.evolve(settings);
    assertThat(moment(end, 2)).isCloseTo(moment(start, 2), withinPercentage(0.5));
    assertThat(moment(end, 1)).isLessThan(0.2 * moment(start, 1));
  }

  @Test
  void aRunawaySlowsAsItSweepsUpSmallBodies() {
    Settings settings =
        Runs.settings(
            "physics=modern stirring=false friction=false gas_drag=false until_radius_km=600");
    List<Batch> batches =
        List.of(new Batch(1.0, null, 1e12, 1e-3, null), new Batch(300.0, null, 1, 1e-3, null));
    Ensemble end = Ensemble.start(settings, batches).evolve(settings);
    double[] e = Runs.lastSnapshot(end, "eccentricity");
    assertThat(e[e.length - 1] * Math.pow(end.largestRadiusKm() / 300, 3))
        .isCloseTo(1e-3, withinPercentage(0.1));
  }

  private static double moment(Ensemble ensemble, int power) {
    double[] number = Runs.lastSnapshot(ensemble, "number");
    double[] massKg = Runs.lastSnapshot(ensemble, "mass_kg");
    double[] e = Runs.lastSnapshot(ensemble, "eccentricity");
    double sum = 0;
    for (int batch = 0; batch < e.length; batch++) {
      sum += number[batch] * Math.pow(massKg[batch], power) * e[batch] * e[batch];
    }
    return sum;
  }
}
