package org.planetesimal.validation.convergence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.charts.Axis;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Series.Point;
import org.planetesimal.internal.charts.Series.Style;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.Exhibit;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.runs.Models;
import org.planetesimal.validation.runs.Models.Size;
import org.planetesimal.validation.runs.Runs;

/** How growth times depend on the step and on the mass grid. */
public final class StepAndGrid {
  /**
   * A tight run costs several default ones, so more default runs are the cheaper way to a small
   * error.
   */
  private static final int DEFAULT_RUNS_PER_TIGHT = 3;

  private static final List<Double> MASS_RATIOS = List.of(2.0, 1.4, 1.25, 1.1, 1.05);

  private StepAndGrid() {}

  public static Topic accuracyTopic() {
    List<Check> checks = new ArrayList<>();
    // Seeds enough for an error in t(1000 km) of about a third of its band.
    checks.addAll(againstTighter("8 km", Models.evolving(Size.KM_8), 101));
    checks.addAll(againstTighter("800 m", Models.evolving(Size.M_800), 101));
    checks.addAll(againstTighter("80 m", Models.evolving(Size.M_80), 67));
    checks.addAll(againstTighter("1 AU", Models.oneAu(), 133));
    return new Topic(
        "accuracy",
        "Convergence in accuracy",
        """
        The setting accuracy limits the time step. A shift is how much later the median is at the
        default accuracy than at one ten times tighter, with velocity evolution. The tight runs
        take a third of the seeds shown. The error combines those of both medians.
        """,
        "Our own goals for the default accuracy.",
        checks,
        List.of());
  }

  public static Topic massRatioTopic() {
    Settings constant = Models.constantVelocity(Size.KM_8);
    Settings evolving = Models.evolving(Size.M_800);
    List<Check> checks = new ArrayList<>();
    checks.addAll(byMassRatio("8 km, constant velocity", constant, 1000));
    checks.addAll(byMassRatio("800 m", evolving, 100));
    checks.addAll(byMassRatio("800 m", evolving, 1000));
    return new Topic(
        "mass-ratio",
        "Convergence in mass ratio",
        "Growth times as the mass ratio δ between batches falls from 2 to 1.05. The 800 m model has"
            + " velocity evolution.",
        "None. The rows show a trend.",
        checks,
        List.of(
            Exhibit.figure(
                "Growth times against mass ratio",
                "Medians are joined; the dots are the first nine seeds.",
                runs ->
                    List.of(
                        chart(runs, "From 8 km, constant velocity", constant),
                        chart(runs, "From 800 m, with velocity evolution", evolving)))));
  }

  private static List<Check> againstTighter(String label, Settings model, int tightSeeds) {
    Settings tight = model.with(Setting.ACCURACY, model.number(Setting.ACCURACY) / 10);
    int seeds = DEFAULT_RUNS_PER_TIGHT * tightSeeds;
    BiFunction<Integer, Integer, Check> shift =
        (radiusKm, percent) ->
            new Check(
                label + ": shift of t(" + radiusKm + " km) (%)",
                Target.between("", -percent, percent),
                runs ->
                    runs.median(model, seeds, run -> run.yearsTo(radiusKm))
                        .percentAbove(
                            runs.median(tight, tightSeeds, run -> run.yearsTo(radiusKm))));
    return List.of(shift.apply(100, 2), shift.apply(1000, 5));
  }

  private static List<Check> byMassRatio(String label, Settings model, int radiusKm) {
    return MASS_RATIOS.stream()
        .map(
            ratio ->
                Check.of(
                    label + ", δ = " + Numbers.exact(ratio) + ": t(" + radiusKm + " km) (Myr)",
                    Target.noBand(""),
                    model.with(Setting.MASS_RATIO, ratio),
                    run -> run.myrTo(radiusKm)))
        .toList();
  }

  private static Chart chart(Runs runs, String title, Settings model) {
    Chart chart = new Chart(title, Axis.linear("Mass ratio δ"), Axis.linear("Time (Myr)"));
    for (int radiusKm : List.of(100, 1000)) {
      List<Point> medians = new ArrayList<>();
      List<Point> seeds = new ArrayList<>();
      for (double ratio : MASS_RATIOS) {
        Settings grid = model.with(Setting.MASS_RATIO, ratio);
        medians.add(new Point(ratio, runs.median(grid, run -> run.myrTo(radiusKm)).value()));
        runs.seeds(grid, Runs.FEW_SEEDS)
            .forEach(run -> seeds.add(new Point(ratio, run.myrTo(radiusKm))));
      }
      String name = "t(" + radiusKm + " km)";
      chart.add(Series.of(name, medians).as(Style.LINE, "median"));
      chart.add(Series.of(name, seeds).as(Style.DOTS, "one seed"));
    }
    return chart;
  }
}
