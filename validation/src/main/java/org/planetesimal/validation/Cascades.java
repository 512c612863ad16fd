package org.planetesimal.validation;

import static org.planetesimal.validation.DebrisRing.BATCHES;
import static org.planetesimal.validation.DebrisRing.setUpS;
import static org.planetesimal.validation.Models.MYR;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.planetesimal.Batch;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.solver.cascade.FragmentationLaw;
import org.planetesimal.internal.solver.process.ScaledBatches;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.GivenBatches;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Swarm;
import org.planetesimal.validation.Models.Size;

/** Collisional cascades against their analytic solutions. */
final class Cascades {
  /** Set-up S's time scale, from the formula of Kobayashi and Tanaka 2010. */
  private static final double TAU_YR = 1.837e5;

  private static final double[] EARLY_YR = {0.1 * TAU_YR, 0.3 * TAU_YR, TAU_YR};
  private static final double[] LATE_YR = {MYR, 3 * MYR, 10 * MYR, 55 * TAU_YR};
  private static final int CUT_BATCHES = 20;

  /** The paper's collision rate over that of kinetic theory, which Inaba's is at these speeds. */
  private static final double BOX_OVER_KINETIC = 0.84;

  /** Fragments of one pair of bodies. */
  private record Impact(double violence, double largestShare) {}

  private Cascades() {}

  static Topic topic() {
    List<Check> checks = new ArrayList<>(quickChecks());
    Settings unbreakable =
        Models.evolving(Size.M_800)
            .with(Setting.FRAGMENTATION, true)
            .with(Setting.STRENGTH_ERG_G, 1e30);
    checks.add(unchanged("t(100 km)", unbreakable, run -> run.myrTo(100)));
    checks.add(unchanged("t(1000 km)", unbreakable, run -> run.myrTo(1000)));
    checks.add(unchanged("r5", unbreakable, run -> run.result("r5_km")));
    for (String law : List.of("spaute", "wetherill_stewart")) {
      checks.addAll(variantChecks(law, Settings.defaults().with(Setting.COLLISION_RATE, law)));
    }
    checks.addAll(variantChecks("4 annuli", Settings.defaults().with(Setting.ANNULI, 4)));
    checks.sort(Comparator.comparingInt(Cascades::rowNumber));
    return new Topic(
        "cascade",
        "Collisional cascades",
        "Set-up S is 10 Earth masses at 35 AU, in 75 batches from 0.994 m to 4 km with bodies per"
            + " batch as r^−2.5, at a constant e = 0.1 and i = 0.06, with geometric cross-sections"
            + " and Q* = 10⁶ erg/g. Kobayashi and Tanaka 2010 give its mass as 1/(1 + t/τ), with τ ="
            + " 184,000 yr. T6 to T8 start it with r^−3, and fit q in dN/dr ∝ r^−q at 1 Myr, against Dohnanyi 1969 and O'Brien and Greenberg 2003. Inaba's rate is 19% above the paper's, so its τ is shorter. Nothing"
            + " in these runs is random but for T3, which compares with the smooth scheme.",
        "T11 has the published range. Analytic results have no error, so the other bands are our own goals.",
        checks,
        List.of());
  }

  /** Returns the rows that need only one short run each. */
  static List<Check> quickChecks() {
    List<Check> checks = new ArrayList<>();
    checks.addAll(impactChecks("100 m on 1 km", 0.1, new Impact(0.33069, 0.037350)));
    checks.addAll(impactChecks("1 km on 1 km", 1, new Impact(62.888, 0.0030815)));
    checks.addAll(decayChecks());
    checks.addAll(slopeChecks("", Settings.defaults()));
    checks.addAll(
        variantChecks("inaba", Settings.defaults().with(Setting.COLLISION_RATE, "inaba")));
    Settings dusting =
        KernelRun.model("constant", 1.4, 1, 10, 100)
            .with(Setting.FRAGMENTATION, true)
            .with(Setting.STRENGTH_ERG_G, 0)
            .with(Setting.GRAVITY_STRENGTH, 1e-10);
    checks.add(
        once(
            "T13, bodies that turn to dust at once: worst error of N = N₀/(1 + η), to η = 100 (%)",
            Target.between("0", -0.5, 0.5),
            dusting.with(Setting.MIN_RADIUS_KM, dusting.number(Setting.RADIUS_KM) / 2),
            run -> worstPercent(run, "total_number", 1, 1, 10, 100)));
    return checks;
  }

  private static List<Check> decayChecks() {
    double[] timesYr =
        DoubleStream.concat(
                DoubleStream.concat(DoubleStream.of(EARLY_YR), DoubleStream.of(LATE_YR)),
                DoubleStream.of(100 * MYR))
            .toArray();
    Settings whole = Models.through(setUpS(0), timesYr);
    // The batches that stay keep their bodies.
    double rise = Math.pow(1.4, 1.0 / 6);
    double cutShare = (Math.pow(rise, CUT_BATCHES) - 1) / (Math.pow(rise, BATCHES) - 1);
    Settings cut =
        Models.through(setUpS(CUT_BATCHES), timesYr).with(Setting.MASS_MEARTH, 10 * (1 - cutShare));
    return List.of(
        once(
            "T1, S: error of the mass balance",
            Target.atMost("0", 1e-12),
            whole,
            Cascades::imbalance),
        once(
            "T4, S: worst error of the mass, to τ (%)",
            Target.between("0", -5, 5),
            whole,
            run -> worstPercent(run, "total_mass_kg", TAU_YR, EARLY_YR)),
        once(
            "T4, S: worst error of the mass, to 55 τ (%)",
            Target.between("0", -20, 20),
            whole,
            run -> worstPercent(run, "total_mass_kg", TAU_YR, LATE_YR)),
        once(
            "T5, S: dust production at the start (10²⁰ kg/yr)",
            Target.within(3.30, 10),
            whole,
            run -> run.at(0, "dust_production_kg_yr") / 1e20),
        once(
            "T9, S: wave in N(>r) over 2 to 20 m at 1 Myr, peak to peak (%)",
            Target.atMost("0", 5), whole, run -> wavePercent(run.batchesAt(MYR))),
        new Check(
            "T10, S without its 20 lowest bins: worst change of M(t)/M₀ (%)",
            Target.between("0", -2, 2),
            runs ->
                Estimate.of(
                    farthest(
                        DoubleStream.of(timesYr)
                            .map(
                                t ->
                                    runs.first(cut).massLeft(t) / runs.first(whole).massLeft(t))))),
        once(
            "T11, S: d ln M / d ln t over 10 to 100 Myr",
            Target.published(-1.2, -1.1),
            whole,
            run -> Math.log10(run.massLeft(100 * MYR) / run.massLeft(10 * MYR))),
        once(
            "T12, S: fractional luminosity at the start (10⁻³)",
            Target.within(1.546, 3),
            whole,
            run -> 1e3 * run.at(0, "fractional_luminosity")));
  }

  /** Repeats T4 and T6 to T8 with other settings. */
  private static List<Check> variantChecks(String label, Settings changes) {
    Settings model = Models.through(setUpS(0), EARLY_YR).with(changes);
    double tauYr = TAU_YR * (label.equals("inaba") ? BOX_OVER_KINETIC : 1);
    List<Check> checks = new ArrayList<>(slopeChecks(label + ", ", changes));
    checks.add(
        once(
            "T4, S, " + label + ": worst error of the mass, to τ (%)",
            Target.between("0", -5, 5),
            model,
            run -> worstPercent(run, "total_mass_kg", tauYr, EARLY_YR)));
    return checks;
  }

  private static List<Check> slopeChecks(String label, Settings changes) {
    Settings steep = Models.through(setUpS(0), MYR).with(Setting.SIZE_SLOPE, 3).with(changes);
    Settings solid = steep.with(Setting.STRENGTH_ERG_G, 1.6e7).with(Setting.STRENGTH_SLOPE, -0.39);
    Settings gravity =
        Models.through(setUpS(CUT_BATCHES), MYR)
            .with(Setting.SIZE_SLOPE, 3)
            .with(Setting.STRENGTH_ERG_G, 0)
            .with(Setting.GRAVITY_STRENGTH, 1.2)
            .with(Setting.GRAVITY_SLOPE, 1.26)
            .with(changes);
    return List.of(
        slope("T6, " + label + "constant Q*: q over 10 to 100 m", 3.5, 0.02, steep, 0.01),
        slope("T7, " + label + "Q* ∝ r^−0.39: q", 3.674, 0.03, solid, 0.01),
        slope(
            "T8, " + label + "Q* ∝ r^1.26, from 8.9 m: q over 20 to 200 m",
            3.066,
            0.05,
            gravity,
            0.02));
  }

  /** Returns the worst error of bodies plus ledgers over the history. */
  static double imbalance(Run run) {
    Table history = run.history();
    double worst = 0;
    for (int row = 0; row <= run.lastRow(); row++) {
      double sumKg = history.number(row, "total_mass_kg") + history.number(row, "lost_mass_kg");
      worst = Math.max(worst, Math.abs(sumKg / history.number(0, "total_mass_kg") - 1));
    }
    return worst;
  }

  private static List<Check> impactChecks(String label, double partnerKm, Impact exact) {
    return List.of(
        new Check(
            "T2, " + label + " of ice at 500 m/s: φ",
            Target.within(exact.violence, 0.01),
            runs -> Estimate.of(impact(partnerKm).violence)),
        new Check(
            "T2, " + label + ": largest fragment over the pair's mass",
            Target.within(exact.largestShare, 0.01),
            runs -> Estimate.of(impact(partnerKm).largestShare)));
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

  private static Check unchanged(String name, Settings model, ToDoubleFunction<Run> measure) {
    Settings merging = Models.evolving(Size.M_800).with(Setting.MASS_SCHEME, "smooth");
    return new Check(
        "T3, Q_s = 10³⁰ erg/g in the default model: shift of " + name + " (%)",
        Target.between("0", -5, 5),
        runs -> runs.median(model, measure).percentAbove(runs.median(merging, measure)));
  }

  private static Check slope(String name, double q, double band, Settings model, double fromKm) {
    return once(
        name,
        Target.plusOrMinus(q, band),
        model,
        run -> 1 - Run.powerLaw(run.lastBatches(), "number", fromKm, 10 * fromKm).getSlope());
  }

  private static Check once(
      String name, Target target, Settings model, ToDoubleFunction<Run> measure) {
    return new Check(name, target, runs -> runs.median(model, 1, measure));
  }

  /** Holds a column against 1/(1 + t/τ). */
  private static double worstPercent(Run run, String column, double tauYr, double... timesYr) {
    return farthest(
        DoubleStream.of(timesYr)
            .map(t -> run.total(t, column) / run.total(0, column) * (1 + t / tauYr)));
  }

  /** Returns the ratio that is farthest from 1, in per cent above it. */
  static double farthest(DoubleStream ratios) {
    return ratios
        .map(ratio -> 100 * (ratio - 1))
        .reduce(
            0, (one, other) -> Math.abs(other) <= Math.abs(one) || Double.isNaN(one) ? one : other);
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

  private static int rowNumber(Check check) {
    return Integer.parseInt(check.name().substring(1, check.name().indexOf(',')));
  }
}
