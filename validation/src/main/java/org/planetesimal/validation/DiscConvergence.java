package org.planetesimal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.validation.DiscRun.Seeds;

/** A disc against one with more annuli, shorter steps, or every pair worked out. */
final class DiscConvergence {
  private static final int SEEDS = 11;
  private static final int SLOW_SEEDS = 5;

  /** The inner quarter of the outer disc, in which 8 annuli are as wide as its 32. */
  private static final Settings INNER_PART =
      Models.through(Discs.MODERN, 2e8)
          .with(Setting.INNER_EDGE_AU, 30)
          .with(Setting.OUTER_EDGE_AU, 45)
          .with(Setting.MASS_MEARTH, 18)
          .with(Setting.ANNULI, 8);

  private static final double[] DRIFT_YR = Models.inYears(0.3, 1, 2, 3, 5, 7, 10);

  private DiscConvergence() {}

  static Topic topic() {
    List<Check> checks = new ArrayList<>();
    Seeds usual = new Seeds(3 * SEEDS, INNER_PART);
    Seeds fine = annuli(32);
    Seeds four = annuli(4);
    grown("4 annuli against 32", four, fine).forEach(row -> checks.add(row.withoutBand()));
    checks.add(
        new Check(
            "4 annuli: least of their largest radii, in any seed (km)",
            Target.atLeast("", 500),
            runs -> four.median(DiscRun::leastLargestKm).least()));
    checks.addAll(grown("8 annuli against 32", usual, fine));
    checks.addAll(grown("16 annuli against 32", annuli(16), fine));
    checks.addAll(grown("Shortcuts against none", usual, new Seeds(SEEDS, INNER_PART, false)));
    checks.addAll(
        grown(
            "Accuracy 0.02 against 0.005",
            usual,
            new Seeds(SEEDS, INNER_PART.with(Setting.ACCURACY, 0.005))));
    Settings breaking =
        Models.through(INNER_PART, 3e8)
            .with(Setting.FRAGMENTATION, true)
            .with(Setting.MIN_RADIUS_KM, 0.01)
            .with(Setting.MASS_RATIO, 2);
    Seeds broken = new Seeds(SEEDS, breaking);
    checks.addAll(
        ground(
            "8 annuli against 16",
            broken,
            new Seeds(SLOW_SEEDS, breaking.with(Setting.ANNULI, 16))));
    checks.addAll(ground("shortcuts against none", broken, new Seeds(SLOW_SEEDS, breaking, false)));
    checks.add(
        new Check(
            "Drifting debris against accuracy 0.002: worst snapshot of the mass under 2 m (%)",
            Target.between("", -15, 15), runs -> drifting()));
    KnownMiss.pin(
        checks,
        "8 annuli against 32: N(>1000 km)",
        -28.57,
        "An annulus's first large body heats all of it, and so holds back the others. Annuli half as wide pass.");
    return new Topic(
        "disc-convergence",
        "Convergence of a disc",
        "18 Earth masses of 800 m bodies from 30 to 45 AU, with modern physics and no gas. Eight annuli are as wide as those of the outer disc's 32."
            + " Each row says by how many per cent the first model's median exceeds the second's, at 200 Myr. With fragmentation it is at 300 Myr, with δ = 2 and a smallest radius of 10 m."
            + " Without shortcuts every pair of two annuli is worked out and drawn. The drifting debris is the example of docs/model/disc.md, at seven times from 0.3 to 10 Myr.",
        "Our own goals for annuli 5% wide.",
        checks,
        List.of());
  }

  private static Seeds annuli(int count) {
    return new Seeds(SEEDS, INNER_PART.with(Setting.ANNULI, count));
  }

  private static List<Check> grown(String label, Seeds model, Seeds reference) {
    return List.of(
        shift(label + ": t(100 km)", 5, model, reference, run -> run.myrTo(100)),
        shift(label + ": N(>50 km)", 15, model, reference, run -> run.bodiesFrom(50)),
        shift(label + ": N(>500 km)", 15, model, reference, run -> run.bodiesFrom(500)),
        shift(label + ": N(>1000 km)", 25, model, reference, run -> run.bodiesFrom(1000)),
        shift(label + ": e", 10, model, reference, DiscRun::eccentricity));
  }

  private static List<Check> ground(String label, Seeds model, Seeds reference) {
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

  private static Estimate drifting() {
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
    return Estimate.of(
        Cascades.farthest(
            DoubleStream.of(DRIFT_YR)
                .map(timeYr -> usual.kgBelow(0.002, timeYr) / tight.kgBelow(0.002, timeYr))));
  }
}
