package org.planetesimal.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.internal.Constants.G;
import static org.planetesimal.internal.physics.TwoBatches.ANNULUS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.internal.physics.TwoBatches.Kind;

/** The paper's rates for one pair, worked out step by step in SI units. */
class PairRatesTest {
  /** One large body, so that all it feels comes from the small ones. */
  private final Kind small = new Kind(2, 1e11, 1e-3, 6e-4);

  private final Kind large = new Kind(30, 1, 4e-4, 1e-4);
  private final double axis = ANNULUS.semiMajorAxisM();
  private final double kepler = Math.sqrt(G * ANNULUS.starMassKg() / axis);
  private final double mass = small.massKg() + large.massKg();
  private final double radius = 32e3;
  private final double e2 = 1e-6 + 16e-8;
  private final double i2 = 36e-8 + 1e-8;
  private final double beta = Math.sqrt(i2 / e2);
  private final double speed2 = (5 * e2 / 8 + i2 / 2) * kepler * kepler;
  private final double escape2 = 2 * G * mass / radius;
  private final double height = Math.sqrt(2) / (kepler / axis) * Math.sqrt(i2 / 2) * kepler;
  private final double box = 4 * height * axis * ANNULUS.widthM();
  private final double geometric = 0.855 * Math.sqrt(speed2) * radius * radius / box;
  private final double kernel = geometric * (1 + 2.7 * escape2 / speed2);

  @Test
  void collisions() {
    assertThat(new TwoBatches("", small, large).kernel()).isCloseTo(kernel, withinPercentage(1e-6));
    assertThat(new TwoBatches("collision_rate=geometric", small, large).kernel())
        .isCloseTo(geometric, withinPercentage(1e-6));
  }

  @Test
  void stirringAndFriction() {
    double b90 = G * mass / speed2;
    double nearest2 = radius * radius * (1 + escape2 / speed2);
    double lambda = Math.sqrt((b90 * b90 + height * height) / (b90 * b90 + nearest2));
    double density = small.number() * small.massKg() / (Math.PI * box);
    double w =
        4
            * Math.PI
            * G
            * G
            * density
            * (Math.log(lambda) + 0.55)
            / (Math.pow(kepler, 3) * Math.sqrt(e2 / 2));
    double je = GaussianMeans.je(beta);
    double jz = GaussianMeans.jz(beta);
    TwoBatches stirred = new TwoBatches("damping=false friction=false", small, large);
    TwoBatches rubbed = new TwoBatches("damping=false stirring=false", small, large);
    assertThat(stirred.e2Rate(1)).isCloseTo(w * small.massKg() * je, withinPercentage(0.05));
    assertThat(stirred.i2Rate(1)).isCloseTo(w * small.massKg() * jz, withinPercentage(0.05));
    assertThat(rubbed.e2Rate(1))
        .isCloseTo(
            w * excess(1e-6, 16e-8) * (GaussianMeans.ke(beta) - je) / e2, withinPercentage(0.05));
    assertThat(rubbed.i2Rate(1))
        .isCloseTo(
            w * excess(36e-8, 1e-8) * (GaussianMeans.kz(beta) - jz) / i2, withinPercentage(0.05));
  }

  @Test
  void damping() {
    double rate = 4 * kernel * small.number() * small.massKg() / (mass * mass) / 2;
    TwoBatches damped = new TwoBatches("stirring=false friction=false", small, large);
    assertThat(damped.e2Rate(1))
        .isCloseTo(
            rate * (excess(1e-6, 16e-8) - mass * 16e-8) * GaussianMeans.ie(beta),
            withinPercentage(0.01));
    assertThat(damped.i2Rate(1))
        .isCloseTo(
            rate * (excess(36e-8, 1e-8) - mass * 1e-8) * GaussianMeans.iz(beta) / (beta * beta),
            withinPercentage(0.01));
  }

  private double excess(double ofSmall, double ofLarge) {
    return small.massKg() * ofSmall - large.massKg() * ofLarge;
  }

  @ParameterizedTest
  @ValueSource(strings = {"spaute", "wetherill_stewart", "inaba", "geometric", "sum", "product"})
  void ratesDoNotDependOnWhichBatchComesFirst(String rate) {
    String physics =
        "damping=false collision_rate=" + rate + (rate.equals("inaba") ? " physics=modern" : "");
    for (double e = 1e-6; e < 0.1; e *= 3) {
      Kind one = new Kind(100, 1e3, e, e / 2);
      Kind other = new Kind(105, 1e5, e / 3, e / 4);
      TwoBatches forward = new TwoBatches(physics, one, other);
      TwoBatches backward = new TwoBatches(physics, other, one);
      assertThat(forward.kernel()).isCloseTo(backward.kernel(), withinPercentage(1e-3));
      assertThat(forward.e2Rate(0)).isCloseTo(backward.e2Rate(1), withinPercentage(1e-2));
      assertThat(forward.i2Rate(1)).isCloseTo(backward.i2Rate(0), withinPercentage(1e-2));
    }
  }

  @Test
  void aBatchOfFiveHasTenPairs() {
    Kind five = new Kind(2, 5, 1e-3, 6e-4);
    TwoBatches twins = new TwoBatches("", five, five);
    assertThat(twins.kernelWithin(0) * 25).isCloseTo(10 * twins.kernel(), withinPercentage(1e-9));
  }

  @Test
  void theLargestBodiesThatFitSideBySideAreIsolated() {
    Kind plutos = new Kind(1000, 4, 1e-4, 1e-4);
    Kind charons = new Kind(500, 100, 1e-3, 1e-4);
    double room = 6.0 / 35 - 4 * (2 * Math.sqrt(3) * TwoBatches.hill(plutos, plutos) + 2e-4);
    double range = 2 * Math.sqrt(3) * TwoBatches.hill(charons, charons) + 2e-3;
    TwoBatches apart = new TwoBatches("isolation=true", charons, plutos);
    assertThat(apart.isolated(1)).isEqualTo(4);
    assertThat(apart.isolated(0)).isCloseTo(Math.floor(room / range), withinPercentage(1e-9));
    assertThat(apart.kernelWithin(1)).isZero();
    assertThat(apart.kernel())
        .isCloseTo(
            new TwoBatches("", charons, plutos).kernel() * (1 - apart.isolated(0) / 100),
            withinPercentage(1e-9));
    TwoBatches all = new TwoBatches("isolation=true", plutos, plutos);
    assertThat(all.e2Rate(0)).isZero();
  }
}
