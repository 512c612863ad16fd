package org.planetesimal.validation.paper;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.Analysis;
import org.planetesimal.Batch;
import org.planetesimal.Ensemble;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.charts.Axis;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Series.Style;
import org.planetesimal.validation.harness.Exhibit;
import org.planetesimal.validation.runs.Models;
import org.planetesimal.validation.runs.Models.Size;
import org.planetesimal.validation.runs.Run;
import org.planetesimal.validation.runs.Runs;

/** The paper's Figure 7. */
final class TimeScaleFigure {
  private static final Settings POWER_LAW =
      Models.evolving(Size.M_80)
          .with(Setting.SIZE_DISTRIBUTION, "power_law")
          .with(Setting.MAX_RADIUS_KM, 1000)
          .with(Setting.SIZE_SLOPE, 2.7);

  private TimeScaleFigure() {}

  static Exhibit figure() {
    return Exhibit.figure(
        "Figure 7. Time scales of stirring and damping",
        "The time in which each process changes h by its own size. (a) Each batch of a power law"
            + " N(>r) ∝ r^-2.7, from 80 m to 1000 km, among its own kind alone; in the paper the"
            + " two balance near 1e15 kg. (b) and (c) The 80 m model, summed over all batches. In"
            + " the paper damping at first wins below 1e12 kg, and later nowhere.",
        runs ->
            List.of(
                chart("(a) Among equal masses", eachBatchAlone()),
                stage(runs, "(b)", 2.5),
                stage(runs, "(c)", 100)));
  }

  private static Table eachBatchAlone() {
    Table powerLaw = Analysis.of(Ensemble.start(POWER_LAW)).distribution();
    Settings instant =
        Models.through(Settings.defaults().with(Setting.SIZE_DISTRIBUTION, "table"), 1e-6);
    Table alone = new Table(powerLaw.columns(), new ArrayList<>());
    for (int row = 0; row < powerLaw.rows().size(); row++) {
      Batch batch =
          new Batch(
              null, powerLaw.number(row, "mass_kg"), powerLaw.number(row, "number"), null, null);
      Run run = Run.of(Ensemble.start(instant, List.of(batch)).evolve(instant));
      alone.rows().add(run.batches(0).rows().get(0));
    }
    return alone;
  }

  private static Chart stage(Runs runs, String panel, double largestKm) {
    Run run = runs.first(Models.evolving(Size.M_80).with(Setting.UNTIL_RADIUS_KM, largestKm));
    return chart(
        "%s At %s, with bodies up to %s km"
            .formatted(panel, Plots.time(run, run.lastRow()), Numbers.exact(largestKm)),
        run.lastBatches());
  }

  private static Chart chart(String title, Table batches) {
    return new Chart(title, Axis.log("Mass (kg)"), Axis.log("Time scale (yr)"))
        .add(Series.of("Viscous stirring", batches, "mass_kg", "stirring_time_yr"))
        .add(
            Series.of("Collisional damping", batches, "mass_kg", "damping_time_yr")
                .as(Style.DASHED));
  }
}
