package org.planetesimal.validation.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.charts.html.Page.Row;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.Exhibit;
import org.planetesimal.validation.harness.Result;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.paper.Plots.Quantity;
import org.planetesimal.validation.runs.Models;
import org.planetesimal.validation.runs.Run;
import org.planetesimal.validation.runs.Runs;

/** The paper's section 2: Tables 2 and 3, Figures 1 and 2. */
public final class OneAu {
  private static final double[] TIMES_YR = {500, 1e4, 2.5e4, 5e4, 1e5, 1.5e5};
  static final double END_YR = 1.5e5;

  /** The plateau spans 1e24 to 1e26 g. */
  private static final double PLATEAU_FROM_KG = 1e21;

  /** One of the four runs in the paper's tables. Its masses are headed kg, but are in grams. */
  private record PaperRun(
      int table,
      String collisionRate,
      double massRatio,
      List<Double> radiiKm,
      List<Double> massesG,
      List<Integer> numbers) {
    Settings model() {
      return Models.through(Models.oneAu(), TIMES_YR)
          .with(Setting.COLLISION_RATE, collisionRate)
          .with(Setting.MASS_RATIO, massRatio);
    }
  }

  private static final List<PaperRun> PAPER_RUNS =
      List.of(
          new PaperRun(
              2,
              "wetherill_stewart",
              1.25,
              List.of(19.8, 513.3, 1167.3, 1540.8, 1890.8, 1948.3),
              List.of(9.7e19, 1.7e24, 2.0e25, 4.6e25, 8.5e25, 9.3e25),
              List.of(3, 3, 1, 3, 2, 5)),
          new PaperRun(
              2,
              "wetherill_stewart",
              1.4,
              List.of(20.9, 492.3, 1203.0, 1515.7, 1746.7, 2382.7),
              List.of(1.2e20, 1.5e24, 2.2e25, 4.4e25, 6.7e25, 1.7e26),
              List.of(1, 1, 1, 1, 3, 1)),
          new PaperRun(
              3,
              "spaute",
              1.25,
              List.of(19.8, 550.8, 1167.5, 1458.6, 1969.0, 2121.0),
              List.of(9.7e19, 2.1e24, 2.0e25, 3.9e25, 9.6e25, 1.2e26),
              List.of(3, 2, 1, 4, 1, 1)),
          new PaperRun(
              3,
              "spaute",
              1.4,
              List.of(20.9, 492.3, 1223.0, 1735.0, 2174.8, 2335.0),
              List.of(1.2e20, 1.5e24, 2.3e25, 6.6e25, 1.3e26, 1.7e26),
              List.of(1, 1, 1, 2, 1, 1)));

  private OneAu() {}

  public static Topic topic() {
    return new Topic(
        "one-au",
        "Embryos at 1 AU (section 2)",
        """
        The paper's test model: 0.667 Earth masses of 8 km bodies of 3 g/cm³ start at 4.7 m/s, in
        an annulus 0.17 AU wide at 1 AU, and their velocities evolve. The paper's Table 2 uses the
        gravitational focusing of A14–A16, and its Table 3 that of A18.

        Rows without a band are of Table 2's model with δ = 1.25, at 150 kyr unless stated. The
        plateau is the bodies of 1e21 kg or more. Our gas drag is that of Adachi et al. 1976,
        which is far stronger than the paper's.
        """,
        "±25% is our own. The paper prints single runs, which differ among themselves by 22%.",
        checks(Settings.defaults()),
        List.of(
            table(2, "A14–A16"),
            table(3, "A18"),
            figure(1, PAPER_RUNS.get(0)),
            figure(2, PAPER_RUNS.get(1))));
  }

  /** Returns Table 2's model with δ = 1.25, which the rows without a band measure. */
  static Settings tableTwo() {
    return PAPER_RUNS.get(0).model();
  }

  static List<Check> checks(Settings changes) {
    List<Check> checks = new ArrayList<>();
    for (PaperRun paperRun : PAPER_RUNS) {
      IntStream.range(0, TIMES_YR.length)
          .forEach(k -> checks.add(largestRadius(paperRun, changes, k)));
    }
    checks.addAll(unbanded(tableTwo().with(changes)));
    return checks;
  }

  private static Check largestRadius(PaperRun paperRun, Settings changes, int k) {
    Check check =
        Check.of(
            "Table %s, δ = %s: largest radius at %s (km)"
                .formatted(
                    paperRun.table(), paperRun.massRatio(), Numbers.duration(TIMES_YR[k], 3)),
            Target.within(paperRun.radiiKm().get(k), 25),
            paperRun.model().with(changes),
            run -> run.at(TIMES_YR[k], "r_max_km"));
    return paperRun.equals(PAPER_RUNS.get(0)) && TIMES_YR[k] == END_YR
        ? check.knownToMiss(
            2445,
            "Our gas drag is far stronger than the paper's, and this is the lowest of the paper's"
                + " four runs.")
        : check;
  }

  private static List<Check> unbanded(Settings model) {
    return List.of(
        Check.of(
            "Mean v over mean h",
            Target.noBand("0.53"),
            model,
            run -> run.at(END_YR, "v_mean_m_s") / run.at(END_YR, "h_mean_m_s")),
        Check.of(
            "h of the smallest bodies (m/s)",
            Target.noBand("500"),
            model,
            run -> run.at(END_YR, "h_smallest_m_s")),
        Check.of(
            "h of the largest bodies (m/s)",
            Target.noBand("10"),
            model,
            run -> run.at(END_YR, "h_largest_m_s")),
        plateau(model, 5e4, "17"),
        plateau(model, 1e5, "18"),
        plateau(model, END_YR, "22"),
        Check.of(
            "Mass lost to gas drag (%)",
            Target.noBand("0.01"),
            model,
            run -> 100 * run.result("gas_loss_kg") / run.result("initial_mass_kg")));
  }

  private static Check plateau(Settings model, double timeYr, String paper) {
    return Check.of(
        "Mass in the plateau at " + Numbers.duration(timeYr, 3) + " (%)",
        Target.noBand(paper),
        model,
        run -> {
          Table batches = run.batchesAt(timeYr);
          double plateauKg =
              IntStream.range(0, batches.rows().size())
                  .filter(row -> batches.number(row, "mass_kg") >= PLATEAU_FROM_KG)
                  .mapToDouble(row -> batches.number(row, "batch_mass_kg"))
                  .sum();
          return 100 * plateauKg / run.at(timeYr, "total_mass_kg");
        });
  }

  private static Exhibit table(int number, String equations) {
    return new Exhibit(
        "Table " + number + ". The largest bodies at 1 AU, with the focusing of " + equations,
        "Ours are medians over the seeds. N counts the bodies in the heaviest batch. The paper's"
            + " masses are printed in grams under the heading kg, and are converted here.",
        runs -> {
          List<Row> rows = new ArrayList<>();
          for (PaperRun paperRun : PAPER_RUNS) {
            if (paperRun.table() == number) {
              IntStream.range(0, TIMES_YR.length).forEach(k -> rows.add(row(runs, paperRun, k)));
            }
          }
          List<String> header =
              List.of("δ", "Time", "Radius (km)", "paper", "Mass (kg)", "paper", "N", "paper");
          return page -> page.table(header, rows);
        });
  }

  private static Row row(Runs runs, PaperRun paperRun, int k) {
    double timeYr = TIMES_YR[k];
    return Row.of(
        Numbers.exact(paperRun.massRatio()),
        Numbers.duration(timeYr, 3),
        Result.text(runs.median(paperRun.model(), heaviest(timeYr, "radius_km")).value(), 4),
        Numbers.exact(paperRun.radiiKm().get(k)),
        Result.text(runs.median(paperRun.model(), heaviest(timeYr, "mass_kg")).value(), 2),
        Numbers.rounded(paperRun.massesG().get(k) / 1000, 2),
        Result.text(runs.median(paperRun.model(), heaviest(timeYr, "number")).value(), 3),
        paperRun.numbers().get(k).toString());
  }

  private static ToDoubleFunction<Run> heaviest(double timeYr, String column) {
    return run -> {
      Table batches = run.batchesAt(timeYr);
      int count = batches.rows().size();
      return count == 0 ? Double.NaN : batches.number(count - 1, column);
    };
  }

  private static Exhibit figure(int number, PaperRun paperRun) {
    return Exhibit.figure(
        "Figure " + number + ". 1 AU with δ = " + paperRun.massRatio(),
        "Table 2's model. In the paper a plateau of runaway bodies forms near 20 kyr, between"
            + " 1e21 and 1e23 kg, while stirring speeds up the small bodies.",
        runs -> Plots.numbersAndVelocities(runs.first(paperRun.model()), TIMES_YR, Quantity.MASS));
  }
}
