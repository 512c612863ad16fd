package org.planetesimal.validation.fragmentation;

import static org.planetesimal.validation.runs.Models.MYR;
import static org.planetesimal.validation.runs.Models.RING_BATCHES;
import static org.planetesimal.validation.runs.Models.grindingRing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.planetesimal.Batch;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.solver.cascade.FragmentationLaw;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.start.GivenBatches;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Swarm;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.runs.Estimate;
import org.planetesimal.validation.runs.Models;
import org.planetesimal.validation.runs.Models.Size;
import org.planetesimal.validation.runs.Run;

/** Collisional cascades against their analytic solutions. */
public final class Cascades {
  /** The grinding ring's time scale, from the formula of Kobayashi and Tanaka 2010. */
  private static final double TAU_YR = 1.837e5;

  private static final double[] EARLY_YR = {0.1 * TAU_YR, 0.3 * TAU_YR, TAU_YR};
  private static final double[] LATE_YR = {MYR, 3 * MYR, 10 * MYR, 55 * TAU_YR};

  private static final double[] ALL_YR =
      Stream.of(EARLY_YR, LATE_YR, new double[] {100 * MYR})
          .flatMapToDouble(DoubleStream::of)
          .toArray();
  private static final Settings RING = Models.through(grindingRing(), ALL_YR);
  private static final int OMITTED_BINS = 20;

  /** The paper's collision rate over that of kinetic theory, which Inaba's is at these speeds. */
  private static final double BOX_OVER_KINETIC = 0.84;

  private static final Variant UNCHANGED = new Variant("", Settings.defaults(), TAU_YR);
  private static final Variant INABA = Variant.ofRate("inaba", TAU_YR * BOX_OVER_KINETIC);

  /** Other settings under which the ring must give the same results, but for its time scale. */
  private record Variant(String label, Settings changes, double tauYr) {
    static Variant ofRate(String law, double tauYr) {
      return new Variant(
          ", " + law + " rate", Settings.defaults().with(Setting.COLLISION_RATE, law), tauYr);
    }
  }

  /**
   * What one collision makes.
   *
   * @param scaledEnergy φ, the energy of the impact over that which ejects half of the pair's mass
   * @param largestShare the largest fragment's share of the pair's mass
   */
  private record Impact(double scaledEnergy, double largestShare) {}

  private Cascades() {}

  public static Topic topic() {
    List<Check> checks =
        analyticChecks(
            List.of(
                INABA,
                Variant.ofRate("spaute", TAU_YR),
                Variant.ofRate("wetherill_stewart", TAU_YR),
                new Variant(", 4 annuli", Settings.defaults().with(Setting.ANNULI, 4), TAU_YR)));
    checks.add(unbreakable("t(100 km)", run -> run.myrTo(100)));
    checks.add(unbreakable("t(1000 km)", run -> run.myrTo(1000)));
    checks.add(unbreakable("r5", run -> run.result("r5_km")));
    return new Topic(
        "cascade",
        "Collisional cascades",
        """
        The grinding ring is 10 Earth masses at 35 AU, in 75 batches from 0.994 m to 4 km, with
        bodies per batch as r^−2.5. It has a constant e = 0.1 and i = 0.06, geometric
        cross-sections, and one strength, Q* = 10⁶ erg/g. Kobayashi and Tanaka 2010 give its mass
        M as M₀/(1 + t/τ), with τ = 184,000 yr. Some rows repeat it with another collision rate,
        or in 4 annuli. Inaba's rate is 19% above the paper's, so its τ is shorter.

        The rows of a steady slope start the ring with r^−3, and fit q in dN/dr ∝ r^−q at 1 Myr.
        The references are from Dohnanyi 1969 and O'Brien and Greenberg 2003.

        In the rows of one impact, φ is the energy of the impact over that which ejects half of
        the mass. Unbreakable bodies have a strength of Q_s = 10³⁰ erg/g, and must grow as the
        default model does in the smooth scheme without fragmentation. Only their rows are random.
        """,
        """
        The late decline, d ln M / d ln t, has the published range. Analytic results have no
        error, so the other bands are our own goals.
        """,
        checks,
        List.of());
  }

  /** Returns the rows that need only one short run each. */
  public static List<Check> quickChecks() {
    return analyticChecks(List.of(INABA));
  }

  private static List<Check> analyticChecks(List<Variant> variants) {
    List<Check> checks = new ArrayList<>();
    checks.addAll(impactChecks("100 m on 1 km", 0.1, new Impact(0.33069, 0.037350)));
    checks.addAll(impactChecks("1 km on 1 km", 1, new Impact(62.888, 0.0030815)));
    checks.addAll(ringChecks());
    variants.forEach(
        variant -> checks.add(earlyMass(variant, Models.through(grindingRing(), EARLY_YR))));
    checks.addAll(slopeChecks(UNCHANGED));
    variants.forEach(variant -> checks.addAll(slopeChecks(variant)));
    Settings dusting =
        Models.testKernel("constant", 1.4, 1, 10, 100)
            .with(Setting.FRAGMENTATION, true)
            .with(Setting.STRENGTH_ERG_G, 0)
            .with(Setting.GRAVITY_STRENGTH, 1e-10);
    checks.add(
        once(
            "Bodies that turn to dust at once: worst error of N = N₀/(1 + η), to η = 100 (%)",
            Target.between("0", -0.5, 0.5),
            dusting.with(Setting.MIN_RADIUS_KM, dusting.number(Setting.RADIUS_KM) / 2),
            run -> worstPercent(run, "total_number", 1, 1, 10, 100)));
    return checks;
  }

  private static List<Check> ringChecks() {
    // Less mass, so that the bins that remain hold the same bodies as in the whole ring.
    double rise = Math.pow(1.4, 1.0 / 6);
    double cutShare = (Math.pow(rise, OMITTED_BINS) - 1) / (Math.pow(rise, RING_BATCHES) - 1);
    Settings cut =
        Models.through(grindingRing(OMITTED_BINS), ALL_YR)
            .with(Setting.MASS_MEARTH, 10 * (1 - cutShare));
    return List.of(
        once(
            "Grinding ring: error of the mass balance",
            Target.atMost("0", 1e-12),
            RING,
            Run::massError),
        earlyMass(UNCHANGED, RING),
        once(
            "Grinding ring: worst error of the mass, to 55 τ (%)",
            Target.between("0", -20, 20),
            RING,
            run -> worstPercent(run, "total_mass_kg", TAU_YR, LATE_YR)),
        once(
            "Grinding ring: dust production at the start (10²⁰ kg/yr)",
            Target.within(3.30, 10),
            RING,
            run -> run.at(0, "dust_production_kg_yr") / 1e20),
        once(
            "Grinding ring: wave in N(>r) over 2 to 20 m at 1 Myr, peak to peak (%)",
            Target.atMost("0", 5), RING, run -> wavePercent(run.batchesAt(MYR))),
        new Check(
            "Grinding ring without its 20 lowest bins: worst change of M(t)/M₀ (%)",
            Target.between("0", -2, 2),
            runs ->
                Estimate.of(
                    Estimate.worstPercent(
                        DoubleStream.of(ALL_YR)
                            .map(
                                t -> runs.first(cut).massLeft(t) / runs.first(RING).massLeft(t))))),
        once(
            "Grinding ring: d ln M / d ln t over 10 to 100 Myr",
            Target.published(-1.2, -1.1),
            RING,
            run -> Math.log10(run.massLeft(100 * MYR) / run.massLeft(10 * MYR))),
        once(
            "Grinding ring: fractional luminosity at the start (10⁻³)",
            Target.within(1.546, 3),
            RING,
            run -> 1e3 * run.at(0, "fractional_luminosity")));
  }

  private static Check earlyMass(Variant variant, Settings ring) {
    return once(
        "Grinding ring" + variant.label + ": worst error of the mass, to τ (%)",
        Target.between("0", -5, 5),
        ring.with(variant.changes),
        run -> worstPercent(run, "total_mass_kg", variant.tauYr, EARLY_YR));
  }

  private static List<Check> slopeChecks(Variant variant) {
    String name = "Steady slope" + variant.label;
    Settings steep =
        Models.through(grindingRing(), MYR).with(Setting.SIZE_SLOPE, 3).with(variant.changes);
    Settings solid = steep.with(Setting.STRENGTH_ERG_G, 1.6e7).with(Setting.STRENGTH_SLOPE, -0.39);
    Settings gravity =
        Models.through(grindingRing(OMITTED_BINS), MYR)
            .with(Setting.SIZE_SLOPE, 3)
            .with(Setting.STRENGTH_ERG_G, 0)
            .with(Setting.GRAVITY_STRENGTH, 1.2)
            .with(Setting.GRAVITY_SLOPE, 1.26)
            .with(variant.changes);
    return List.of(
        slope(name + ", constant Q*: q over 10 to 100 m", 3.5, 0.02, steep, 0.01),
        slope(name + ", Q* ∝ r^−0.39: q over 10 to 100 m", 3.674, 0.03, solid, 0.01),
        slope(name + ", Q* ∝ r^1.26, from 8.9 m: q over 20 to 200 m", 3.066, 0.05, gravity, 0.02));
  }

  private static List<Check> impactChecks(String label, double partnerKm, Impact exact) {
    String name = "One impact, " + label + " of ice at 500 m/s: ";
    return List.of(
        Check.ofValue(
            name + "φ",
            Target.within(exact.scaledEnergy, 0.01),
            () -> impact(partnerKm).scaledEnergy),
        Check.ofValue(
            name + "largest fragment over the pair's mass",
            Target.within(exact.largestShare, 0.01),
            () -> impact(partnerKm).largestShare));
  }

  private static Impact impact(double partnerKm) {
    Settings model = Settings.defaults().with(Setting.FRAGMENTATION, true);
    // With i = 0, two batches meet at V² = 5 e² V_K² / 4.
    double eccentricity = 500 / Annulus.of(model).keplerSpeedMs() / Math.sqrt(1.25);
    model = model.with(Setting.ECCENTRICITY, eccentricity).with(Setting.INCLINATION_RAD, 0);
    List<Batch> pair =
        List.of(new Batch(partnerKm, null, 1, null, null), new Batch(1.0, null, 1, null, null));
    Origin origin = new GivenBatches(model, pair).origin();
    Swarm swarm = Swarm.of(origin.grid(), origin.state().batches());
    ScaledBatches batches = new ScaledBatches(origin.annulus(), swarm.bins());
    batches.load(swarm, 0);
    FragmentationLaw law = FragmentationLaw.among(Physics.processes(origin, model));
    double[] kept = new double[batches.count];
    law.retainedShares(batches, batches.count - 1, kept, 0);
    double pairKg = batches.bodyMassKg[0] + batches.bodyMassKg[batches.count - 1];
    double ejectedKg = batches.bodyMassKg[0] * (1 - kept[0]);
    return new Impact(
        ejectedKg / (pairKg - ejectedKg), law.largestFragmentKg(ejectedKg, pairKg) / pairKg);
  }

  private static Check unbreakable(String name, ToDoubleFunction<Run> measure) {
    Settings model =
        Models.evolving(Size.M_800)
            .with(Setting.FRAGMENTATION, true)
            .with(Setting.STRENGTH_ERG_G, 1e30);
    Settings merging = Models.evolving(Size.M_800).with(Setting.MASS_SCHEME, "smooth");
    return new Check(
        "Unbreakable bodies: shift of " + name + " (%)",
        Target.between("0", -5, 5),
        runs -> runs.median(model, measure).percentAbove(runs.median(merging, measure)));
  }

  private static Check slope(String name, double q, double band, Settings model, double fromKm) {
    return once(
        name,
        Target.plusOrMinus(q, band),
        model,
        run -> run.differentialSlope(fromKm, 10 * fromKm));
  }

  /** Takes one seed, for a model in which nothing is random. */
  private static Check once(
      String name, Target target, Settings model, ToDoubleFunction<Run> measure) {
    return Check.of(name, target, model, 1, measure);
  }

  /** Returns the worst error of a column's decline against 1/(1 + t/τ). */
  private static double worstPercent(Run run, String column, double tauYr, double... timesYr) {
    return Estimate.worstPercent(
        DoubleStream.of(timesYr)
            .map(t -> run.total(t, column) / run.total(0, column) * (1 + t / tauYr)));
  }

  private static double wavePercent(Table batches) {
    SimpleRegression law = Run.powerLaw(batches, "cumulative_number", 0.002, 0.02);
    var offsets =
        Run.rowsBetween(batches, 0.002, 0.02)
            .mapToDouble(
                row ->
                    Math.log(batches.number(row, "cumulative_number"))
                        - law.predict(Math.log(batches.number(row, "radius_km"))))
            .summaryStatistics();
    return 100 * Math.expm1(offsets.getMax() - offsets.getMin());
  }
}
