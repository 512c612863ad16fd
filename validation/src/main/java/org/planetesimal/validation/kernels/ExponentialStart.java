package org.planetesimal.validation.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planetesimal.Ensemble;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.charts.Axis;
import org.planetesimal.internal.charts.Chart;
import org.planetesimal.internal.charts.Series;
import org.planetesimal.internal.charts.Series.Point;
import org.planetesimal.internal.charts.Series.Style;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.CollisionLaw;
import org.planetesimal.internal.choices.MassScheme;
import org.planetesimal.internal.choices.SizeDistribution;
import org.planetesimal.internal.exact.ExactSolution;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.Exhibit;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.runs.Models;
import org.planetesimal.validation.runs.Run;
import org.planetesimal.validation.runs.Runs;

/**
 * The problem on which coagulation solvers are compared: n(x, 0) = exp(−x), for x from 1e-3 to 1e6.
 * Public so that the benchmark times the very runs whose errors are validated.
 */
public enum ExponentialStart {
  /** K = 1. */
  CONSTANT(CollisionLaw.CONSTANT, MassScheme.SMOOTH, 2, 0.2),
  /** K = x + y. */
  SUM(CollisionLaw.SUM, MassScheme.SMOOTH, 2, 0.03),
  MOVING_CONSTANT(CollisionLaw.CONSTANT, MassScheme.MOVING, 6, 0.1),
  MOVING_SUM(CollisionLaw.SUM, MassScheme.MOVING, 12, 0.05);

  private static final int INTERVALS = 40;
  private static final double LIGHTEST = 1e-3;
  private static final double LOG_INTERVAL_WIDTH = Math.log(1e6 / LIGHTEST) / INTERVALS;

  private final CollisionLaw kernel;
  private final MassScheme scheme;
  private final double endEta;
  private final double exactSecondMoment;
  private final double massRatio;
  private final double accuracy;

  /** The engine's grid also starts at x = 1e-3, so no batch spans two intervals. */
  ExponentialStart(CollisionLaw kernel, MassScheme scheme, int binsPerInterval, double accuracy) {
    this.kernel = kernel;
    this.scheme = scheme;
    endEta = kernel == CollisionLaw.SUM ? 3 : 2e4;
    exactSecondMoment = kernel == CollisionLaw.SUM ? 2 * Math.exp(2 * endEta) : 2 + endEta;
    this.massRatio = StrictMath.pow(10, 0.225 / binsPerInterval);
    this.accuracy = accuracy;
  }

  /** Returns the model to start and evolve. */
  public Settings model() {
    return Models.inScheme(Models.testKernel(Choices.word(kernel), massRatio, endEta), scheme)
        .with(Setting.SIZE_DISTRIBUTION, "exponential")
        .with(Setting.RADIUS_KM, 0.08)
        .with(Setting.ACCURACY, accuracy);
  }

  /** Returns by how many per cent the finished model's Σ x² exceeds the exact one. */
  public double secondMomentErrorPercent(Ensemble finished) {
    return secondMomentErrorPercent(Run.of(finished));
  }

  private double secondMomentErrorPercent(Run run) {
    List<Point> batches = new KernelRun(run).batches(endEta);
    Table table = run.batchesAt(endEta);
    double ours = 0;
    for (int row = 0; row < batches.size(); row++) {
      Point batch = batches.get(row);
      double spread = table.number(row, "relative_mass_spread");
      ours += batch.x() * batch.x() * (1 + spread * spread) * batch.y();
    }
    return 100 * (ours / exactSecondMoment - 1);
  }

  /** Returns Σ |mass − exact mass| over 40 logarithmic intervals, as a share of all mass. */
  public double l1Error(Ensemble finished) {
    return l1Error(Run.of(finished));
  }

  private double l1Error(Run run) {
    double[] ours = shares(run);
    double[] exact = exactShares();
    return IntStream.range(0, INTERVALS)
        .mapToDouble(interval -> Math.abs(ours[interval] - exact[interval]))
        .sum();
  }

  public static Topic topic() {
    return new Topic(
        "exponential",
        "An exponential start",
        """
        The problem on which coagulation solvers are usually compared. Bodies of mass x start as
        n(x, 0) = exp(-x). They merge under the constant kernel K = 1 to time 20,000, or under the
        sum kernel K = x + y to time 3.

        The second moment is the sum of x² over all bodies. For the L1 error, mass is summed in 40
        logarithmic intervals from x = 0.001 to 1e6. The absolute differences from the exact
        masses are added, and divided by the total mass.
        """,
        "Our own goals, since the paper has no such test.",
        Stream.of(values()).flatMap(test -> test.checks().stream()).toList(),
        List.of(
            Exhibit.figure(
                "Mass in each of the 40 intervals",
                "Intervals with less than a millionth of the mass are left out.",
                runs -> Stream.of(values()).map(test -> test.chart(runs)).toList())));
  }

  private List<Check> checks() {
    String name =
        Models.prefix(scheme)
            + Choices.word(kernel)
            + " kernel, δ = "
            + Numbers.rounded(massRatio, 4)
            + ", accuracy "
            + accuracy;
    return List.of(
        Check.of(
            name + ": error in the second moment (%)",
            Target.between("", -1, 1),
            model(),
            this::secondMomentErrorPercent),
        Check.of(name + ": L1 error", Target.atMost("", 0.01), model(), this::l1Error));
  }

  /** Mass beyond either end goes into the end interval, where it counts as an error. */
  private double[] shares(Run run) {
    double[] shares = new double[INTERVALS];
    for (Point batch : new KernelRun(run).batches(endEta)) {
      int interval = (int) Math.floor(Math.log(batch.x() / LIGHTEST) / LOG_INTERVAL_WIDTH);
      shares[Math.max(0, Math.min(INTERVALS - 1, interval))] += batch.x() * batch.y();
    }
    return shares;
  }

  private double[] exactShares() {
    ExactSolution solution =
        ExactSolution.of(SizeDistribution.EXPONENTIAL, kernel, endEta).orElseThrow();
    return IntStream.range(0, INTERVALS)
        .mapToDouble(interval -> solution.moment(1, massAt(interval), massAt(interval + 1)))
        .toArray();
  }

  private static double massAt(double intervals) {
    return LIGHTEST * Math.exp(intervals * LOG_INTERVAL_WIDTH);
  }

  private Chart chart(Runs runs) {
    return new Chart(
            "The %s kernel at time %s, %s"
                .formatted(Choices.word(kernel), Numbers.exact(endEta), Choices.word(scheme)),
            Axis.log("Mass x"),
            Axis.log("Share of all mass"))
        .add(series("exact", exactShares()))
        .add(series("ours", shares(runs.first(model()))).as(Style.DOTS));
  }

  private static Series series(String name, double[] shares) {
    List<Point> points = new ArrayList<>();
    for (int interval = 0; interval < INTERVALS; interval++) {
      if (shares[interval] >= 1e-6) {
        points.add(new Point(massAt(interval + 0.5), shares[interval]));
      }
    }
    return Series.of(name, points);
  }
}
