package org.planetesimal.benchmarks;

import static org.planetesimal.internal.Constants.G;

import org.planetesimal.internal.state.Annulus;

/**
 * The rates between two batches, written as in the paper: scalar, in SI units, with library
 * functions. The benchmark's baseline, and what the engine's fast form is tested against.
 */
final class PlainPair {
  private static final double DAMPING_FACTOR = 4;

  /** A, per second. */
  final double kernel;

  private final PlainIntegrals integrals;
  private final double mass;
  private final double e2;
  private final double i2;
  private final double radius;
  private final double speed;
  private final double escape;
  private final double hill;
  private final double height;
  private final double slowness;

  /** The weight w of stirring and friction, per unit mass of the other batch. */
  private final double weight;

  PlainPair(Annulus annulus, PlainBatch one, PlainBatch other, boolean wetherillStewart) {
    double axis = annulus.semiMajorAxisM();
    double kepler = annulus.keplerSpeedMs();
    mass = one.massKg() + other.massKg();
    radius = one.radiusM() + other.radiusM();
    e2 = one.e2() + other.e2();
    i2 = one.i2() + other.i2();
    speed = Math.sqrt(5 * e2 / 8 + i2 / 2) * kepler;
    escape = Math.sqrt(2 * G * mass / radius);
    hill = Math.cbrt(mass / (3 * annulus.starMassKg()));
    height = axis * Math.sqrt(i2);
    double box = 4 * height * axis * annulus.widthM();
    kernel = 0.855 * speed * focusing(annulus, wetherillStewart) * radius * radius / box;

    double b90 = G * mass / (speed * speed);
    double farthest = Math.max(height, hill * axis);
    double nearest2 = radius * radius * (1 + escape * escape / (speed * speed));
    double lambda2 = Math.max(1, (b90 * b90 + farthest * farthest) / (b90 * b90 + nearest2));
    double logarithm = 0.5 * Math.log(lambda2) + 0.55;
    weight = 4 * G * G * logarithm / (box * kepler * kepler * kepler * Math.sqrt(e2 / 2));
    slowness = Math.min(1, e2 / (1.6 * hill * hill));
    integrals = PlainIntegrals.of(Math.sqrt(i2 / e2));
  }

  /** Returns de²/dt of {@code body} by stirring and friction, for each body of {@code field}. */
  double encounterE2(PlainBatch body, PlainBatch field) {
    double excess = field.massKg() * field.e2() - body.massKg() * body.e2();
    double friction = slowness * excess * (integrals.ke() - integrals.je()) / e2;
    return weight * field.massKg() * slowness * (field.massKg() * integrals.je() + friction);
  }

  double encounterI2(PlainBatch body, PlainBatch field) {
    double excess = field.massKg() * field.i2() - body.massKg() * body.i2();
    double friction = excess * (integrals.kz() - integrals.jz()) / i2;
    return weight
        * field.massKg()
        * slowness
        * slowness
        * (field.massKg() * integrals.jz() + friction);
  }

  /** Returns de²/dt of {@code large} by collisional damping, for each body of {@code small}. */
  double dampingE2(PlainBatch large, PlainBatch small) {
    double excess = small.massKg() * small.e2() - (large.massKg() + mass) * large.e2();
    return DAMPING_FACTOR * kernel * small.massKg() / (mass * mass) * excess * integrals.ie() / 2;
  }

  double dampingI2(PlainBatch large, PlainBatch small) {
    double excess = small.massKg() * small.i2() - (large.massKg() + mass) * large.i2();
    double integral = integrals.iz() / (2 * i2 / e2);
    return DAMPING_FACTOR * kernel * small.massKg() / (mass * mass) * excess * integral;
  }

  private double focusing(Annulus annulus, boolean wetherillStewart) {
    double hillSpeed = speed / (hill * annulus.keplerSpeedMs());
    double gaussian = hillSpeed > 2 ? 2.7 : hillSpeed < 1 ? 1 : 1 + 1.7 * (hillSpeed - 1);
    double twoBody = 1 + gaussian * escape * escape / (speed * speed);
    double fast = wetherillStewart ? twoBody * enhancement() : spaute(twoBody);
    if (hillSpeed > 3.3) {
      return fast;
    }
    double blend = Math.min(1, 0.5 * (3.3 - hillSpeed));
    return (1 - blend) * fast + blend * lowSpeed(annulus);
  }

  private double spaute(double twoBody) {
    if (speed > 0.032 * escape) {
      return twoBody;
    }
    return speed > 0.01 * escape ? 42.4042 * Math.pow(escape / speed, 1.2) : 10706.916;
  }

  private double enhancement() {
    if (speed > 0.13 * escape) {
      return 1;
    }
    double k2 = 3 / (4 * (1 + i2 / e2));
    double elliptic = 0;
    int points = 20;
    for (int point = 0; point < points; point++) {
      double sine = Math.sin((point + 0.5) * Math.PI / (2 * points));
      elliptic += Math.sqrt(1 - k2 * sine * sine) * Math.PI / (2 * points);
    }
    return 4 * Math.sqrt(e2 + i2) * elliptic / (Math.PI * Math.PI * Math.sqrt(i2));
  }

  private double lowSpeed(Annulus annulus) {
    double hillRadius = hill * annulus.semiMajorAxisM();
    double tisserandRadius = annulus.semiMajorAxisM() * Math.pow(mass / annulus.starMassKg(), 0.4);
    double tisserandSpeed = 1.1 * 2.5 * hill * annulus.keplerSpeedMs();
    double focused = 1 + escape * escape / (tisserandSpeed * tisserandSpeed);
    double reach = tisserandSpeed / speed * hillRadius / tisserandRadius;
    boolean flat = Math.sqrt(i2 / 2) / hill < 0.7 * Math.sin(0.9 * Math.sqrt(radius / hillRadius));
    return flat ? 0.5 * Math.sqrt(focused) * reach * height / radius : focused * reach;
  }
}
