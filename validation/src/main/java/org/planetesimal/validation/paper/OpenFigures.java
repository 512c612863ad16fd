package org.planetesimal.validation.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.planetesimal.Batch;
import org.planetesimal.Ensemble;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.runs.Models;
import org.planetesimal.validation.runs.Models.Size;
import org.planetesimal.validation.runs.Run;
import org.planetesimal.validation.runs.Runs;

/**
 * Possible causes of two results of the paper that we do not reproduce: late growth from 80 m, and
 * the speed of the largest bodies at 1 AU. None of the changes tried here is in the default model.
 */
public final class OpenFigures {
  private static final Settings NO_SLOW = Settings.defaults().with(Setting.SLOW_ENCOUNTERS, "none");

  private static final List<Map.Entry<String, Settings>> CHANGES =
      List.of(
          Map.entry("--no-gas-drag", Settings.defaults().with(Setting.GAS_DRAG, false)),
          Map.entry("--no-isolation", Settings.defaults().with(Setting.ISOLATION, false)),
          Map.entry(
              "--mass-scheme smooth", Settings.defaults().with(Setting.MASS_SCHEME, "smooth")),
          Map.entry(
              "--velocity-rates ohtsuki --mass-scheme moving",
              Settings.defaults()
                  .with(Setting.VELOCITY_RATES, "ohtsuki")
                  .with(Setting.MASS_SCHEME, "moving")));

  private OpenFigures() {}

  public static Topic topic() {
    List<Check> checks = new ArrayList<>();
    for (Map.Entry<String, Settings> change : CHANGES) {
      Settings small = Models.evolving(Size.M_80).with(change.getValue());
      String name = change.getKey() + ": ";
      checks.add(reported(name + "80 m, t(500 km) (Myr)", "25", small, run -> run.myrTo(500)));
      checks.add(reported(name + "80 m, t(1000 km) (Myr)", "33", small, run -> run.myrTo(1000)));
      checks.add(
          reported(
              name + "1 AU, h of the largest bodies (m/s)",
              "10",
              OneAu.tableTwo().with(change.getValue()),
              run -> run.at(OneAu.END_YR, "h_largest_m_s")));
    }
    checks.add(
        reported(
            "1 AU: h of the largest body, left alone (m/s)",
            "10",
            OneAu.tableTwo(),
            OpenFigures::speedAloneMs));
    return new Topic(
        "open-figures",
        "The open figures",
        """
        Two results of the paper are not reproduced: the late growth from 80 m, and the speed of
        the largest bodies at 1 AU. Each row tries one change to the 80 m model, or to the 1 AU
        model of the paper's Table 2, with δ = 1.25 and at 150 kyr.

        For the last row, all bodies over 1000 km but the largest are taken out of the final
        state, and velocities alone evolve for 10,000 years more.
        """,
        "None. These are not the paper's models.",
        checks,
        List.of());
  }

  public static Topic slowEncountersTopic() {
    List<Check> checks = new ArrayList<>(VelocityEvolution.from80M(NO_SLOW));
    checks.add(VelocityEvolution.delay(Size.M_80, NO_SLOW, 2.5));
    checks.add(VelocityEvolution.milestone(Size.M_800, NO_SLOW, 1000, Target.within(81, 20)));
    checks.add(
        VelocityEvolution.milestone(Size.KM_8, NO_SLOW, 1000, VelocityEvolution.PLUTO_FROM_8_KM));
    checks.addAll(OneAu.checks(NO_SLOW));
    return new Topic(
        "slow-encounters",
        "Without slow encounters",
        """
        The paper gives no rule for stirring and friction in slow encounters. These are the 80 m
        and 1 AU rows again, and two more, with --slow-encounters none in place of the default,
        fade.
        """,
        "None. The default was not chosen by these results.",
        checks.stream().map(Check::withoutBand).toList(),
        List.of());
  }

  private static Check reported(
      String name, String paper, Settings model, ToDoubleFunction<Run> measure) {
    return Check.of(name, Target.noBand(paper), model, Runs.UNBANDED_SEEDS, measure);
  }

  private static double speedAloneMs(Run run) {
    Table end = run.lastBatches();
    int top = end.rows().size() - 1;
    List<Batch> kept = new ArrayList<>();
    for (int row = 0; row <= top; row++) {
      if (row == top || end.number(row, "radius_km") < 1000) {
        kept.add(
            new Batch(
                null,
                end.number(row, "mass_kg"),
                row == top ? 1 : end.number(row, "number"),
                end.number(row, "eccentricity"),
                end.number(row, "inclination_rad")));
      }
    }
    Settings settling = Models.through(OneAu.tableTwo(), 1e4).with(Setting.CONSTANT_MASS, true);
    return Run.of(Ensemble.start(settling, kept).evolve(settling)).at(1e4, "h_largest_m_s");
  }
}
