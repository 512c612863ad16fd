package org.planetesimal.validation.disc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.validation.disc.DiscRun.Seeds;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.KnownMiss;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.runs.Estimate;
import org.planetesimal.validation.runs.Models;

/** A disc against one with more annuli, shorter steps, or no shortcuts. */
public final class DiscConvergence {
  private static final int SEEDS = 11;
  private static final int SLOW_SEEDS = 5;

  /** The inner quarter of the outer disc, in which 8 annuli are as wide as its 32. */
  private static final Settings INNER_PART =
      Models.through(Models.MODERN_WITHOUT_GAS, 2e8)
          .with(Setting.INNER_EDGE_AU, 30)
          .with(Setting.OUTER_EDGE_AU, 45)
          .with(Setting.MASS_MEARTH, 18)
          .with(Setting.ANNULI, 8);

  private static final double[] DRIFT_YR = Models.inYears(0.3, 1, 2, 3, 5, 7, 10);

  private DiscConvergence() {}

  public static Topic topic() {
    List<Check> checks = new ArrayList<>();
    Seeds usual = new Seeds(3 * SEEDS, INNER_PART);
    Seeds fine = annuli(32);
    Seeds four = annuli(4);
    growthShifts("4 annuli against 32", four, fine).forEach(row -> checks.add(row.withoutBand()));
    checks.add(
        new Check(
            "4 annuli: largest radius in the annulus and seed that grew least (km)",
            Target.atLeast("", 500),
            runs -> four.median(DiscRun::leastLargestKm).least()));
    checks.addAll(growthShifts("8 annuli against 32", usual, fine));
    checks.addAll(growthShifts("16 annuli against 32", annuli(16), fine));
    checks.addAll(
        growthShifts("Shortcuts against none", usual, new Seeds(SEEDS, INNER_PART, false)));
    checks.addAll(
        growthShifts(
            "Accuracy 0.02 against 0.005",
            usual,
            new Seeds(SEEDS, INNER_PART.with(Setting.ACCURACY, 0.005))));
    Settings fragmenting =
        Models.through(INNER_PART, 3e8)
            .with(Setting.FRAGMENTATION, true)
            .with(Setting.MIN_RADIUS_KM, 0.01)
            .with(Setting.MASS_RATIO, 2);
    Seeds usualFragmenting = new Seeds(SEEDS, fragmenting);
    checks.addAll(
        fragmentingShifts(
            "8 annuli against 16",
            usualFragmenting,
            new Seeds(SLOW_SEEDS, fragmenting.with(Setting.ANNULI, 16))));
    checks.addAll(
        fragmentingShifts(
            "shortcuts against none", usualFragmenting, new Seeds(SLOW_SEEDS, fragmenting, false)));
    checks.add(
        Check.ofValue(
            "Drifting debris against accuracy 0.002: worst snapshot of the mass under 2 m (%)",
            Target.between("", -15, 15), DiscConvergence::driftErrorPercent));
    KnownMiss.pin(
        checks,
        "8 annuli against 32: N(>1000 km)",
        -28.57,
        "An annulus's first large body heats all of it, and so holds back the others. Annuli half as wide pass.");
    return new Topic(
        "disc-convergence",
        "Convergence of a disc",
        """
        The disc is 18 Earth masses of 800 m bodies from 30 to 45 AU, with modern physics and no
        gas. Its 8 annuli are as wide as the 32 of the preset outer_disc. Each row says by how
        many per cent the first model's median exceeds the second's, at 200 Myr. The fragmenting
        disc is measured at 300 Myr, and has δ = 2 and a smallest radius of 10 m.

        Shortcuts are the approximations that make a disc fast. Without them, every pair of
        batches from two annuli has its rates worked out and its collisions drawn.

        The drifting debris is 12 Earth masses in 6 annuli from 30 to 40 AU, with δ = 2, e = 0.02,
        fragmentation and the drag law all_regimes. It is compared at seven times from 0.3 to 10
        Myr.
        """,
        "Our own goals for annuli 5% wide.",
        checks,
        List.of());
  }

  private static Seeds annuli(int count) {
    return new Seeds(SEEDS, INNER_PART.with(Setting.ANNULI, count));
  }

  private static List<Check> growthShifts(String label, Seeds model, Seeds reference) {
    return List.of(
        shift(label + ": t(100 km)", 5, model, reference, run -> run.myrTo(100)),
        shift(label + ": N(>50 km)", 15, model, reference, run -> run.bodiesFrom(50)),
        shift(label + ": N(>500 km)", 15, model, reference, run -> run.bodiesFrom(500)),
        shift(label + ": N(>1000 km)", 25, model, reference, run -> run.bodiesFrom(1000)),
        shift(label + ": e", 10, model, reference, DiscRun::eccentricity));
  }

  private static List<Check> fragmentingShifts(String label, Seeds model, Seeds reference) {
    String name = "Fragmenting, " + label;
    return List.of(
        shift(name + ": mass left", 10, model, reference, DiscRun::massLeft),
        shift(name + ": N(>50 km)", 15, model, reference, run -> run.bodiesFrom(50)));
  }

  static Check shift(
      String name,
      double percent,
      Seeds model,
      Seeds reference,
      ToDoubleFunction<DiscRun> measure) {
    return new Check(
        name + " (%)",
        Target.between("", -percent, percent),
        runs -> model.median(measure).percentAbove(reference.median(measure)));
  }

  private static double driftErrorPercent() {
    Settings model =
        Models.through(Settings.defaults(), DRIFT_YR)
            .with(Setting.INNER_EDGE_AU, 30)
            .with(Setting.OUTER_EDGE_AU, 40)
            .with(Setting.ANNULI, 6)
            .with(Setting.MASS_MEARTH, 12)
            .with(Setting.MASS_RATIO, 2)
            .with(Setting.ECCENTRICITY, 0.02)
            .with(Setting.FRAGMENTATION, true)
            .with(Setting.DRAG_LAW, "all_regimes");
    DiscRun usual = DiscRun.of(model, List.of(), true);
    DiscRun tight = DiscRun.of(model.with(Setting.ACCURACY, 0.002), List.of(), true);
    return Estimate.worstPercent(
        DoubleStream.of(DRIFT_YR)
            .map(timeYr -> usual.kgBelow(0.002, timeYr) / tight.kgBelow(0.002, timeYr)));
  }
}
