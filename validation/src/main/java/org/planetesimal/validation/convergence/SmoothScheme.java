package org.planetesimal.validation.convergence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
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
import org.planetesimal.validation.runs.Models;
import org.planetesimal.validation.runs.Models.Size;
import org.planetesimal.validation.runs.Run;
import org.planetesimal.validation.runs.Runs;

/**
 * The smooth scheme on the default grid, and against a grid so fine that both schemes agree on it.
 */
public final class SmoothScheme {
  public static final String FINE_GRID = "fine-grid";
  private static final double FINE_RATIO = 1.05;
  private static final int ACCURACY_FACTOR = 5;

  private static final String WHY_MISSED =
      "From 80 m a few bodies run away very early, and the coarse grid still delays them.";

  /** A model, with as many seeds on the fine grid as its cost allows and its scatter needs. */
  private record Model(String label, Settings settings, int fineSeeds) {
    Settings onGrid(double massRatio) {
      return settings.with(Setting.MASS_RATIO, massRatio);
    }

    Settings reference() {
      return onGrid(FINE_RATIO)
          .with(Setting.ACCURACY, settings.number(Setting.ACCURACY) / ACCURACY_FACTOR);
    }

    /** Growth at 1 AU is timed in thousands of years. */
    boolean isAtOneAu() {
      return settings.number(Setting.SEMI_MAJOR_AXIS_AU) == 1;
    }

    List<Measure> measures() {
      String unit = isAtOneAu() ? "kyr" : "Myr";
      double unitYr = isAtOneAu() ? 1e3 : Models.MYR;
      return List.of(
          new Measure("t(100 km)", unit, 3, run -> run.yearsTo(100) / unitYr),
          new Measure("t(1000 km)", unit, 5, run -> run.yearsTo(1000) / unitYr),
          new Measure("r5", "km", 3, run -> run.result("r5_km")));
    }
  }

  private record Measure(String name, String unit, double bandPercent, ToDoubleFunction<Run> of) {
    Target band() {
      return Target.between("", -bandPercent, bandPercent);
    }
  }

  private SmoothScheme() {}

  public static Topic topic() {
    List<Check> checks = new ArrayList<>();
    for (Model model : models()) {
      for (Measure measure : model.measures()) {
        String name = "%s: %s (%s)".formatted(model.label, measure.name, measure.unit);
        checks.add(Check.of(name, Target.noBand(""), model.settings, measure.of));
      }
      checks.add(
          new Check(
              model.label + ": worst jaggedness (%)",
              Target.atMost("", 15),
              runs -> runs.median(model.settings, SmoothScheme::worstJaggednessPercent).worst()));
    }
    checks.addAll(equalBodyChecks());
    return new Topic(
        "smooth",
        "The smooth scheme",
        """
        The paper's models in the smooth scheme, with δ = 1.4 and the default accuracy. Each runs
        with the paper's physics (kl98) and with modern physics. The constant-velocity model
        starts from 8 km.

        Jaggedness is how far a batch's final mass is from the geometric mean of its two
        neighbours', among batches of over 1,000 bodies above ten starting radii. The worst batch
        of all seeds is judged.

        The last rows test that equal bodies do not spread in size. A thousand bodies of 1 km
        start among bodies of 10 cm, and the sum kernel grows them a thousandfold in mass, to
        exactly 10 km.
        """,
        "Our own goals.",
        checks,
        List.of());
  }

  public static Topic fineGridTopic() {
    List<Check> checks = new ArrayList<>();
    for (Model model : models()) {
      for (Measure measure : model.measures()) {
        checks.add(shift(model, "δ = 1.4", model.settings, measure, measure.band()));
      }
      for (Measure measure : model.measures()) {
        checks.add(shift(model, "δ = 2", model.onGrid(2), measure, Target.noBand("")));
      }
    }
    for (Model model : models().subList(0, 3)) {
      Settings moving = model.onGrid(FINE_RATIO).with(Setting.MASS_SCHEME, "moving");
      for (Measure measure : model.measures()) {
        checks.add(shift(model, "moving batches, δ = 1.05", moving, measure, measure.band()));
      }
    }
    KnownMiss.pin(checks, "80 m, kl98, δ = 1.4: shift of t(1000 km)", 10.01, WHY_MISSED);
    KnownMiss.pin(checks, "80 m, modern, δ = 1.4: shift of r5", 4.599, WHY_MISSED);
    return new Topic(
        FINE_GRID,
        "The smooth scheme against a fine grid",
        """
        The models are those of the topic smooth, with the paper's physics (kl98) and with modern
        physics. A shift is how far a median lies above that of the fine runs, which take the
        smooth scheme at δ = 1.05 and a fifth of the default accuracy. The error combines those of
        both medians.

        The seeds shown are those of the fine runs; the others have 101, or 9 at constant
        velocity. The last rows show that the paper's moving batches tend to the same limit.
        """,
        "Our own goals for the default grid.",
        checks,
        List.of());
  }

  public static List<Check> equalBodyChecks() {
    return List.of(equalBodies(1.4), equalBodies(2));
  }

  private static List<Model> models() {
    List<Model> models = new ArrayList<>();
    for (String physics : List.of("kl98", "modern")) {
      for (Model model :
          List.of(
              new Model("constant velocity", Models.constantVelocity(Size.KM_8), 9),
              new Model("8 km", Models.evolving(Size.KM_8), 41),
              new Model("800 m", Models.evolving(Size.M_800), 21),
              new Model("80 m", Models.evolving(Size.M_80), physics.equals("kl98") ? 31 : 15),
              new Model("1 AU", Models.oneAu(), 61))) {
        Settings settings =
            model
                .settings
                .with(Setting.PHYSICS, physics)
                .with(Setting.MASS_SCHEME, "smooth")
                .with(Setting.SNAPSHOTS_PER_DECADE, 0);
        models.add(new Model(model.label + ", " + physics, settings, model.fineSeeds));
      }
    }
    return models;
  }

  private static Check shift(
      Model model, String how, Settings tried, Measure measure, Target band) {
    int seeds = tried.isOn(Setting.CONSTANT_VELOCITY) ? Runs.FEW_SEEDS : Runs.MANY_SEEDS;
    return new Check(
        "%s, %s: shift of %s (%%)".formatted(model.label, how, measure.name),
        band,
        runs ->
            runs.median(tried, seeds, measure.of)
                .percentAbove(runs.median(model.reference(), model.fineSeeds, measure.of))
                .withSeeds(model.fineSeeds));
  }

  private static double worstJaggednessPercent(Run run) {
    Table batches = run.lastBatches();
    double leastKm = 10 * run.result("radius_km");
    return IntStream.range(1, batches.rows().size() - 1)
        .filter(
            row ->
                batches.number(row, "number") > 1000 && batches.number(row, "radius_km") > leastKm)
        .mapToDouble(
            row -> {
              double between =
                  Math.sqrt(
                      batches.number(row - 1, "batch_mass_kg")
                          * batches.number(row + 1, "batch_mass_kg"));
              return 100 * Math.abs(batches.number(row, "batch_mass_kg") / between - 1);
            })
        .max()
        .orElse(Double.NaN);
  }

  /** Under the sum kernel, a body far above the rest grows as exp(η). */
  private static Check equalBodies(double massRatio) {
    Settings model =
        Models.testKernel("sum", massRatio, Math.log(1000)).with(Setting.MASS_SCHEME, "smooth");
    List<Batch> start =
        List.of(new Batch(1e-4, null, 9.5e24, null, null), new Batch(1.0, null, 1000, null, null));
    return Check.ofValue(
        "A thousand equal bodies, δ = " + Numbers.exact(massRatio) + ": largest radius (km)",
        Target.within(10, 5),
        () -> Ensemble.start(model, start).evolve(model).largestRadiusKm());
  }
}
