package org.planetesimal.validation.literature;

import java.util.List;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Constants;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.runs.Models;
import org.planetesimal.validation.runs.Runs;

/** Growth from cold kilometre bodies, and turbulent stirring, against later papers. */
public final class ColdGrowthAndTurbulence {
  private static final double GAS_G_CM2 = 607;
  private static final double ASTEROIDS_AU = 2.5;

  private ColdGrowthAndTurbulence() {}

  public static Topic topic() {
    Settings turbulent = Models.through(turbulent(), 5500, 1e5);
    return new Topic(
        "cold-start-and-turbulence",
        "Cold growth, and turbulence",
        """
        In cold growth, 0.1 g/cm² of 1 km bodies start from e = 0.0001 at 45 AU, and grow until
        one has 1000 km. The physics is modern, without gas or damping. The set-up is our own; the
        references are from the abstracts of Schlichting & Sari 2011 and Shannon et al. 2015. The
        slope q is fitted to the numbers in the batches.

        In the other rows only turbulence acts, with the strength γ = 0.0002, at 2.5 AU in a gas
        that does not fade. The references are from Morbidelli et al. 2009. Their gas is inferred
        to be 607 g/cm², so these rows check our code and not the formula.
        """,
        "Our own, since the sources give round figures without errors.",
        List.of(
            Check.of(
                    "Cold growth: q of dN/dr ∝ r^−q, 30 to 300 km",
                    Target.between("4", 3.5, 4.5),
                    cold(),
                    Runs.FEW_SEEDS,
                    run -> run.differentialSlope(30, 300))
                .knownToMiss(
                    5.045,
                    "Steeper than published. Small bodies merge here, and as far as we recall they do not in those papers; that this is the cause was not tested."),
            Check.of(
                "Cold growth: share of the mass in bodies over 50 km",
                Target.between("a few 0.001", 0.001, 0.01),
                cold(),
                Runs.FEW_SEEDS,
                run -> run.massKg(50, Models.ANY_RADIUS_KM) / run.result("final_mass_kg")),
            eccentricity("5500 yr", 5500, 0.0012, turbulent),
            eccentricity("100 kyr", 1e5, 0.005, turbulent)),
        List.of());
  }

  private static Settings cold() {
    return Models.evolving(Models.Size.M_800)
        .with(Setting.PHYSICS, "modern")
        .with(Setting.SEMI_MAJOR_AXIS_AU, 45)
        .with(Setting.SURFACE_DENSITY_G_CM2, 0.1)
        .with(Setting.RADIUS_KM, 1)
        .with(Setting.ECCENTRICITY, 1e-4)
        .with(Setting.GAS_DRAG, false)
        .with(Setting.DAMPING, false)
        .with(Setting.SNAPSHOTS_PER_DECADE, 0);
  }

  private static Settings turbulent() {
    double heightCm = 0.0334 * Math.pow(ASTEROIDS_AU, 1.25) * 100 * Constants.AU_M;
    return Settings.defaults()
        .with(Setting.SEMI_MAJOR_AXIS_AU, ASTEROIDS_AU)
        .with(Setting.WIDTH_AU, 1)
        .with(Setting.ECCENTRICITY, 1e-9)
        .with(Setting.CONSTANT_MASS, true)
        .with(Setting.STIRRING, false)
        .with(Setting.FRICTION, false)
        .with(Setting.DAMPING, false)
        .with(Setting.GAS_DRAG, false)
        .with(Setting.GAS_DENSITY_G_CM3, GAS_G_CM2 / (Math.sqrt(2 * Math.PI) * heightCm))
        .with(Setting.GAS_DECAY_TIME_YR, 1e15)
        .with(Setting.TURBULENCE_GAMMA, 2e-4);
  }

  private static Check eccentricity(String when, double timeYr, double published, Settings model) {
    return Check.of(
        "Turbulence: eccentricity at " + when,
        Target.within(published, 5),
        model,
        1,
        run -> run.batchesAt(timeYr).number(0, "eccentricity"));
  }
}
