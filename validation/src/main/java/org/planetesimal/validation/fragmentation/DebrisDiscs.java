package org.planetesimal.validation.fragmentation;

import static org.planetesimal.validation.runs.Models.GYR;
import static org.planetesimal.validation.runs.Models.MYR;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.planetesimal.Batch;
import org.planetesimal.Ensemble;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.Numbers;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.KnownMiss;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.runs.Estimate;
import org.planetesimal.validation.runs.Models;
import org.planetesimal.validation.runs.Run;
import org.planetesimal.validation.runs.Runs;

/** Rings that only grind down, over billions of years: against a fine grid and published runs. */
public final class DebrisDiscs {

  private DebrisDiscs() {}

  public static Topic topic() {
    List<Check> checks = new ArrayList<>(grindingRing());
    checks.addAll(fadingBelt());
    checks.addAll(erodedKuiperBelt());
    KnownMiss.pin(
        checks,
        "Fading belt: exponent of the time scale in the eccentricity",
        -1.792,
        "Particles in a box give −2(α − 1) = −1.75, where dN/dm ∝ m^−α, since e changes only the mass of the lightest projectile that shatters a body. The authors' code follows eccentric orbits.");
    KnownMiss.pin(
        checks,
        "Eroded Kuiper Belt: radius of the excess",
        4.298,
        "The cause is not known. The set-up and the material are recalled, and the trough above the excess is shallow.");
    return new Topic(
        "debris",
        "Debris discs",
        """
        Belts that only grind down, over billions of years. The grinding ring is that of the topic
        cascade.

        The fading belt is after Löhne et al. 2008: 1 Earth mass of 2.5 g/cm³ from 7.5 to 15 AU,
        in bodies of 1 m to 74 km, at a constant e = 2i = 0.1. L is the brightness of its dust,
        and its time scale is the time in which L falls to a tenth.

        The eroded Kuiper Belt is after Schlichting et al. 2013: 0.2 g/cm² of 1 km bodies at 40 AU
        grow to 1000 km, and then grind for 4.5 Gyr at e = 2i = 0.173. Its excess is the peak of
        the mass per batch, and its deficit is the trough at larger radii.

        Of these papers only the abstracts were read, and their set-ups are recalled.
        """,
        """
        The two rates of decline, d ln r / d ln t and d ln L / d ln t, have the published ranges.
        The other values have no errors, so their bands are our own.
        """,
        checks,
        List.of());
  }

  private static List<Check> grindingRing() {
    Settings ring = Models.through(Models.grindingRing(), 10 * MYR, GYR);
    Settings fine = ring.with(Setting.MASS_RATIO, 1.05);
    List<Check> checks = new ArrayList<>();
    for (double ratio : new double[] {2, 1.4}) {
      String name = "Grinding ring, δ = " + Numbers.exact(ratio) + " against 1.05: ";
      Settings coarse = ring.with(Setting.MASS_RATIO, ratio);
      checks.add(
          shift(name + "shift of the mass left at 1 Gyr (%)", 10, coarse, fine, "final_mass_kg"));
      checks.add(shift(name + "shift of the largest radius (%)", 20, coarse, fine, "r_max_km"));
    }
    checks.add(
        Check.of(
            "Grinding ring: d ln r / d ln t of the largest body, 10 Myr to 1 Gyr (Kenyon and Bromley 2017)",
            Target.published(-0.2, -0.1),
            ring,
            1,
            run -> logSlope(run, "r_max_km", 10 * MYR, GYR)));
    return checks;
  }

  private static Check shift(
      String name, double percent, Settings model, Settings fine, String column) {
    return new Check(
        name,
        Target.between("0", -percent, percent),
        runs ->
            runs.median(model, 1, run -> run.result(column))
                .percentAbove(runs.median(fine, 1, run -> run.result(column))));
  }

  private static List<Check> fadingBelt() {
    Settings belt =
        Models.through(Models.grindingRing(), MYR, 100 * MYR, 100 * GYR)
            .with(Setting.SNAPSHOTS_PER_DECADE, 10)
            .with(Setting.SEMI_MAJOR_AXIS_AU, 11.25)
            .with(Setting.WIDTH_AU, 7.5)
            .with(Setting.MASS_MEARTH, 1)
            .with(Setting.DENSITY_G_CM3, 2.5)
            .with(Setting.MAX_RADIUS_KM, 74)
            .with(Setting.SIZE_SLOPE, 2.61)
            .with(Setting.INCLINATION_RAD, 0.05)
            .with(Setting.STRENGTH_ERG_G, 1.99e7)
            .with(Setting.STRENGTH_SLOPE, -0.3)
            .with(Setting.GRAVITY_STRENGTH, 0.0632)
            .with(Setting.GRAVITY_SLOPE, 1.5);
    return List.of(
        Check.of(
            "Fading belt: d ln L / d ln t of the dust, 1 to 100 Myr",
            Target.published(-0.4, -0.3),
            belt,
            1,
            run -> logSlope(run, "fractional_luminosity", MYR, 100 * MYR)),
        exponent("mass", -1, belt, belt.with(Setting.MASS_MEARTH, 2)),
        exponent(
            "distance",
            4.3,
            belt,
            belt.with(Setting.SEMI_MAJOR_AXIS_AU, 22.5).with(Setting.WIDTH_AU, 15)),
        exponent(
            "eccentricity",
            -2.3,
            belt,
            belt.with(Setting.ECCENTRICITY, 0.2).with(Setting.INCLINATION_RAD, 0.1)));
  }

  private static Check exponent(String of, double published, Settings belt, Settings doubled) {
    return new Check(
        "Fading belt: exponent of the time scale in the " + of,
        Target.within(published, 10),
        runs ->
            runs.median(doubled, 1, DebrisDiscs::fadingYr)
                .over(runs.median(belt, 1, DebrisDiscs::fadingYr))
                .asPowerOf(2));
  }

  private static double logSlope(Run run, String column, double fromYr, double toYr) {
    return Math.log(run.at(toYr, column) / run.at(fromYr, column)) / Math.log(toYr / fromYr);
  }

  /** Returns when the dust has faded to a tenth, interpolated as a power law between snapshots. */
  private static double fadingYr(Run run) {
    Table history = run.history();
    IntToDoubleFunction logTenths =
        row ->
            Math.log(
                10
                    * history.number(row, "fractional_luminosity")
                    / run.at(0, "fractional_luminosity"));
    int after = run.firstRow(row -> logTenths.applyAsDouble(row) <= 0);
    if (after < 1) {
      return Double.NaN;
    }
    double above = logTenths.applyAsDouble(after - 1);
    double beforeYr = history.number(after - 1, "time_yr");
    return beforeYr
        * Math.pow(
            history.number(after, "time_yr") / beforeYr,
            above / (above - logTenths.applyAsDouble(after)));
  }

  private static List<Check> erodedKuiperBelt() {
    return List.of(
        new Check(
            "Eroded Kuiper Belt: radius of the excess (km)",
            Target.byFactor(2, 2),
            runs -> turningRadius(runs, 0)),
        new Check(
            "Eroded Kuiper Belt: radius of the deficit (km)",
            Target.byFactor(10, 2),
            runs -> turningRadius(runs, 1)));
  }

  /**
   * Returns the radius at which the mass per batch has its first extremum (turn 0), or its second
   * (turn 1).
   */
  private static Estimate turningRadius(Runs runs, int turn) {
    Settings growth =
        kuiperBelt().with(Setting.SURFACE_DENSITY_G_CM2, 0.2).with(Setting.RADIUS_KM, 1);
    return runs.median(growth, 5, grown -> turnKm(afterGrinding(grown.lastBatches()), turn));
  }

  private static double turnKm(Table batches, int turn) {
    IntToDoubleFunction massKg = row -> batches.number(row, "batch_mass_kg");
    return Run.rowsBetween(batches, 0.3, 100)
        .filter(
            row ->
                (massKg.applyAsDouble(row) > massKg.applyAsDouble(row - 1))
                    == (massKg.applyAsDouble(row) > massKg.applyAsDouble(row + 1)))
        .skip(turn)
        .mapToDouble(row -> batches.number(row, "radius_km"))
        .findFirst()
        .orElse(Double.NaN);
  }

  private static Settings kuiperBelt() {
    return Models.MODERN_WITHOUT_GAS
        .with(Setting.SEMI_MAJOR_AXIS_AU, 40)
        .with(Setting.DENSITY_G_CM3, 1)
        .with(Setting.SNAPSHOTS_PER_DECADE, 0);
  }

  /** A stage cannot set speeds, so the grown bodies start again as a table. */
  private static Table afterGrinding(Table grown) {
    List<Batch> stirred =
        IntStream.range(0, grown.rows().size())
            .mapToObj(
                row ->
                    new Batch(
                        null,
                        grown.number(row, "mass_kg"),
                        grown.number(row, "number"),
                        0.173,
                        0.0865))
            .toList();
    Settings grinding =
        Models.through(kuiperBelt(), 4.5 * GYR)
            .with(Setting.FRAGMENTATION, true)
            .with(Setting.CONSTANT_VELOCITY, true);
    return Run.of(Ensemble.start(grinding, stirred).evolve(grinding)).lastBatches();
  }
}
