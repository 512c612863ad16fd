package org.planetesimal;

import static org.planetesimal.Refusals.atLeast;
import static org.planetesimal.Refusals.atMost;
import static org.planetesimal.Refusals.named;
import static org.planetesimal.Refusals.refusal;

import java.util.Arrays;
import java.util.List;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.CollisionLaw;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.physics.ProcessGroup;
import org.planetesimal.internal.solver.Integrator;
import org.planetesimal.internal.start.InitialBatches;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Starlight;
import org.planetesimal.internal.state.StopLimits;

/** Checks that the settings of a stage fit one another, the start, and the stages before. */
final class StageCheck {
  /** Room for rounding, where a radius is compared with one that was worked out. */
  private static final double ROUNDING = 1e-9;

  private StageCheck() {}

  /** Checks a stage as far as settings tell; given batches are checked when the stage runs. */
  static void check(Settings all, List<Settings> earlier) {
    if (Arrays.stream(ProcessGroup.values()).noneMatch(group -> group.isIn(all))) {
      throw refusal(
          all, Setting.CONSTANT_MASS, "false while constant_velocity is true, or nothing evolves");
    }
    double startYr = InitialBatches.startYr(all);
    if (all.number(Setting.UNTIL_TIME_YR) <= startYr) {
      throw refusal(
          all,
          Setting.UNTIL_TIME_YR,
          ("after the start at " + named(all, Setting.START_TIME_YR))
              + (", such as " + Refusals.roundedUp(2 * startYr)));
    }
    CollisionLaw law = Choices.of(CollisionLaw.class, all.text(Setting.COLLISION_RATE));
    if (DiscLayout.isDisc(all) && law.isTestKernel()) {
      throw refusal(
          all,
          Setting.COLLISION_RATE,
          ("spaute, wetherill_stewart, inaba or geometric with " + named(all, Setting.ANNULI))
              + ", as a test kernel knows no distances");
    }
    if (ProcessGroup.FRAGMENTATION.isIn(all)) {
      checkFragmentation(all, earlier);
    }
    if (!StartCheck.isTable(all)) {
      checkSize(all, earlier, StartCheck.lightestKg(all), StartCheck.totalKg(all));
    }
  }

  /** Checks a stage that no further process will join. */
  static void checkComplete(Settings stage) {
    if (ProcessGroup.FRAGMENTATION.isIn(stage) && !ProcessGroup.COAGULATION.isIn(stage)) {
      throw refusal(
          stage,
          Setting.CONSTANT_MASS,
          "false while fragmentation is true, as bodies break only where they collide");
    }
  }

  /** Checks a plan's latest stage against the bodies that the ensemble began with. */
  static void checkLaid(Plan plan, Origin origin) {
    Settings all = plan.settings();
    double lightestKg = origin.state().lightestKg();
    // A snapshot's lightest batch lies anywhere in the bin of the smallest radius.
    if (ProcessGroup.FRAGMENTATION.isIn(all)
        && origin.grid().indexOf(minKg(all) * (1 - ROUNDING)) > origin.grid().indexOf(lightestKg)) {
      throw aboveSmallest(all, lightestKg);
    }
    checkSize(all, plan.stages(), lightestKg, origin.state().totalMassKg());
  }

  private static void checkFragmentation(Settings all, List<Settings> earlier) {
    if (all.optionalNumber(Setting.STRENGTH_ERG_G).orElse(1) == 0
        && all.optionalNumber(Setting.GRAVITY_STRENGTH).orElse(1) == 0) {
      throw refusal(
          all,
          Setting.STRENGTH_ERG_G,
          "above 0 while gravity_strength is 0, or nothing holds a body together");
    }
    double minKm = all.number(Setting.MIN_RADIUS_KM);
    double blowOutKm = Starlight.of(all).blowOutRadiusKm();
    if (minKm < blowOutKm * (1 - ROUNDING)) {
      throw refusal(
          all,
          Setting.MIN_RADIUS_KM,
          atLeast(blowOutKm) + ", as starlight blows smaller grains away");
    }
    if (!StartCheck.isTable(all) && minKg(all) > StartCheck.lightestKg(all) * (1 + ROUNDING)) {
      throw aboveSmallest(all, StartCheck.lightestKg(all));
    }
    double earlierKm = smallestFragmentKm(earlier);
    if (minKm > earlierKm) {
      throw refusal(
          all,
          Setting.MIN_RADIUS_KM,
          atMost(earlierKm) + ", as an earlier stage has made fragments down to that radius");
    }
  }

  private static InvalidInputException aboveSmallest(Settings all, double lightestKg) {
    return refusal(
        all,
        Setting.MIN_RADIUS_KM,
        atMost(Annulus.of(all).bodyRadiusKm(lightestKg))
            + ", the smallest starting radius, and is best a tenth of that");
  }

  /** Refuses a stage that could outgrow the limits on batches and history. */
  private static void checkSize(
      Settings all, List<Settings> earlier, double lightestKg, double totalKg) {
    if (all.isOn(Setting.CONSTANT_MASS)) {
      return;
    }
    double stopKg = Annulus.of(all).bodyMassKg(new StopLimits(all).radiusKm());
    double fragmentKm = Math.min(smallestFragmentKm(earlier), smallestFragmentKm(List.of(all)));
    double fromKg = Math.min(lightestKg, Annulus.of(all).bodyMassKg(fragmentKm));
    double batches = StartCheck.checkBatches(all, fromKg, Math.min(totalKg, stopKg));
    int annuli = (int) all.number(Setting.ANNULI);
    int mostTimes = (int) (2 * Integrator.historyBatches(annuli) / Math.max(1, batches) / annuli);
    int times = all.numbers(Setting.SNAPSHOT_TIMES_YR).size();
    if (times > mostTimes) {
      throw new InvalidInputException(
          Setting.SNAPSHOT_TIMES_YR,
          ("snapshot_times_yr has " + times + " times; it must have at most " + mostTimes)
              + (" with " + named(all, Setting.MASS_RATIO))
              + (annuli > 1 ? " and " + named(all, Setting.ANNULI) + "." : "."));
    }
  }

  /** Returns infinity where no stage makes any. */
  private static double smallestFragmentKm(List<Settings> stages) {
    return stages.stream()
        .filter(Physics::fragments)
        .mapToDouble(stage -> stage.number(Setting.MIN_RADIUS_KM))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double minKg(Settings all) {
    return Annulus.of(all).bodyMassKg(all.number(Setting.MIN_RADIUS_KM));
  }
}
