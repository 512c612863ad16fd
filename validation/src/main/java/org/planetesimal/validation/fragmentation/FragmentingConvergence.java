package org.planetesimal.validation.fragmentation;

import static org.planetesimal.validation.runs.Models.GYR;
import static org.planetesimal.validation.runs.Models.MYR;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.runs.Models;
import org.planetesimal.validation.runs.Run;
import org.planetesimal.validation.runs.Runs;

/** A run with fragmentation against finer ones, and against those that follow smaller debris. */
public final class FragmentingConvergence {

  /** One seed scatters by 10%, so this many leave a shift uncertain by 2%. */
  private static final int FINE_SEEDS = 61;

  private FragmentingConvergence() {}

  public static Topic topic() {
    Settings usual = Models.through(Models.FRAGMENTING_DEFAULT, 300 * MYR, GYR);
    List<Map.Entry<String, ToDoubleFunction<Run>>> measures =
        List.of(
            Map.entry("t(1000 km)", run -> run.myrTo(1000)),
            Map.entry("mass left at 300 Myr", run -> 100 * run.massLeft(300 * MYR)),
            Map.entry("mass left at 1 Gyr", run -> 100 * run.massLeft(GYR)));
    List<Check> checks = new ArrayList<>();
    for (var measure : measures) {
      String unit = measure.getKey().startsWith("t(") ? " (Myr)" : " (%)";
      checks.add(
          Check.of(
              "Fragmenting default model: " + measure.getKey() + unit,
              Target.noBand(""),
              usual,
              measure.getValue()));
    }
    checks.add(
        Check.of(
            "Fragmenting default model: largest radius at 1 Gyr (km)",
            Target.noBand(""),
            usual,
            run -> run.result("r_max_km")));
    checks.add(
        new Check(
            "Fragmenting default model: worst error of the mass balance",
            Target.atMost("0", 1e-12),
            runs -> runs.median(usual, Run::massError).worst()));
    for (var finer :
        List.of(
            Map.entry("δ = 1.2", usual.with(Setting.MASS_RATIO, 1.2)),
            Map.entry("accuracy 0.005", usual.with(Setting.ACCURACY, 0.005)),
            Map.entry("a smallest radius of 10 cm", usual.with(Setting.MIN_RADIUS_KM, 1e-4)))) {
      for (var measure : measures) {
        checks.add(
            new Check(
                "Against " + finer.getKey() + ": shift of " + measure.getKey() + " (%)",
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
        """
        The fragmenting default model is the default model with fragmentation and without gas, run
        to 1 Gyr. The first rows give its results. The others compare it with a finer run: a shift
        is how far its median over 101 seeds lies above that of the finer run.
        """,
        "Our own goals for the default settings.",
        checks,
        List.of());
  }

  public static Topic smallestRadiusTopic() {
    Settings metre = Models.through(Models.FRAGMENTING_DEFAULT, 300 * MYR);
    List<Check> checks = new ArrayList<>();
    for (var smallest :
        List.of(
            Map.entry("1 m", 1e-3),
            Map.entry("1 mm", 1e-6),
            Map.entry("100 µm", 1e-7),
            Map.entry("10 µm", 1e-8))) {
      Settings model = metre.with(Setting.MIN_RADIUS_KM, smallest.getValue());
      String name = "Debris to " + smallest.getKey() + ": ";
      checks.add(reported(name + "largest radius (km)", model, run -> run.result("r_max_km")));
      checks.add(
          reported(
              name + "fractional luminosity (10⁻⁴)",
              model,
              run -> 1e4 * run.at(300 * MYR, "fractional_luminosity")));
      if (smallest.getValue() < 1e-3) {
        checks.add(
            ratio(
                name + "steps, over those with debris to 1 m",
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
    checks.add(
        ratio(
            "Debris to 100 µm over debris to 1 m" + large, Target.noBand(""), small, metre, grown));
    checks.add(
        ratio(
            "Debris to 100 µm over debris to 1 m, without damping" + large,
            same,
            small.with(Setting.DAMPING, false),
            metre.with(Setting.DAMPING, false),
            grown));
    checks.add(
        ratio(
            "Debris to 100 µm, default accuracy over 0.005" + large,
            same,
            small,
            small.with(Setting.ACCURACY, 0.005),
            grown));
    checks.add(
        ratio(
            "Debris to 100 µm, δ = 2 over 1.4" + large,
            same,
            small.with(Setting.MASS_RATIO, 2),
            small,
            grown));
    return new Topic(
        "smallest-radius",
        "The smallest radius",
        """
        The fragmenting default model at 300 Myr, with debris followed down to ever smaller radii.
        The mass in large bodies depends on that radius. The row without damping shows that
        collisional damping is the cause, and the last two rows that the time step and the grid
        are not.
        """,
        "Our own goals.",
        checks,
        List.of());
  }

  private static Check reported(String name, Settings model, ToDoubleFunction<Run> measure) {
    return Check.of(name, Target.noBand(""), model, Runs.FEW_SEEDS, measure);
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
