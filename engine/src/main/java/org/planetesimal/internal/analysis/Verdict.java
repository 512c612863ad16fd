package org.planetesimal.internal.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.state.Batches;
import org.planetesimal.internal.state.Counts;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.internal.state.StageResult;

/**
 * The paper's criteria of success (section 3.1, Fig. 13).
 *
 * @param word success, partial or failure; null where the run does not settle it
 * @param reason why it does not; else null
 */
record Verdict(@Nullable String word, @Nullable String reason) {
  private static final double DEADLINE_YR = 1e8;
  private static final double R5_KM = StageResult.R5_MILESTONE_KM;

  static Verdict of(Region region, Growth growth) {
    Run run = region.run();
    if (run.origin.state().timeYr() > DEADLINE_YR) {
      return open("The run starts after 100 Myr, the time that the verdict is about.");
    }
    if (!(growth.timeToRadiusYr(Growth.PLUTO_KM) <= DEADLINE_YR)) {
      return isTooLateFor(region, 1, Growth.PLUTO_KM) ? settled("failure") : early(run, "no Pluto");
    }
    if (reachedR5(region)) {
      return settled("success");
    }
    if (!isTooLateFor(region, Counts.R5_BODIES, R5_KM)) {
      return early(run, "a Pluto but r5 below 50 km");
    }
    return run.stages.stream().anyMatch(stage -> Double.isNaN(region.r5ReachedYr(stage)))
        ? open(
            "There is a Pluto, but release 0.1.0 saved r5 only in snapshots, where it is below 50"
                + " km. Run the model again.")
        : settled("partial");
  }

  /** Snapshots depend on output settings, so they count only where nothing else was recorded. */
  private static boolean reachedR5(Region region) {
    List<StageResult> stages = region.run().stages;
    return stages.stream().anyMatch(stage -> region.r5ReachedYr(stage) <= DEADLINE_YR)
        || region.run().moments.stream()
            .filter(m -> m.stage == 0 || Double.isNaN(region.r5ReachedYr(stages.get(m.stage - 1))))
            .map(region::at)
            .anyMatch(s -> s.timeYr() <= DEADLINE_YR && s.bodies().r5Km() >= R5_KM);
  }

  /** Tells whether the time is up, or what is left could never give so many so large. */
  private static boolean isTooLateFor(Region region, double bodies, double radiusKm) {
    Moment end = region.run().last();
    // Bodies may yet come from the neighbours.
    Region source = DiscLayout.isCoupled(end.settings) ? region.run().whole() : region;
    Batches left = source.at(end).bodies().batches();
    return end.state.timeYr() >= DEADLINE_YR
        || (left.totalNumber() < bodies && !end.fragments())
        || left.totalMassKg() < bodies * region.place().bodyMassKg(radiusKm);
  }

  private static Verdict early(Run run, String state) {
    String advice =
        switch (run.stopReason) {
          case "radius" -> " Set until_radius_km to none to go on.";
          case "mass" -> " Raise until_mass_mearth to go on.";
          case "time" -> " Raise until_time_yr to go on.";
          default -> "";
        };
    return open(
        ("The run ends at " + Numbers.duration(run.end().timeYr(), 4) + " with " + state)
            + (", which may change by 100 Myr." + advice));
  }

  private static Verdict settled(String word) {
    return new Verdict(word, null);
  }

  private static Verdict open(String reason) {
    return new Verdict(null, reason);
  }
}
