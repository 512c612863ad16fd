package org.planetesimal.validation;

import static org.planetesimal.validation.Models.MYR;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.planetesimal.Setting;
import org.planetesimal.Settings;

/** A run with fragmentation against finer ones, and against those that follow smaller debris. */
final class BreakingConvergence {
  private static final double GYR = 1e9;

  /** One seed scatters by 10%, so this many leave a shift uncertain by 2%. */
  private static final int FINE_SEEDS = 61;

  private BreakingConvergence() {}

  static Topic topic() {
    Settings usual = Models.through(DebrisRing.F0, 300 * MYR, GYR);
    List<Map.Entry<String, ToDoubleFunction<Run>>> measures =
        List.of(
            Map.entry("t(1000 km)", run -> run.myrTo(1000)),
            Map.entry("mass left at 300 Myr", run -> 100 * run.massLeft(300 * MYR)),
            Map.entry("mass left at 1 Gyr", run -> 100 * run.massLeft(GYR)));
    List<Check> checks = new ArrayList<>();
    for (var measure : measures) {
      String unit = measure.getKey().startsWith("t(") ? " (Myr)" : " (%)";
      checks.add(
          Check.of("F0: " + measure.getKey() + unit, Target.noBand(""), usual, measure.getValue()));
    }
    checks.add(
        Check.of(
            "F0: largest radius at 1 Gyr (km)",
            Target.noBand(""),
            usual,
            run -> run.result("r_max_km")));
    checks.add(
        new Check(
            "T1, F0: worst error of the mass balance",
            Target.atMost("0", 1e-12),
            runs -> runs.median(usual, Cascades::imbalance).worst()));
    for (var finer :
        List.of(
            Map.entry("δ = 1.2", usual.with(Setting.MASS_RATIO, 1.2)),
            Map.entry("accuracy 0.005", usual.with(Setting.ACCURACY, 0.005)),
            Map.entry("a smallest radius of 10 cm", usual.with(Setting.MIN_RADIUS_KM, 1e-4)))) {
      for (var measure : measures) {
        checks.add(
            new Check(
                "F0 against " + finer.getKey() + ": shift of " + measure.getKey() + " (%)",
                Target.between("0", -5, 5),
                runs ->
                    runs.median(usual, measure.getValue())
                        .percentAbove(runs.median(finer.getValue(), FINE_SEEDS, measure.getValue()))
                        .withSeeds(FINE_SEEDS)));
      }
    }
    return new Topic(
        "fragmentation-convergence",
        "Convergence with fragmentation",
        "F0 is the default model with fragmentation and without gas, to 1 Gyr. A shift is how far its"
            + " median over 101 seeds is above that of the finer run.",
        "Our own goals for the default settings.",
        checks,
        List.of());
  }

  static Topic smallestRadiusTopic() {
    Settings metre = Models.through(DebrisRing.F0, 300 * MYR);
    List<Check> checks = new ArrayList<>();
    for (var smallest :
        List.of(
            Map.entry("1 m", 1e-3),
            Map.entry("1 mm", 1e-6),
            Map.entry("100 µm", 1e-7),
            Map.entry("10 µm", 1e-8))) {
      Settings model = metre.with(Setting.MIN_RADIUS_KM, smallest.getValue());
      String name = "R1, to " + smallest.getKey() + ": ";
      checks.add(figure(name + "largest radius (km)", model, run -> run.result("r_max_km")));
      checks.add(
          figure(
              name + "fractional luminosity (10⁻⁴)",
              model,
              run -> 1e4 * run.at(300 * MYR, "fractional_luminosity")));
      if (smallest.getValue() < 1e-3) {
        checks.add(
            ratio(
                name + "steps, over those to 1 m",
                Target.atMost("", 3),
                model,
                metre,
                run -> run.result("steps")));
      }
    }
    Settings small = metre.with(Setting.MIN_RADIUS_KM, 1e-7);
    Target same = Target.within(1, 10);
    ToDoubleFunction<Run> grown = run -> run.massKg(100, Models.ANY_RADIUS_KM);
    String large = ": mass in bodies over 100 km";
    checks.add(ratio("R2, 100 µm over 1 m" + large, Target.noBand(""), small, metre, grown));
    checks.add(
        ratio(
            "R2, the same without damping" + large,
            same,
            small.with(Setting.DAMPING, false),
            metre.with(Setting.DAMPING, false),
            grown));
    checks.add(
        ratio(
            "R3, 100 µm, over accuracy 0.005" + large,
            same,
            small,
            small.with(Setting.ACCURACY, 0.005),
            grown));
    checks.add(
        ratio(
            "R3, 100 µm, δ = 2 over 1.4" + large,
            same,
            small.with(Setting.MASS_RATIO, 2),
            small,
            grown));
    return new Topic(
        "smallest-radius",
        "The smallest radius",
        "F0 at 300 Myr, with debris followed to ever smaller radii. R2 shows that collisional damping makes the trend, and R3 that the step and the grid do not.",
        "Our own goals.",
        checks,
        List.of());
  }

  private static Check figure(String name, Settings model, ToDoubleFunction<Run> measure) {
    return new Check(name, Target.noBand(""), runs -> runs.median(model, Runs.FEW_SEEDS, measure));
  }

  private static Check ratio(
      String name, Target target, Settings model, Settings other, ToDoubleFunction<Run> measure) {
    return new Check(
        name,
        target,
        runs ->
            runs.median(model, Runs.FEW_SEEDS, measure)
                .over(runs.median(other, Runs.FEW_SEEDS, measure)));
  }
}
