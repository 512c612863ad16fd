package org.planetesimal.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.internal.Constants.YEAR_S;
import static org.planetesimal.internal.physics.TwoBatches.ANNULUS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.internal.physics.TwoBatches.Kind;

/** Each rate law against its limits, from 10 µm to 10,000 km and from e = 10⁻⁷ to 0.3. */
class RateLimitsTest {
  private static final double AXIS_KM = ANNULUS.semiMajorAxisM() / 1000;

  /** Ω N a² for one body. */
  private static final double FLUX_PER_S =
      ANNULUS.radiansPerYr() / YEAR_S / (2 * Math.PI * ANNULUS.relativeWidth());

  /** Two bodies with the same e and i. Speeds are in units of V_K, and lengths of a. */
  private record Pair(Kind small, Kind large) {
    TwoBatches under(String pairs) {
      return new TwoBatches(pairs, small, large);
    }

    double radius() {
      return (small.radiusKm() + large.radiusKm()) / AXIS_KM;
    }

    double e() {
      return Math.sqrt(2) * small.e();
    }

    double beta() {
      return small.i() / small.e();
    }

    double mass() {
      return (small.massKg() + large.massKg()) / ANNULUS.starMassKg();
    }

    double escapeSpeeds() {
      return e() / Math.sqrt(2 * mass() / radius());
    }

    double hillSpeeds() {
      return e() / TwoBatches.hill(small, large);
    }

    /** π r² ⟨u⟩ over the volume of two Gaussian layers. */
    double kineticPerS(double meanSpeedOverSigma) {
      return FLUX_PER_S
          * Math.PI
          * radius()
          * radius()
          * meanSpeedOverSigma
          / (Math.sqrt(2 * Math.PI) * beta());
    }
  }

  private static List<Pair> pairs(double beta, Predicate<Pair> wanted) {
    List<Pair> pairs = new ArrayList<>();
    for (double largeKm = 1e-8; largeKm < 2e4; largeKm *= 100) {
      for (double smallKm = largeKm; smallKm > 0.5e-8; smallKm /= 1e4) {
        for (double e = 0.3; e > 1e-7; e /= 4) {
          pairs.add(new Pair(new Kind(smallKm, 1, e, beta * e), new Kind(largeKm, 1, e, beta * e)));
        }
      }
    }
    pairs.removeIf(wanted.negate());
    assertThat(pairs).hasSizeGreaterThan(5);
    return pairs;
  }

  /** The paper's box is a simpler average than kinetic theory, and about 15% below it. */
  @ParameterizedTest
  @CsvSource({
    "spaute, 0.1, 0.873", "spaute, 0.5, 0.843", "spaute, 2, 0.862",
    "wetherill_stewart, 0.1, 0.873", "wetherill_stewart, 0.5, 0.843", "wetherill_stewart, 2, 0.862",
    "inaba, 0.1, 1", "inaba, 0.5, 1", "inaba, 2, 1"
  })
  void fastBodiesCollideAsInKineticTheoryAndNoneLessOften(String law, double beta, double factor) {
    double meanSpeed = GaussianMeans.of(beta, 1, GaussianMeans.U::size);
    for (Pair pair : pairs(beta, any -> true)) {
      double ratio = pair.under("collision_rate=" + law).kernel() / pair.kineticPerS(meanSpeed);
      double most = pair.escapeSpeeds() > 30 ? 1.005 * factor : Double.MAX_VALUE;
      assertThat(ratio).as("%s", pair).isBetween(0.995 * factor, most);
    }
  }

  @Test
  void theGeometricRateNeverFocuses() {
    double meanSpeed = GaussianMeans.of(0.5, 1, GaussianMeans.U::size);
    for (Pair pair : pairs(0.5, one -> one.e() > 100 * one.radius())) {
      assertThat(pair.under("collision_rate=geometric").kernel() / pair.kineticPerS(meanSpeed))
          .as("%s", pair)
          .isCloseTo(0.843, withinPercentage(0.1));
    }
  }

  /** Between the Hill speed and the escape speed. A15's 2.7 and A14's factor are the paper's. */
  @ParameterizedTest
  @CsvSource({"spaute, 1.3, 1.4", "wetherill_stewart, 1.3, 1.65", "inaba, 0.99, 1.06"})
  void slowerBodiesAreFocusedAsTheSquareOfTheirSpeed(String law, double least, double most) {
    double meanSlowness = GaussianMeans.of(0.5, -1, u -> 1 / u.size());
    for (Pair pair : pairs(0.5, one -> one.escapeSpeeds() < 0.3 && one.hillSpeeds() > 8)) {
      double focused = pair.kineticPerS(2 * meanSlowness / Math.pow(pair.escapeSpeeds(), 2));
      assertThat(pair.under("collision_rate=" + law).kernel() / focused)
          .as("%s", pair)
          .isBetween(least, most);
    }
  }

  /** In a thin layer shear sets the rate: 11.3 √p R_H² Ω (Ida and Nakazawa 1989). */
  @ParameterizedTest
  @CsvSource({"spaute, 0.2, 0.7", "wetherill_stewart, 0.2, 0.7", "inaba, 0.99, 1.01"})
  void theSlowestBodiesCollideByShear(String law, double least, double most) {
    for (Pair pair : pairs(0.5, one -> one.hillSpeeds() < 0.01)) {
      double hill = TwoBatches.hill(pair.small, pair.large);
      double shear = FLUX_PER_S * hill * hill * 11.3 * Math.sqrt(pair.radius() / hill);
      assertThat(pair.under("collision_rate=" + law).kernel() / shear)
          .as("%s", pair)
          .isBetween(least, most);
    }
  }

  /** Landau's integral, with each law's own Coulomb logarithm and volume. */
  @ParameterizedTest
  @ValueSource(strings = {"kl98", "modern"})
  void fastEncountersStirAndBrakeAsTwoBodiesDo(String physics) {
    double stirringE = GaussianMeans.je(0.5);
    double stirringI = GaussianMeans.jz(0.5);
    double frictionE = GaussianMeans.ke(0.5) - stirringE;
    for (Pair pair : pairs(0.5, one -> one.hillSpeeds() > 100)) {
      double e = pair.e();
      double i = e / 2;
      double turning = pair.mass() / (0.75 * e * e);
      double logarithm =
          physics.equals("kl98")
              ? Math.log(Math.hypot(turning, i) / (turning + pair.radius())) + 0.55
              : Math.log(i * (e * e + i * i) / (4 * pair.mass())) * 2 / Math.sqrt(Math.PI);
      double small = pair.small.massKg() / ANNULUS.starMassKg();
      double weight = 2 * Math.PI * FLUX_PER_S * small * logarithm * Math.sqrt(2) / (e * i);
      TwoBatches stirred = pair.under("damping=false friction=false physics=" + physics);
      TwoBatches braked = pair.under("damping=false stirring=false physics=" + physics);
      assertThat(stirred.e2Rate(1))
          .as("%s", pair)
          .isCloseTo(weight * small * stirringE, withinPercentage(1));
      assertThat(stirred.i2Rate(1))
          .as("%s", pair)
          .isCloseTo(weight * small * stirringI, withinPercentage(1));
      double excess = (2 * small - pair.mass()) / 2;
      assertThat(braked.e2Rate(1))
          .as("%s", pair)
          .isCloseTo(
              weight * excess * frictionE, within(0.01 * weight * pair.mass() * frictionE / 2));
    }
  }

  /** Ohtsuki's rate levels off at 73 R_H⁴ Ω. The paper's law fades, and stays below that. */
  @ParameterizedTest
  @CsvSource({"modern, 0.99, 1.01", "kl98, 0, 1"})
  void theSlowestEncountersStirByShear(String physics, double least, double most) {
    for (Pair pair : pairs(0.5, one -> one.hillSpeeds() < 0.01)) {
      double share = pair.large.massKg() / ANNULUS.starMassKg() / pair.mass();
      double shear =
          73 * FLUX_PER_S * share * share * Math.pow(TwoBatches.hill(pair.small, pair.large), 4);
      assertThat(pair.under("damping=false friction=false physics=" + physics).e2Rate(0) / shear)
          .as("%s", pair)
          .isStrictlyBetween(least, most);
    }
  }

  /** A25, with the factor 4: a hit at the same e takes 4 I_e m_i m_j / m² of e². */
  @Test
  void dampingFollowsTheCollisionsAtEverySizeAndSpeed() {
    double perHit = GaussianMeans.ie(0.5);
    for (Pair pair : pairs(0.5, one -> one.e() > 100 * one.radius())) {
      TwoBatches damped = pair.under("stirring=false friction=false");
      double share = pair.small.massKg() / ANNULUS.starMassKg() / pair.mass();
      double large = pair.large.massKg() / ANNULUS.starMassKg() / pair.mass();
      assertThat(-damped.e2Rate(1) / (damped.kernel() * pair.large.e() * pair.large.e()))
          .as("%s", pair)
          .isCloseTo(4 * share * large * perHit, withinPercentage(0.1));
    }
  }
}
