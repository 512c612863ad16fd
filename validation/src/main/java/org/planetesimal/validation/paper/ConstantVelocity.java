package org.planetesimal.validation.paper;

import static org.planetesimal.validation.runs.Models.HIGH_E;
import static org.planetesimal.validation.runs.Models.LOW_E;
import static org.planetesimal.validation.runs.Models.constantVelocity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Numbers;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.Exhibit;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.paper.Plots.Quantity;
import org.planetesimal.validation.runs.Estimate;
import org.planetesimal.validation.runs.Models;
import org.planetesimal.validation.runs.Models.Size;
import org.planetesimal.validation.runs.Run;
import org.planetesimal.validation.runs.Runs;

/** The paper's section 3.2, the delay of coarse grids in its section 3.4, and Figures 3 to 6. */
public final class ConstantVelocity {
  private static final List<Double> MASSES_MEARTH = List.of(1.0, 3.0, 10.0, 30.0, 100.0);
  private static final Settings FROM_8_KM = constantVelocity(Size.KM_8);

  private static final String JUST_LATE =
      "Up to 5% above a range that the paper gives in round figures.";

  private ConstantVelocity() {}

  public static Topic topic() {
    List<Check> checks = new ArrayList<>(from8Km());
    checks.add(pluto(Size.M_800, 234));
    checks.add(pluto(Size.M_80, 270));
    checks.add(plutoAtHighE(Size.KM_8));
    checks.add(plutoAtHighE(Size.M_800).knownToMiss(2550, JUST_LATE));
    checks.add(plutoAtHighE(Size.M_80).knownToMiss(2614, JUST_LATE));
    checks.add(lag(1.4, Target.published(4, 5)));
    checks.add(lag(2, Target.published(10, 15)));
    checks.add(
        Check.of(
            "1 AU: t(1000 km) against the paper's Eq. 1 (yr)",
            Target.within(6130, 5),
            Models.oneAu().with(Setting.CONSTANT_VELOCITY, true),
            run -> run.yearsTo(1000)));
    for (Size size : Size.values()) {
      checks.add(
          new Check(
              size.label + ": exponent of t(1000 km) in total mass",
              Target.between("-1", -1.05, -0.95),
              runs -> massExponent(runs, size)));
    }
    return new Topic(
        "constant-velocity",
        "Constant velocity (section 3.2)",
        """
        Bodies merge, and their velocities stay as they started. The slope is the summary's
        slope_small when the largest body reaches 1000 km. A lag is how much later a coarse grid
        gets there than a fine one. The exponent is fitted, for each seed, to runs of 1, 3, 10, 30
        and 100 Earth masses.
        """,
        """
        Where the paper gives a range, that is the band. Its single values come from one run and
        have no error, so their bands are our own.
        """,
        checks,
        List.of(
            sizes(3, 1.4, "In the paper growth is orderly up to 100 km and then runs away."),
            growth(4, LOW_E, "753, 2340 and 2700 Myr"),
            growth(5, HIGH_E, "20 to 25 Gyr, whatever the starting size,"),
            sizes(6, 1.1, "The paper finds slopes of -2.7 below 300 km and -1.7 above.")));
  }

  public static List<Check> from8Km() {
    return List.of(
        Check.of(
            "8 km: mergers in 100 yr",
            Target.within(42_500, 5),
            Models.through(FROM_8_KM, 100),
            run -> run.at(0, "total_number") - run.at(100, "total_number")),
        Check.of(
            "8 km: half the first bodies gone (Myr)",
            Target.within(16, 5),
            Models.everyMyr(FROM_8_KM, 30),
            Run::myrToLoseHalf),
        Check.of("8 km: t(100 km) (Myr)", Target.within(59, 10), FROM_8_KM, run -> run.myrTo(100)),
        Check.of(
            "8 km: slope of N(>r), small bodies",
            Target.between("-2.75", -3, -2.5),
            FROM_8_KM,
            run -> run.result("slope_small")),
        pluto(Size.KM_8, 75.3));
  }

  private static Check pluto(Size size, double paperMyr) {
    return Check.of(
        size.label + ": t(1000 km) (Myr)",
        Target.within(paperMyr, 5),
        constantVelocity(size),
        run -> run.myrTo(1000));
  }

  private static Check plutoAtHighE(Size size) {
    return Check.of(
        size.label + ", e = 0.01: t(1000 km) (Myr)",
        Target.published(2000, 2500),
        constantVelocity(size).with(Setting.ECCENTRICITY, HIGH_E),
        run -> run.myrTo(1000));
  }

  private static Check lag(double massRatio, Target target) {
    return new Check(
        "8 km: lag of t(1000 km) at δ = " + Numbers.exact(massRatio) + " behind δ = 1.1 (%)",
        target,
        runs ->
            runs.median(FROM_8_KM.with(Setting.MASS_RATIO, massRatio), run -> run.myrTo(1000))
                .percentAbove(
                    runs.median(FROM_8_KM.with(Setting.MASS_RATIO, 1.1), run -> run.myrTo(1000))));
  }

  private static Estimate massExponent(Runs runs, Size size) {
    List<SimpleRegression> fits =
        IntStream.range(0, Runs.FEW_SEEDS).mapToObj(seed -> new SimpleRegression()).toList();
    for (double mass : MASSES_MEARTH) {
      List<Run> seeds =
          runs.seeds(constantVelocity(size).with(Setting.MASS_MEARTH, mass), Runs.FEW_SEEDS);
      for (int k = 0; k < Runs.FEW_SEEDS; k++) {
        fits.get(k).addData(Math.log(mass), Math.log(seeds.get(k).myrTo(1000)));
      }
    }
    return Estimate.of(fits.stream().mapToDouble(SimpleRegression::getSlope).toArray());
  }

  private static Exhibit sizes(int figure, double massRatio, String inThePaper) {
    double[] timesYr = Models.inYears(1, 16, 40, 59, 66, 72, 75);
    Settings model =
        Models.withSnapshots(FROM_8_KM, timesYr)
            .with(Setting.MASS_RATIO, massRatio)
            .with(Setting.UNTIL_RADIUS_KM, 5000);
    return Exhibit.figure(
        "Figure " + figure + ". Sizes at constant velocity, δ = " + massRatio,
        "From 8 km until the largest body has 5000 km. " + inThePaper,
        runs ->
            List.of(
                Plots.snapshots(
                    "Cumulative number",
                    runs.first(model),
                    timesYr,
                    Quantity.RADIUS,
                    Quantity.CUMULATIVE_NUMBER)));
  }

  private static Exhibit growth(int figure, double eccentricity, String paperTimes) {
    return Exhibit.figure(
        "Figure " + figure + ". Growth at constant velocity, e = " + eccentricity,
        "In the paper one Earth mass needs "
            + paperTimes
            + " to reach 1000 km, and the time falls inversely with the mass.",
        runs ->
            Plots.growthByMass(
                runs,
                size -> constantVelocity(size).with(Setting.ECCENTRICITY, eccentricity),
                MASSES_MEARTH));
  }
}
