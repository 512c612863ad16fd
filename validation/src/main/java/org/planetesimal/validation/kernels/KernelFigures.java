package org.planetesimal.validation.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.charts.Axis;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Series.Point;
import org.planetesimal.internal.charts.Series.Style;
import org.planetesimal.internal.exact.ExactSolution;
import org.planetesimal.validation.harness.Exhibit;
import org.planetesimal.validation.kernels.Kernels.Case;
import org.planetesimal.validation.runs.Runs;

/** The paper's Figures 15 to 18. */
final class KernelFigures {
  private static final String KEY = "Dots: ours. Lines: exact.";
  private static final Case BEFORE_RUNAWAY =
      new Case("product", 1.25, List.of(0.5, 0.8, 0.95, 1.0));
  private static final List<Double> AFTER_RUNAWAY = List.of(1.01, 1.05, 1.5, 5.0);
  private static final int CURVE_POINTS = 200;

  /** Curves of x² n end here, and those of n at one body. */
  private static final double LEAST_MASS_SHARE = 1e-6;

  private KernelFigures() {}

  static List<Exhibit> all() {
    return List.of(
        Exhibit.figure(
            "Figure 15. The constant kernel",
            "Mass per unit of ln m, with δ = 1.25.",
            runs -> List.of(massSpectrum(runs, Kernels.CONSTANT))),
        Exhibit.figure(
            "Figure 16. The sum kernel",
            "Mass per unit of ln m, with δ = 1.25.",
            runs -> List.of(massSpectrum(runs, Kernels.SUM))),
        Exhibit.figure(
            "Figure 17. The product kernel before the runaway",
            "With δ = 1.25. The paper's run falls behind at large masses from η = 0.95.",
            runs ->
                List.of(numbers("Product kernel", runs, BEFORE_RUNAWAY, BEFORE_RUNAWAY.etas()))),
        Exhibit.figure(
            "Figure 18. The product kernel after the runaway",
            "With δ = 1.08. The runaway body's exact share S of the mass solves S = 1 − exp(−ηS).",
            runs ->
                List.of(
                    numbers("(a) The remaining swarm", runs, Kernels.RUNAWAY, AFTER_RUNAWAY),
                    runaway(new KernelRun(runs.first(Kernels.RUNAWAY.model()))))));
  }

  private static Chart massSpectrum(Runs runs, Case test) {
    KernelRun run = new KernelRun(runs.first(test.model()));
    Chart chart = chart("The " + test.kernel() + " kernel", "m² n(m), as a share of all mass");
    for (double eta : test.etas()) {
      overlay(chart, run, eta, 2, LEAST_MASS_SHARE);
    }
    return chart;
  }

  private static Chart numbers(String title, Runs runs, Case test, List<Double> etas) {
    KernelRun run = new KernelRun(runs.first(test.model()));
    Chart chart = chart(title, "n(m), as a share of the first bodies");
    for (double eta : etas) {
      overlay(chart, run, eta, 0, 1 / run.firstNumber());
    }
    return chart;
  }

  private static Chart chart(String title, String quantity) {
    return new Chart(title, Axis.log("Mass m, in starting masses"), Axis.log(quantity))
        .withNote(KEY);
  }

  /** Adds x^power n(x), exact and ours, where it is above the floor. */
  private static void overlay(Chart chart, KernelRun run, double eta, int power, double floor) {
    ExactSolution solution = run.exact(eta);
    List<Point> ours = weighted(KernelRun.density(run.batches(eta)), power, floor);
    double farthest = 10 * ours.get(ours.size() - 1).x();
    List<Point> exact =
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(k -> Math.rint(Math.pow(farthest, (double) k / CURVE_POINTS)))
            .distinct()
            .mapToObj(x -> new Point(x, solution.density(x)))
            .toList();
    String name = "η = " + Numbers.exact(eta);
    chart.add(Series.of(name, weighted(exact, power, floor)).as(Style.LINE, "exact"));
    chart.add(Series.of(name, ours).as(Style.DOTS, "ours"));
  }

  private static List<Point> weighted(List<Point> density, int power, double floor) {
    return density.stream()
        .map(point -> new Point(point.x(), Math.pow(point.x(), power) * point.y()))
        .filter(point -> point.y() >= floor)
        .toList();
  }

  private static Chart runaway(KernelRun run) {
    List<Point> exact = new ArrayList<>();
    for (int k = 0; k <= CURVE_POINTS; k++) {
      double eta = 1 + 4.0 * k / CURVE_POINTS;
      exact.add(new Point(eta, ExactSolution.runawayShare(eta)));
    }
    List<Point> ours =
        Kernels.RUNAWAY.etas().stream().map(eta -> new Point(eta, run.largestShare(eta))).toList();
    return new Chart(
            "(b) The runaway body", Axis.linear("Time η"), Axis.linear("Share of all mass"))
        .add(Series.of("exact", exact))
        .add(Series.of("ours", ours).as(Style.DOTS));
  }
}
