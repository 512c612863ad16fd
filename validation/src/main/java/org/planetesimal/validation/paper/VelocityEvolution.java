package org.planetesimal.validation.paper;

import static org.planetesimal.validation.runs.Models.HIGH_E;
import static org.planetesimal.validation.runs.Models.MYR;
import static org.planetesimal.validation.runs.Models.evolving;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.runs.Estimate;
import org.planetesimal.validation.runs.Models;
import org.planetesimal.validation.runs.Models.Size;
import org.planetesimal.validation.runs.Run;
import org.planetesimal.validation.runs.Runs;

/** The values in the text of the paper's section 3.3. */
public final class VelocityEvolution {
  static final Target PLUTO_FROM_8_KM = Target.between("130 (fit), 180 (one run)", 130, 180);
  private static final Settings UNCHANGED = Settings.defaults();

  private VelocityEvolution() {}

  public static Topic topic() {
    List<Check> checks = new ArrayList<>(from8Km());
    checks.addAll(from800M());
    checks.addAll(from80M(UNCHANGED));
    checks.add(delay(Size.M_800, UNCHANGED, 3));
    checks.add(
        delay(Size.M_80, UNCHANGED, 2.5)
            .knownToMiss(
                1.76,
                "Its denominator, t(1000 km) from 80 m, is itself a known miss, and our gas drag cools the disc of e = 0.01. The next row leaves the gas out."));
    checks.add(
        new Check(
            "80 m, without gas drag: t(1000 km) at e = 0.01 over e = 0.001",
            Target.noBand("2.5"),
            runs ->
                delay(
                    runs, evolving(Size.M_80).with(Setting.GAS_DRAG, false), Runs.UNBANDED_SEEDS)));
    return new Topic(
        "velocity-evolution",
        "With velocity evolution (section 3.3)",
        """
        Bodies merge while viscous stirring, dynamical friction, collisional damping and gas drag
        change their velocities. The damping has the factor 4, which was calibrated to these very
        results. r5 is taken when the largest body reaches 1000 km.
        """,
        """
        Where the paper gives a range, that is the band. Its single values come from one run, so
        their bands are our own, and widen as growth gets more random.
        """,
        checks,
        EvolutionFigures.all());
  }

  public static List<Check> from8Km() {
    return List.of(
        Check.of(
            "8 km: h of 8 km bodies at 24 Myr (m/s)",
            Target.within(7, 15),
            Models.through(evolving(Size.KM_8), 24 * MYR),
            run -> run.at(24 * MYR, "h_smallest_m_s")),
        milestone(Size.KM_8, UNCHANGED, 100, Target.within(56, 15)),
        milestone(Size.KM_8, UNCHANGED, 1000, PLUTO_FROM_8_KM),
        r5(Size.KM_8, Target.published(50, 100)));
  }

  public static List<Check> from800M() {
    return List.of(
        Check.of(
            "800 m: half the first bodies gone (Myr)",
            Target.within(7.7, 10),
            Models.everyMyr(evolving(Size.M_800), 15),
            Run::myrToLoseHalf),
        milestone(Size.M_800, UNCHANGED, 50, Target.within(45, 15)),
        milestone(Size.M_800, UNCHANGED, 100, Target.within(48, 15)),
        milestone(Size.M_800, UNCHANGED, 500, Target.within(60, 15)),
        milestone(Size.M_800, UNCHANGED, 1000, Target.within(81, 20)),
        r5(Size.M_800, Target.published(50, 90)));
  }

  static List<Check> from80M(Settings changes) {
    return List.of(
        Check.of(
            "80 m: first bodies left at 1 Myr (%)",
            Target.within(43, 10),
            Models.through(evolving(Size.M_80).with(changes), MYR),
            run -> 100 * run.firstBodiesLeft(run.lastRow())),
        milestone(Size.M_80, changes, 100, Target.within(20, 20)),
        milestone(Size.M_80, changes, 500, Target.within(25, 20)),
        milestone(Size.M_80, changes, 1000, Target.within(33, 20))
            .knownToMiss(
                45.09,
                "Late growth is slower than in the paper's one run. The topic open-figures tries possible causes."));
  }

  static Check milestone(Size size, Settings changes, int radiusKm, Target target) {
    return Check.of(
        size.label + ": t(" + radiusKm + " km) (Myr)",
        target,
        evolving(size).with(changes),
        run -> run.myrTo(radiusKm));
  }

  private static Check r5(Size size, Target target) {
    return Check.of(size.label + ": r5 (km)", target, evolving(size), run -> run.result("r5_km"));
  }

  static Check delay(Size size, Settings changes, double paperFactor) {
    return new Check(
        size.label + ": t(1000 km) at e = 0.01 over e = 0.001",
        Target.within(paperFactor, 25),
        runs -> delay(runs, evolving(size).with(changes), Runs.MANY_SEEDS));
  }

  private static Estimate delay(Runs runs, Settings cold, int seeds) {
    return runs.median(cold.with(Setting.ECCENTRICITY, HIGH_E), seeds, run -> run.myrTo(1000))
        .over(runs.median(cold, seeds, run -> run.myrTo(1000)));
  }
}
