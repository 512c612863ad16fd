package org.planetesimal.validation;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.internal.Constants;

/** Growth from cold kilometre bodies, and turbulent stirring, against later papers. */
final class ModernStarts {
  private static final double GAS_G_CM2 = 607;
  private static final double ASTEROIDS_AU = 2.5;

  private ModernStarts() {}

  static Topic topic() {
    Settings turbulent = Models.through(turbulent(), 5500, 1e5);
    return new Topic(
        "cold-start-and-turbulence",
        "Cold growth, and turbulence",
        "S2 grows bodies of 1 km and e = 0.0001 at 45 AU, from 0.1 g/cm², with modern physics but"
            + " no gas and no damping, until one has 1000 km. The set-up is our own; the"
            + " figures are from the abstracts of Schlichting & Sari 2011 and Shannon et al. 2015."
            + " The slope is fitted to the numbers in the batches. S3 has turbulence alone, with"
            + " γ = 0.0002 at 2.5 AU in a gas that does not fade, against Morbidelli et al. 2009."
            + " Their gas is inferred to be 607 g/cm², so S3 checks the code and not the formula.",
        "Our own, since the sources give round figures without errors.",
        List.of(
            new Check(
                    "S2: q of dN/dr ∝ r^−q, 30 to 300 km",
                    Target.between("4", 3.5, 4.5),
                    runs -> runs.median(cold(), Runs.FEW_SEEDS, ModernStarts::differentialSlope))
                .knownToMiss(
                    5.045,
                    "Steeper than published. Small bodies merge here, and as far as we recall they do not in those papers; that this is the cause was not tested."),
            new Check(
                "S2: share of the mass in bodies over 50 km",
                Target.between("a few 0.001", 0.001, 0.01),
                runs -> runs.median(cold(), Runs.FEW_SEEDS, ModernStarts::shareInLargeBodies)),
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
    return new Check(
        "S3: eccentricity at " + when,
        Target.within(published, 5),
        runs -> runs.median(model, 1, run -> run.batchesAt(timeYr).number(0, "eccentricity")));
  }

  /** Batches are evenly spaced in ln r, so their numbers go as r dN/dr. */
  private static double differentialSlope(Run run) {
    Table batches = run.lastBatches();
    SimpleRegression fit = new SimpleRegression();
    for (int row = 0; row < batches.rows().size(); row++) {
      double radiusKm = batches.number(row, "radius_km");
      if (radiusKm >= 30 && radiusKm <= 300) {
        fit.addData(Math.log(radiusKm), Math.log(batches.number(row, "number")));
      }
    }
    return 1 - fit.getSlope();
  }

  private static double shareInLargeBodies(Run run) {
    Table batches = run.lastBatches();
    double largeKg = 0;
    for (int row = 0; row < batches.rows().size(); row++) {
      if (batches.number(row, "radius_km") > 50) {
        largeKg += batches.number(row, "number") * batches.number(row, "mass_kg");
      }
    }
    return largeKg / run.result("final_mass_kg");
  }
}
