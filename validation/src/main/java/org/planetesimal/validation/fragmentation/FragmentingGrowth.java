package org.planetesimal.validation.fragmentation;

import static org.planetesimal.validation.runs.Models.GYR;
import static org.planetesimal.validation.runs.Models.MYR;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.choices.Material;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.validation.harness.AuthorsMethod;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.KnownMiss;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.runs.Models;
import org.planetesimal.validation.runs.Run;

/** Whole runs with fragmentation, against published ones. */
public final class FragmentingGrowth {

  private static final double MOON_KG = 7.35e22;

  private static final int SEEDS = 21;

  private FragmentingGrowth() {}

  public static Topic topic() {
    List<Check> checks = new ArrayList<>();
    checks.addAll(AuthorsMethod.MORBIDELLI.besideOurs(FragmentingGrowth::asteroidBelt));
    checks.addAll(AuthorsMethod.MORBIDELLI.besideOurs(FragmentingGrowth::oneAu));
    Check finer = oneAu(AuthorsMethod.MORBIDELLI.settings.with(Setting.MASS_RATIO, 1.2)).get(0);
    checks.add(
        new Check(
            finer.name().replace(":", ", moving batches with δ = 1.2:"),
            finer.target(),
            finer.measure()));
    checks.addAll(AuthorsMethod.KENYON_LUU.besideOurs(FragmentingGrowth::earlyKuiperBelt));
    checks.addAll(AuthorsMethod.KENYON_BROMLEY.besideOurs(FragmentingGrowth::icyPlanets));
    // Without ghosts the dust is never valid.
    checks.removeIf(row -> row.name().startsWith("Icy planets, authors' method: peak"));
    pinMisses(checks);
    return new Topic(
        "fragmentation",
        "Growth with fragmentation",
        """
        Published runs are each repeated twice. "Authors' method" takes the nearest of our
        settings to their code. "Our method" is modern physics in the smooth scheme. In both, gas
        damps velocities but makes no body drift.

        The asteroid belt is from Morbidelli et al. 2009: 1.6 Earth masses of 1 km bodies of
        basalt at 2.5 AU, and two variants of it. The embryos at 1 AU are their rerun of Wetherill
        and Stewart 1993, read off a plot. These authors' method is moving batches with δ = 2.

        The early Kuiper Belt is after Kenyon and Luu 1999: bodies of 1 to 80 m, of strength Q_s =
        2e6 erg/g unless stated. Its slopes, counts and shares are taken at t(1000 km). These
        authors' method is the paper's physics and moving batches.

        The icy planets are after Kenyon and Bromley 2008: 7.1 Earth masses of bodies of 0.5 m to
        1 km. These authors' method is moving batches with δ = 2, and their law of ejecta.

        Of Kenyon's papers only the abstracts were read. Their set-ups, and all the authors'
        methods, are recalled.
        """,
        """
        The early Kuiper Belt's t(1000 km) and the icy planets' dust have the published ranges.
        The other values come without
        errors, from codes with other laws of fragments, so their bands are our judgement.
        """,
        checks,
        List.of());
  }

  private static void pinMisses(List<Check> checks) {
    KnownMiss.pin(
        checks,
        "Embryos at 1 AU, authors' method: largest mass",
        1.104,
        "Moving batches with δ = 2 delay the runaway. With δ = 1.2 they pass, as the smooth scheme does.");
    KnownMiss.pin(
        checks,
        "Early Kuiper Belt, authors' method: t(1000 km)",
        22.59,
        "The cause is not known. The authors' law of fragments differs from ours, and the set-up is recalled.");
    String converged =
        "The authors' coarse moving batches delay the runaway. Without that delay it begins in a layer so thin that it would collapse, and the run warns of that.";
    KnownMiss.pin(checks, "Early Kuiper Belt, our method: t(1000 km)", 11.35, converged);
    KnownMiss.pin(
        checks, "Early Kuiper Belt, our method: slope of N(>r) over 10", -1.391, converged);
    KnownMiss.pin(
        checks, "Early Kuiper Belt, our method: slope of N(>r) over 3", -4.113, converged);
    KnownMiss.pin(checks, "Early Kuiper Belt, our method: bodies over 50 km", 0.01903, converged);
    KnownMiss.pin(checks, "Icy planets, our method: t(1000 km)", 5.398, converged);
    KnownMiss.pin(
        checks,
        "Icy planets, our method: exponent of t(1000 km) in the distance",
        2.287,
        "The first body to run away decides the time, so seeds scatter widely. Whether growth truly depends less on distance is not known.");
    String strength =
        "Our largest radius depends far less on the strength. Theirs is a shattering strength and not Q*, which may be the cause.";
    KnownMiss.pin(checks, "Early Kuiper Belt, Q_s = 10, our method", 1592, strength);
    KnownMiss.pin(checks, "Early Kuiper Belt, Q_s = 10000, authors' method", 868.6, strength);
    KnownMiss.pin(checks, "Early Kuiper Belt, Q_s = 3e6, authors' method", 1873, strength);
    KnownMiss.pin(checks, "Early Kuiper Belt, Q_s = 3e6, our method", 2704, strength);
    String dust =
        "More is ground down than in the recalled range, which is for a whole disc. The cause is not known.";
    KnownMiss.pin(checks, "Icy planets, authors' method: dust", 94.55, dust);
    KnownMiss.pin(checks, "Icy planets, our method: dust", 97.94, dust);
  }

  private static List<Check> asteroidBelt(Settings method) {
    Settings belt =
        Models.through(basalt(2.5).with(method), 3 * MYR, 10 * MYR)
            .with(Setting.WIDTH_AU, 1)
            .with(Setting.MASS_MEARTH, 1.6)
            .with(Setting.DENSITY_G_CM3, 2)
            .with(Setting.RADIUS_KM, 1)
            .with(Setting.ECCENTRICITY, 1.3e-6)
            .with(Setting.INCLINATION_RAD, 6.5e-7);
    Settings heavy = Models.through(belt, 3 * MYR).with(Setting.MASS_MEARTH, 5);
    Settings weak =
        Models.through(belt, 3 * MYR)
            .with(Setting.MATERIAL, "ice_500ms")
            .with(Setting.STRENGTH_ERG_G, Material.ICE_500MS.strengthErgG() / 8)
            .with(Setting.GRAVITY_STRENGTH, Material.ICE_500MS.gravityStrength() / 8);
    ToDoubleFunction<Run> dust = run -> dustPercent(run, 3 * MYR);
    ToDoubleFunction<Run> asteroids = run -> bodiesAbove(run.batchesAt(3 * MYR), 17.5) / 1e6;
    List<Check> checks =
        new ArrayList<>(
            List.of(
                row("Asteroid belt: dust at 3 Myr (%)", Target.between("76", 60, 90), belt, dust),
                row(
                    "Asteroid belt: largest radius at 3 Myr (km)",
                    Target.within(3000, 35),
                    belt,
                    run -> run.at(3 * MYR, "r_max_km")),
                row(
                    "Asteroid belt: millions of bodies over 17.5 km at 3 Myr",
                    Target.byFactor(1.25, 3),
                    belt,
                    asteroids),
                row(
                    "Asteroid belt: dust at 10 Myr (%)",
                    Target.between("78", 60, 90), belt, run -> dustPercent(run, 10 * MYR)),
                row(
                    "Asteroid belt: largest radius at 10 Myr (km)",
                    Target.within(3500, 35),
                    belt,
                    run -> run.result("r_max_km"))));
    for (var other :
        List.of(
            Map.entry("Asteroid belt of 5 Earth masses", heavy),
            Map.entry("Asteroid belt of weak ice", weak))) {
      Settings model = other.getValue();
      String published = model.equals(heavy) ? "86" : "88";
      checks.add(
          row(other.getKey() + ": dust at 3 Myr (%)", Target.atMost(published, 95), model, dust));
      checks.add(
          new Check(
              other.getKey() + ": more dust than the standard belt (%)",
              Target.atLeast("more", 0),
              runs ->
                  runs.median(model, SEEDS, dust).percentAbove(runs.median(belt, SEEDS, dust))));
    }
    checks.add(
        row(
            "Asteroid belt of 5 Earth masses: millions of bodies over 17.5 km",
            Target.noBand("2.5"),
            heavy,
            asteroids));
    checks.add(
        row(
            "Asteroid belt of weak ice: largest mass (Moon masses)",
            Target.noBand("under 1"),
            weak,
            run -> largestKg(run, weak) / MOON_KG));
    return checks;
  }

  private static List<Check> oneAu(Settings method) {
    Settings ring = basalt(1).with(method).with(Setting.PRESET, "one_au");
    Annulus annulus = Annulus.of(ring);
    Settings model =
        Models.through(ring, 1.5e5)
            .with(Setting.RADIUS_KM, annulus.bodyRadiusKm(4.8e15))
            .with(Setting.MASS_MEARTH, 8.33e8 * 4.8e15 / Constants.EARTH_KG);
    List<Check> checks = new ArrayList<>();
    checks.add(
        row(
            "Embryos at 1 AU: largest mass at 150 kyr (Moon masses)",
            Target.byFactor(3.13, 2),
            model,
            run -> largestKg(run, model) / MOON_KG));
    double[] published = {6.2, 3.65, 1.45};
    for (int k = 0; k < published.length; k++) {
      int exponent = 17 + 2 * k;
      double radiusKm = annulus.bodyRadiusKm(Math.pow(10, exponent));
      checks.add(
          row(
              "Embryos at 1 AU: log₁₀ of the bodies over 10^" + exponent + " kg",
              Target.plusOrMinus(published[k], 0.5),
              model,
              run -> Math.log10(bodiesAbove(run.lastBatches(), radiusKm))));
    }
    return checks;
  }

  private static List<Check> earlyKuiperBelt(Settings method) {
    Settings model = smallIce(0.001, 0.08).with(method).with(Setting.STRENGTH_ERG_G, 2e6);
    List<Check> checks =
        new ArrayList<>(
            List.of(
                row(
                    "Early Kuiper Belt: t(1000 km) (Myr)",
                    Target.published(30, 40),
                    model,
                    run -> run.myrTo(1000)),
                row(
                    "Early Kuiper Belt: slope of N(>r) over 10 to 300 m",
                    Target.plusOrMinus(-2.5, 0.3),
                    model,
                    run -> slope(run, 0.01, 0.3)),
                row(
                    "Early Kuiper Belt: slope of N(>r) over 3 to 300 km",
                    Target.plusOrMinus(-3, 0.3),
                    model,
                    run -> slope(run, 3, 300)),
                row(
                    "Early Kuiper Belt: bodies over 50 km (10⁵)",
                    Target.byFactor(1, 3),
                    model,
                    run -> bodiesAbove(run.lastBatches(), 50) / 1e5),
                row(
                    "Early Kuiper Belt: share of the bodies' mass at 0.1 to 10 km (%)",
                    Target.noBand("most"),
                    model,
                    run -> 100 * run.massKg(0.1, 10) / run.result("final_mass_kg")),
                exponent(
                    "Early Kuiper Belt: exponent of t(1000 km) in the mass",
                    Target.plusOrMinus(-1, 0.2),
                    model,
                    model.with(Setting.MASS_MEARTH, 30),
                    3)));
    for (double strength : new double[] {10, 300, 1e4, 3e6}) {
      checks.add(
          row(
              "Early Kuiper Belt, Q_s = "
                  + Numbers.exact(strength)
                  + ": largest radius at 100 Myr (km)",
              Target.byFactor(Math.rint(Math.pow(10, 2.45 + 0.22 * Math.log10(strength))), 2),
              Models.through(model, 100 * MYR).with(Setting.STRENGTH_ERG_G, strength),
              run -> run.result("r_max_km")));
    }
    return checks;
  }

  private static List<Check> icyPlanets(Settings method) {
    Settings model =
        smallIce(0.0005, 1)
            .with(method)
            .with(Setting.MASS_MEARTH, 7.1)
            .with(Setting.ECCENTRICITY, 1e-4)
            .with(Setting.INCLINATION_RAD, 5e-5);
    Settings far =
        model
            .with(Setting.SEMI_MAJOR_AXIS_AU, 70)
            .with(Setting.WIDTH_AU, 12)
            .with(Setting.MASS_MEARTH, 7.1 * Math.sqrt(2));
    Settings late = Models.through(model, GYR).with(Setting.SNAPSHOTS_PER_DECADE, 8);
    return List.of(
        row(
            "Icy planets: t(1000 km) (Myr)",
            Target.between("34", 17, 68),
            model,
            run -> run.myrTo(1000)),
        exponent(
            "Icy planets: exponent of t(1000 km) in the mass",
            Target.plusOrMinus(-1.15, 0.25),
            model,
            model.with(Setting.MASS_MEARTH, 3 * 7.1),
            3),
        exponent(
            "Icy planets: exponent of t(1000 km) in the distance",
            Target.plusOrMinus(3, 0.25),
            model,
            far,
            2),
        row(
            "Icy planets: largest radius at 1 Gyr (km)",
            Target.between("1750", 1000, 3000),
            late,
            run -> run.result("r_max_km")),
        row(
            "Icy planets: starting mass now in bodies over 1000 km (%)",
            Target.noBand("under 10"),
            late,
            run -> 100 * run.massKg(1000, Models.ANY_RADIUS_KM) / run.at(0, "total_mass_kg")),
        row(
            "Icy planets: dust at 1 Gyr (%)",
            Target.published(80, 90), late, run -> dustPercent(run, GYR)),
        row(
            "Icy planets: peak valid fractional luminosity of this annulus (10⁻³)",
            Target.noBand("10, for a whole disc"),
            late,
            run ->
                1e3
                    * IntStream.rangeClosed(0, run.lastRow())
                        .filter(row -> Boolean.TRUE.equals(run.history().cell(row, "dust_valid")))
                        .mapToDouble(row -> run.history().number(row, "fractional_luminosity"))
                        .max()
                        .orElse(Double.NaN)));
  }

  private static Settings fragmenting() {
    return Settings.defaults()
        .with(Setting.PHYSICS, "modern")
        .with(Setting.FRAGMENTATION, true)
        .with(Setting.GAS_DRIFT, false)
        .with(Setting.SNAPSHOTS_PER_DECADE, 0);
  }

  /** The material, gas and smallest radius of Morbidelli et al. 2009. */
  private static Settings basalt(double distanceAu) {
    return fragmenting()
        .with(Setting.SEMI_MAJOR_AXIS_AU, distanceAu)
        .with(Setting.MATERIAL, "basalt_5kms")
        .with(Setting.MIN_RADIUS_KM, 0.05)
        .with(Setting.HEADWIND_M_S, 60)
        .with(Setting.GAS_DENSITY_G_CM3, 1.18e-9 * Math.pow(distanceAu, -2.75))
        .with(Setting.GAS_DECAY_TIME_YR, 1e15);
  }

  /**
   * Starts as Kenyon's codes do, with equal mass in each batch. Debris is followed down to the
   * smallest starting radius.
   */
  private static Settings smallIce(double fromKm, double toKm) {
    return fragmenting()
        .with(Setting.MATERIAL, "kb_strong")
        .with(Setting.SIZE_DISTRIBUTION, "power_law")
        .with(Setting.RADIUS_KM, fromKm)
        .with(Setting.MIN_RADIUS_KM, fromKm)
        .with(Setting.MAX_RADIUS_KM, toKm);
  }

  private static Check row(
      String name, Target target, Settings model, ToDoubleFunction<Run> measure) {
    return Check.of(name, target, model, SEEDS, measure);
  }

  private static Check exponent(
      String name, Target target, Settings model, Settings scaled, double factor) {
    return new Check(
        name,
        target,
        runs ->
            runs.median(scaled, SEEDS, run -> run.myrTo(1000))
                .over(runs.median(model, SEEDS, run -> run.myrTo(1000)))
                .asPowerOf(factor));
  }

  private static double dustPercent(Run run, double timeYr) {
    return 100 * run.at(timeYr, "dust_kg") / run.at(0, "total_mass_kg");
  }

  private static double largestKg(Run run, Settings model) {
    return Annulus.of(model).bodyMassKg(run.result("r_max_km"));
  }

  private static double slope(Run run, double fromKm, double toKm) {
    return Run.powerLaw(run.lastBatches(), "cumulative_number", fromKm, toKm).getSlope();
  }

  private static double bodiesAbove(Table batches, double radiusKm) {
    return Run.rowsBetween(batches, radiusKm, Models.ANY_RADIUS_KM)
        .mapToDouble(row -> batches.number(row, "number"))
        .sum();
  }
}
