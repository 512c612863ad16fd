package org.planetesimal.validation.paper;

import static org.planetesimal.validation.runs.Models.HIGH_E;
import static org.planetesimal.validation.runs.Models.LOW_E;
import static org.planetesimal.validation.runs.Models.evolving;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.charts.Axis;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Series.Point;
import org.planetesimal.internal.charts.Series.Style;
import org.planetesimal.validation.harness.Exhibit;
import org.planetesimal.validation.paper.Plots.Quantity;
import org.planetesimal.validation.runs.Models;
import org.planetesimal.validation.runs.Models.Size;
import org.planetesimal.validation.runs.Run;
import org.planetesimal.validation.runs.Runs;

/** The paper's Figures 7 to 14. */
final class EvolutionFigures {
  private static final List<Double> MASSES_MEARTH = List.of(1.0, 3.0, 6.0, 10.0, 20.0, 30.0);

  /** The summary's verdicts, with their markers. */
  private static final List<Map.Entry<String, Style>> VERDICTS =
      List.of(
          Map.entry("success", Style.DISCS),
          Map.entry("partial", Style.TRIANGLES),
          Map.entry("failure", Style.RINGS));

  private EvolutionFigures() {}

  static List<Exhibit> all() {
    return List.of(
        TimeScaleFigure.figure(),
        evolution(8, Size.KM_8, "100 km at 56 Myr and 1000 km by 180 Myr", 1, 24, 56, 80, 110),
        evolution(9, Size.M_800, "100 km at 48 Myr and 1000 km at 81 Myr", 1, 7.7, 32, 45, 48, 60),
        evolution(10, Size.M_80, "100 km at 20 Myr and 1000 km at 33 Myr", 1, 9, 17, 20, 25, 33),
        growth(11, LOW_E, "smaller bodies and more mass both bring the runaway sooner"),
        growth(12, HIGH_E, "these need 2 to 4 times the mass to keep up with those of Figure 11"),
        Exhibit.figure(
            "Figure 13. Which discs make Pluto",
            "The summary's verdict. Success is a body of 1000 km and r5 of 50 km within 100 Myr;"
                + " partial success is the first without the second. In the paper success needs"
                + " about 10 Earth masses or more.",
            runs -> List.of(verdicts(runs, "(a)", LOW_E), verdicts(runs, "(b)", HIGH_E))),
        Exhibit.figure(
            "Figure 14. The largest mass over the mean mass",
            "A steep rise marks runaway growth. The paper reaches about 1e6 at constant velocity,"
                + " and 1e8 to 1e10 with velocity evolution.",
            runs ->
                List.of(
                    contrast(runs, "(a) Constant velocity", Models::constantVelocity),
                    contrast(runs, "(b) With velocity evolution", Models::evolving))));
  }

  private static Exhibit evolution(int figure, Size size, String paperGrowth, double... timesMyr) {
    double[] timesYr = Models.inYears(timesMyr);
    return Exhibit.figure(
        "Figure " + figure + ". Sizes and velocities, from " + size.label,
        "In the paper the largest body has " + paperGrowth + ".",
        runs ->
            Plots.numbersAndVelocities(
                runs.first(Models.withSnapshots(evolving(size), timesYr)),
                timesYr,
                Quantity.RADIUS));
  }

  private static Exhibit growth(int figure, double eccentricity, String inThePaper) {
    return Exhibit.figure(
        "Figure " + figure + ". Growth with velocity evolution, e = " + eccentricity,
        "In the paper " + inThePaper + ".",
        runs -> Plots.growthByMass(runs, size -> disc(size, eccentricity), MASSES_MEARTH));
  }

  private static Settings disc(Size size, double eccentricity) {
    return evolving(size).with(Setting.ECCENTRICITY, eccentricity);
  }

  private static Chart verdicts(Runs runs, String panel, double eccentricity) {
    Chart chart =
        new Chart(
            panel + " e = " + eccentricity,
            Axis.linear("Total mass (Earth masses)"),
            Axis.log("Starting radius (km)"));
    for (Map.Entry<String, Style> verdict : VERDICTS) {
      List<Point> discs = new ArrayList<>();
      for (Size size : Size.values()) {
        for (double mass : MASSES_MEARTH) {
          Run run =
              runs.first(
                  Models.through(disc(size, eccentricity), 100 * Models.MYR)
                      .with(Setting.MASS_MEARTH, mass));
          if (verdict.getKey().equals(run.summary().cell(0, "verdict"))) {
            discs.add(new Point(mass, size.radiusKm));
          }
        }
      }
      chart.add(Series.of(verdict.getKey(), discs).as(verdict.getValue()));
    }
    return chart;
  }

  private static Chart contrast(Runs runs, String title, Function<Size, Settings> model) {
    Chart chart = new Chart(title, Plots.TIME, Axis.log("Largest mass / mean mass"));
    for (Size size : Size.values()) {
      chart.add(
          Plots.history("From " + size.label, runs.first(model.apply(size)), "max_to_mean_mass"));
    }
    return chart;
  }
}
