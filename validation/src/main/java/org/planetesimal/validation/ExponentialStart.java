package org.planetesimal.validation;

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

  private static final int BINS = 40;
  private static final double LIGHTEST = 1e-3;
  private static final double LOG_BIN_WIDTH = Math.log(1e6 / LIGHTEST) / BINS;

  private final CollisionLaw kernel;
  private final MassScheme scheme;
  private final double endEta;
  private final double exactSecondMoment;
  private final double massRatio;
  private final double accuracy;

  /** The engine's grid also starts at x = 1e-3, so no batch spans two bins. */
  ExponentialStart(CollisionLaw kernel, MassScheme scheme, int batchesPerBin, double accuracy) {
    this.kernel = kernel;
    this.scheme = scheme;
    endEta = kernel == CollisionLaw.SUM ? 3 : 2e4;
    exactSecondMoment = kernel == CollisionLaw.SUM ? 2 * Math.exp(2 * endEta) : 2 + endEta;
    this.massRatio = StrictMath.pow(10, 0.225 / batchesPerBin);
    this.accuracy = accuracy;
  }

  /** Returns the model to start and evolve. */
  public Settings model() {
    return Models.inScheme(KernelRun.model(Choices.word(kernel), massRatio, endEta), scheme)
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

  /** Returns Σ |mass − exact mass| over 40 logarithmic bins, as a share of all mass. */
  public double l1Error(Ensemble finished) {
    return l1Error(Run.of(finished));
  }

  private double l1Error(Run run) {
    double[] ours = binned(run);
    double[] exact = exactBins();
    return IntStream.range(0, BINS).mapToDouble(bin -> Math.abs(ours[bin] - exact[bin])).sum();
  }

  static Topic topic() {
    return new Topic(
        "exponential",
        "An exponential start",
        "n(x, 0) = exp(-x), with K = 1 (constant) to time 20,000 and K = x + y (sum) to time 3."
            + " L1 is the sum over 40 logarithmic bins, from x = 0.001 to 1e6, of the difference"
            + " from the exact mass, over the total mass.",
        "Our own goals, since the paper has no such test.",
        Stream.of(values()).flatMap(test -> test.checks().stream()).toList(),
        List.of(
            Exhibit.figure(
                "Mass in each of the 40 bins",
                "Bins with less than a millionth of the mass are left out.",
                runs -> Stream.of(values()).map(test -> test.chart(runs)).toList())));
  }

  private List<Check> checks() {
    String name =
        Models.prefix(scheme)
            + Choices.word(kernel)
            + ", δ = "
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

  /** Mass beyond either end goes into the end bin, where it counts as an error. */
  private double[] binned(Run run) {
    double[] shares = new double[BINS];
    for (Point batch : new KernelRun(run).batches(endEta)) {
      int bin = (int) Math.floor(Math.log(batch.x() / LIGHTEST) / LOG_BIN_WIDTH);
      shares[Math.max(0, Math.min(BINS - 1, bin))] += batch.x() * batch.y();
    }
    return shares;
  }

  private double[] exactBins() {
    ExactSolution solution =
        ExactSolution.of(SizeDistribution.EXPONENTIAL, kernel, endEta).orElseThrow();
    return IntStream.range(0, BINS)
        .mapToDouble(bin -> solution.moment(1, massAt(bin), massAt(bin + 1)))
        .toArray();
  }

  private static double massAt(double bins) {
    return LIGHTEST * Math.exp(bins * LOG_BIN_WIDTH);
  }

  private Chart chart(Runs runs) {
    return new Chart(
            "The %s kernel at time %s, %s"
                .formatted(Choices.word(kernel), Numbers.exact(endEta), Choices.word(scheme)),
            Axis.log("Mass x"),
            Axis.log("Share of all mass"))
        .add(series("exact", exactBins()))
        .add(series("ours", binned(runs.first(model()))).as(Style.DOTS));
  }

  private static Series series(String name, double[] shares) {
    List<Point> points = new ArrayList<>();
    for (int bin = 0; bin < BINS; bin++) {
      if (shares[bin] >= 1e-6) {
        points.add(new Point(massAt(bin + 0.5), shares[bin]));
      }
    }
    return Series.of(name, points);
  }
}
