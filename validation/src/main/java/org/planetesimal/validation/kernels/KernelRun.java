package org.planetesimal.validation.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoint;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.planetesimal.Setting;
import org.planetesimal.Table;
import org.planetesimal.internal.charts.Series.Point;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.CollisionLaw;
import org.planetesimal.internal.choices.SizeDistribution;
import org.planetesimal.internal.exact.ExactSolution;
import org.planetesimal.validation.runs.Run;

/** A run with a test kernel, in the units of its exact solution: time η, and mass x = m / m₀. */
record KernelRun(Run run) {
  /** The top of a peak is where it has at least this share of its height. */
  private static final double PEAK_TOP = 1.0 / 3;

  private static final int PEAK_DEGREE = 4;

  double firstNumber() {
    return run.history().number(0, "total_number");
  }

  /** Returns mass x and the share of the first number of bodies, for each batch. */
  List<Point> batches(double eta) {
    Table batches = run.batchesAt(eta);
    double unitKg = run.result("initial_mass_kg") / firstNumber();
    return IntStream.range(0, batches.rows().size())
        .mapToObj(
            row ->
                new Point(
                    batches.number(row, "mass_kg") / unitKg,
                    batches.number(row, "number") / firstNumber()))
        .toList();
  }

  /** Returns the heaviest body's share of all mass. */
  double largestShare(double eta) {
    List<Point> batches = batches(eta);
    return batches.isEmpty() ? Double.NaN : batches.get(batches.size() - 1).x() / firstNumber();
  }

  /**
   * Returns bodies per unit x. Where batches hold single masses k m₀ that is their number; above,
   * it is the paper's estimate from each batch and its two neighbours (A40, A41).
   */
  static List<Point> density(List<Point> batches) {
    List<Point> density = new ArrayList<>(batches.subList(0, 1));
    for (int k = 1; k + 1 < batches.size(); k++) {
      Point below = batches.get(k - 1);
      Point above = batches.get(k + 1);
      double span = above.x() - below.x();
      double number = batches.get(k).y();
      double perUnit = span < 2.01 ? number : (number + (below.y() + above.y()) / 2) / span;
      density.add(new Point(batches.get(k).x(), perUnit));
    }
    return density;
  }

  /** Returns ln(exact / ours) for the mass at which x² n(x) peaks, finding both in the same way. */
  double logPeakShortfall(double eta) {
    return logPeak(exactBatches(eta)) - logPeak(batches(eta));
  }

  ExactSolution exact(double eta) {
    String kernel = String.valueOf(run.summary().cell(0, Setting.COLLISION_RATE.key()));
    return ExactSolution.of(SizeDistribution.SINGLE, Choices.of(CollisionLaw.class, kernel), eta)
        .orElseThrow();
  }

  /** Sums the exact solution over the bins that this run's batches span. */
  private List<Point> exactBatches(double eta) {
    ExactSolution solution = exact(eta);
    double ratio = run.result(Setting.MASS_RATIO.key());
    double heaviest = largestShare(eta) * firstNumber();
    List<Point> batches = new ArrayList<>();
    for (double low = 1 / Math.sqrt(ratio); low < heaviest; low *= ratio) {
      double number = solution.moment(0, low, low * ratio);
      if (number > 0) {
        batches.add(new Point(solution.moment(1, low, low * ratio) / number, number));
      }
    }
    return batches;
  }

  /** Returns ln x at the top of a polynomial through ln(x² n) against ln x. */
  private static double logPeak(List<Point> batches) {
    List<Point> masses =
        density(batches).stream()
            .map(at -> new Point(Math.log(at.x()), at.x() * at.x() * at.y()))
            .toList();
    double height = masses.stream().mapToDouble(Point::y).max().orElse(Double.NaN);
    List<Point> top = masses.stream().filter(mass -> mass.y() >= PEAK_TOP * height).toList();
    if (top.size() <= PEAK_DEGREE) {
      return Double.NaN;
    }
    double from = top.get(0).x();
    double[] coefficients =
        PolynomialCurveFitter.create(PEAK_DEGREE)
            .fit(
                top.stream()
                    .map(mass -> new WeightedObservedPoint(1, mass.x() - from, Math.log(mass.y())))
                    .toList());
    return from
        + new BrentOptimizer(1e-9, 1e-9)
            .optimize(
                new UnivariateObjectiveFunction(new PolynomialFunction(coefficients)),
                new SearchInterval(0, top.get(top.size() - 1).x() - from),
                GoalType.MAXIMIZE,
                new MaxEval(1000))
            .getPoint();
  }
}
