package org.planetesimal.validation.kernels;

import static org.planetesimal.internal.choices.MassScheme.MOVING;
import static org.planetesimal.internal.choices.MassScheme.SMOOTH;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.planetesimal.Ensemble;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.choices.MassScheme;
import org.planetesimal.internal.exact.ExactSolution;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.runs.Models;
import org.planetesimal.validation.runs.Run;

/** The three kernels of the paper's section A.4, with the paper's own errors as bands. */
public final class Kernels {
  static final Case CONSTANT = new Case("constant", 1.25, List.of(1e2, 1e3, 1e4, 1e5));
  static final Case SUM = new Case("sum", 1.25, List.of(3.0, 5.0, 7.0, 9.0));
  static final Case RUNAWAY =
      new Case("product", 1.08, List.of(1.01, 1.02, 1.05, 1.1, 1.2, 1.5, 2.0, 3.0, 4.0, 5.0));

  /** Far above the largest body's share at η = 1, which is N^(-1/3) = 4e-5. */
  private static final double ONSET_SHARE = 1e-3;

  /** A kernel on one grid, looked at at some values of η. */
  record Case(String kernel, double massRatio, List<Double> etas) {
    Settings model() {
      return Models.testKernel(kernel, massRatio, etas.stream().mapToDouble(eta -> eta).toArray());
    }

    Case onGrid(double otherMassRatio) {
      return new Case(kernel, otherMassRatio, etas);
    }

    /** Returns the largest absolute error over the values of η, in per cent. */
    double worstPercent(DoubleUnaryOperator errorAtEta) {
      DoubleStream errors = etas.stream().mapToDouble(errorAtEta::applyAsDouble);
      return 100 * errors.map(Math::abs).max().orElseThrow();
    }
  }

  private Kernels() {}

  public static Topic topic() {
    return new Topic(
        "kernels",
        "Exact solutions (section A.4)",
        """
        1.9e13 equal bodies merge at a rate, or kernel, that is constant, or goes as the sum or
        the product of the two masses. Each has an exact solution in the dimensionless time η. The
        references are what the paper reports for its own code.

        The lag of the peak is the share of the time by which the peak of m² n(m) (A40, A41) is
        behind or ahead of the exact one. It is the worst over η = 100, 1000, 1e4 and 1e5 for the
        constant kernel, and over 3, 5, 7 and 9 for the sum.

        Under the product kernel one body runs away. The onset is when it has 0.1% of the mass,
        which is exactly at η = 1.0005. The error in its mass is the worst of ten times from η =
        1.01 to 5.
        """,
        "The paper's own errors. It gives none for the constant kernel, which takes those of the sum.",
        checks(),
        KernelFigures.all());
  }

  private static List<Check> checks() {
    List<Check> checks = new ArrayList<>();
    checks.add(
        peakLag(CONSTANT, MOVING, Target.atMost("", 1.4))
            .knownToMiss(
                2.111, "Uneven moving batches shift the peak either way on so coarse a grid."));
    checks.add(
        peakLag(SUM, MOVING, Target.atMost("1.4", 1.4))
            .knownToMiss(
                1.684,
                "The lag of moving batches, which grows with η and shrinks on finer grids."));
    checks.add(peakLag(CONSTANT.onGrid(1.1), MOVING, Target.atMost("", 1)));
    checks.add(peakLag(SUM.onGrid(1.1), MOVING, Target.atMost("below 1", 1)));
    checks.addAll(
        List.of(onset(1.08, MOVING, 0.5), onset(1.25, MOVING, 1.2), onset(1.4, MOVING, 2.7)));
    checks.add(
        onset(2, MOVING, 8.7).knownToMiss(8.82, "The lag of moving batches on the coarsest grid."));
    checks.addAll(runawayChecks());
    checks.addAll(smoothChecks());
    return checks;
  }

  /** Repeats the rows that moving batches miss, in the smooth scheme and with the same bands. */
  public static List<Check> smoothChecks() {
    return List.of(
        peakLag(CONSTANT, SMOOTH, Target.atMost("", 1.4)),
        peakLag(SUM, SMOOTH, Target.atMost("1.4", 1.4)),
        onset(2, SMOOTH, 8.7));
  }

  public static List<Check> runawayChecks() {
    List<Check> checks = new ArrayList<>();
    checks.add(runawayError("of all mass", eta -> 1));
    checks.add(
        runawayError(
            "of its exact mass, from η = 1.05",
            eta -> eta < 1.05 ? 0 : 1 / ExactSolution.runawayShare(eta)));
    checks.addAll(
        List.of(finishes(1.08, "5"), finishes(1.25, ""), finishes(1.4, "1.1"), finishes(2, "1.1")));
    return checks;
  }

  /** The exact peak's mass grows locally as η to the given power, which turns mass into time. */
  private static Check peakLag(Case test, MassScheme scheme, Target target) {
    DoubleUnaryOperator power =
        test.kernel().equals(SUM.kernel()) ? eta -> 2 * eta : eta -> eta / (2 + eta);
    return Check.of(
        Models.prefix(scheme)
            + test.kernel()
            + " kernel, δ = "
            + test.massRatio()
            + ": lag of the peak (%)",
        target,
        Models.inScheme(test.model(), scheme),
        run ->
            test.worstPercent(
                eta -> new KernelRun(run).logPeakShortfall(eta) / power.applyAsDouble(eta)));
  }

  private static Check onset(double massRatio, MassScheme scheme, double paperPercent) {
    Settings model = Models.inScheme(Models.testKernel("product", massRatio, 2), scheme);
    double exactEta = -Math.log1p(-ONSET_SHARE) / ONSET_SHARE;
    double bodies = new KernelRun(Run.of(Ensemble.start(model))).firstNumber();
    double radiusKm = model.number(Setting.RADIUS_KM) * Math.cbrt(ONSET_SHARE * bodies);
    return Check.of(
        Models.prefix(scheme) + product(massRatio) + "onset of runaway, late by (%)",
        Target.between(Numbers.exact(paperPercent), -paperPercent, paperPercent),
        model.with(Setting.UNTIL_RADIUS_KM, radiusKm),
        run -> 100 * (run.result("time_yr") / exactEta - 1));
  }

  private static Check runawayError(String measure, DoubleUnaryOperator weight) {
    return Check.of(
        product(RUNAWAY.massRatio()) + "error in the runaway's mass (% " + measure + ")",
        Target.atMost("1", 1),
        RUNAWAY.model(),
        run ->
            RUNAWAY.worstPercent(
                eta ->
                    (new KernelRun(run).largestShare(eta) - ExactSolution.runawayShare(eta))
                        * weight.applyAsDouble(eta)));
  }

  private static Check finishes(double massRatio, String paper) {
    return Check.of(
        product(massRatio) + "η reached",
        new Target(paper, "5", 5, 5),
        RUNAWAY.onGrid(massRatio).model(),
        run -> run.result("time_yr"));
  }

  private static String product(double massRatio) {
    return "product kernel, δ = " + Numbers.exact(massRatio) + ": ";
  }
}
