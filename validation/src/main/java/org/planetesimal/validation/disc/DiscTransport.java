package org.planetesimal.validation.disc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.planetesimal.Batch;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.validation.disc.DiscRun.Seeds;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.runs.Models;

/** Stirring and drift between annuli, at constant mass. */
final class DiscTransport {
  /** χ, the protoplanet's Hill radius in AU. The ring is so many of these wide. */
  private static final double HILL = 0.003235;

  private static final int HILL_WIDTHS = 35;
  private static final double SMALL_KG = 2e21;
  private static final double LARGE_KG = 100 * SMALL_KG;
  private static final int BODIES_PER_WIDTH = 23;

  /** The protoplanet's zone, in Hill radii to either side. */
  private static final double ZONE = 5;

  private static final double[] ZONE_YR = {1e3, 2e3, 4e3};
  private static final double[] ZONE_E = {3.0, 3.25, 3.7};
  private static final double[] ZONE_I = {0.95, 1.25, 1.55};

  private static final int DRIFT_ANNULI = 32;
  private static final int DRIFT_WIDTHS = 10;
  private static final double DRIFT_RADIUS_KM = 0.01;
  private static final double GAS_G_CM3 = 1e-13;
  private static final double HEADWIND_M_S = 30;

  private static final Settings CONSTANT_MASS_DISC =
      Settings.defaults()
          .with(Setting.PHYSICS, "modern")
          .with(Setting.CONSTANT_MASS, true)
          .with(Setting.DAMPING, false)
          .with(Setting.ISOLATION, false);

  private DiscTransport() {}

  static List<Check> checks() {
    List<Check> checks = new ArrayList<>();
    Seeds ring = new Seeds(() -> ring(HILL_WIDTHS, false, 200, 800, 2000));
    checks.add(speed(ring, "middle", 200, Target.noBand("0.77")));
    checks.add(speed(ring, "middle", 800, Target.within(1.42, 10)));
    checks.add(speed(ring, "middle", 2000, Target.within(1.83, 10)));
    checks.add(speed(ring, "edge", 800, Target.within(1.26, 10)));
    checks.add(speed(ring, "edge", 2000, Target.within(1.63, 10)));

    Seeds zone = new Seeds(() -> ring(HILL_WIDTHS, true, ZONE_YR));
    for (int at = 0; at < ZONE_YR.length; at++) {
      checks.add(
          inZone(
              zone,
              "Ring with a protoplanet: e",
              Batches::e2,
              ZONE_YR[at],
              Target.within(ZONE_E[at], 30)));
      checks.add(
          inZone(
              zone,
              "Ring with a protoplanet: i",
              Batches::i2,
              ZONE_YR[at],
              Target.within(ZONE_I[at], 30)));
    }
    Seeds coarse = new Seeds(() -> ring(7, true, ZONE_YR));
    checks.add(
        inZone(
            coarse,
            "Ring with a protoplanet, 7 annuli: e",
            Batches::e2,
            4e3,
            Target.noBand("3.7")));

    Seeds drift = new Seeds(DiscTransport::drift);
    checks.add(
        new Check(
            "Drift: distance moved, over the exact one",
            Target.within(1, 3),
            runs -> drift.median(DiscTransport::driftedOverExact)));
    return checks;
  }

  private static DiscRun ring(int annuli, boolean protoplanet, double... timesYr) {
    Settings model =
        Models.through(CONSTANT_MASS_DISC, timesYr)
            .with(Setting.GAS_DRAG, false)
            .with(Setting.DENSITY_G_CM3, 2)
            .with(Setting.SEMI_MAJOR_AXIS_AU, 1)
            .with(Setting.WIDTH_AU, HILL_WIDTHS * HILL)
            .with(Setting.ANNULI, annuli)
            .with(Setting.EDGES, "open")
            .with(Setting.ECCENTRICITY, HILL / 100)
            .with(Setting.INCLINATION_RAD, HILL / 100);
    DiscLayout layout = new DiscLayout(model);
    List<Batch> batches = new ArrayList<>();
    for (int k = 0; k < annuli; k++) {
      double middleAu = (layout.edgeAu(k) + layout.edgeAu(k + 1)) / 2;
      batches.add(bodies(SMALL_KG, BODIES_PER_WIDTH * HILL_WIDTHS / (double) annuli, middleAu));
      if (protoplanet && k == annuli / 2) {
        batches.add(bodies(LARGE_KG, 1, middleAu));
      }
    }
    return DiscRun.of(model, batches, true);
  }

  private static Batch bodies(double massKg, double number, double distanceAu) {
    return new Batch(null, massKg, number, null, null, null, null, 0, distanceAu);
  }

  private static Check speed(Seeds ring, String where, double timeYr, Target target) {
    int inner = where.equals("edge") ? 0 : HILL_WIDTHS / 2;
    return new Check(
        "Self-stirring ring, " + where + ": √(e² + i²)/χ at " + Numbers.duration(timeYr, 3),
        target,
        runs ->
            ring.median(
                run -> {
                  Batches one = run.batches(timeYr, inner);
                  Batches other = run.batches(timeYr, HILL_WIDTHS - 1 - inner);
                  double squares = one.e2()[0] + one.i2()[0] + other.e2()[0] + other.i2()[0];
                  return Math.sqrt(squares / 2) / HILL;
                }));
  }

  /** Weights each annulus's small bodies by the part of its width that is within the zone. */
  private static Check inZone(
      Seeds zone, String label, Function<Batches, double[]> squares, double timeYr, Target target) {
    return new Check(
        label + "/χ within 5χ of it, at " + Numbers.duration(timeYr, 3),
        target,
        runs ->
            zone.median(
                run -> {
                  int annuli = run.origin().annuli().size();
                  double width = HILL_WIDTHS / (double) annuli;
                  double sum = 0;
                  for (int k = 0; k < annuli; k++) {
                    double low = k * width - HILL_WIDTHS / 2.0;
                    double inside = Math.min(ZONE, low + width) - Math.max(-ZONE, low);
                    sum += Math.max(0, inside) * squares.apply(run.batches(timeYr, k))[0];
                  }
                  return Math.sqrt(sum / (2 * ZONE)) / HILL;
                }));
  }

  /** Drifts bodies on circular orbits out of the last annulus, through gas of one density. */
  private static DiscRun drift() {
    Settings model =
        CONSTANT_MASS_DISC
            .with(Setting.ANNULI, DRIFT_ANNULI)
            .with(Setting.STIRRING, false)
            .with(Setting.FRICTION, false)
            .with(Setting.ECCENTRICITY, 1e-9)
            .with(Setting.GAS_DENSITY_G_CM3, GAS_G_CM3)
            .with(Setting.HEADWIND_M_S, HEADWIND_M_S)
            .with(Setting.GAS_DECAY_TIME_YR, 1e15);
    List<Annulus> annuli = new DiscLayout(model).annuli();
    Annulus first = annuli.get(DRIFT_ANNULI - 1);
    double goalM = annuli.get(DRIFT_ANNULI - 1 - DRIFT_WIDTHS).semiMajorAxisM();
    // v = 2a (η/V_K)² / τ₀ goes as a^1.5, so a^−½ rises steadily.
    double stoppingS =
        8
            * first.densityKgM3()
            * (DRIFT_RADIUS_KM * Constants.KM_M)
            / (3 * model.number(Setting.DRAG_COEFFICIENT) * GAS_G_CM3 * Constants.G_CM3)
            / first.keplerSpeedMs();
    double perS = 2 * Math.pow(HEADWIND_M_S / first.keplerSpeedMs(), 2) / stoppingS;
    double timeS = 2 * (Math.sqrt(first.semiMajorAxisM() / goalM) - 1) / perS;
    Batch ring =
        bodies(first.bodyMassKg(DRIFT_RADIUS_KM), 1e15, first.semiMajorAxisM() / Constants.AU_M);
    return DiscRun.of(Models.through(model, timeS / Constants.YEAR_S), List.of(ring), true);
  }

  private static double driftedOverExact(DiscRun run) {
    List<Annulus> annuli = run.origin().annuli();
    double meanM = 0;
    for (int k = 0; k < DRIFT_ANNULI; k++) {
      double massKg = run.result().end().single(k).totalMassKg();
      meanM += annuli.get(k).semiMajorAxisM() * massKg / run.result().end().totalMassKg();
    }
    double startM = annuli.get(DRIFT_ANNULI - 1).semiMajorAxisM();
    double goalM = annuli.get(DRIFT_ANNULI - 1 - DRIFT_WIDTHS).semiMajorAxisM();
    return (startM - meanM) / (startM - goalM);
  }
}
