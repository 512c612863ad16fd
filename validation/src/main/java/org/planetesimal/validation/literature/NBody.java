package org.planetesimal.validation.literature;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.harness.Topic;
import org.planetesimal.validation.runs.Models;

/** Stirring and damping against published N-body integrations, which owe nothing to the paper. */
public final class NBody {
  private static final Settings VELOCITIES_ONLY =
      Settings.defaults()
          .with(Setting.CONSTANT_MASS, true)
          .with(Setting.ISOLATION, false)
          .with(Setting.GAS_DRAG, false);

  private static final double BODY_KG = 1e21;
  private static final double HILL = 6.95e-4;
  private static final double[] STIRRING_YR = {1e3, 5e3, 1e4, 1.8e4};
  private static final double[] ECCENTRICITIES = {5.6, 8.4, 10.1, 11.7};
  private static final double[] INCLINATIONS = {2.55, 4.15, 5.0, 5.85};

  private static final String STEADY_RATE =
      "Our ln e falls at a nearly steady rate, and the N-body run's falls faster with time. The cause is not known.";
  private static final String CALIBRATED =
      "The default factor 4 is calibrated to the paper, and damps too fast.";

  private NBody() {}

  public static Topic topic() {
    List<Check> checks = new ArrayList<>();
    for (int k = 0; k < STIRRING_YR.length; k++) {
      checks.add(stirring("e", "eccentricity", STIRRING_YR[k], ECCENTRICITIES[k]));
      checks.add(stirring("i", "inclination_rad", STIRRING_YR[k], INCLINATIONS[k]));
    }
    checks.add(damping(1, 100, Target.within(0.073, 10)));
    checks.add(damping(1, 360, Target.within(0.021, 10)).knownToMiss(0.0378, STEADY_RATE));
    checks.add(damping(4, 100, Target.within(0.073, 10)).knownToMiss(0.03465, CALIBRATED));
    checks.add(damping(4, 360, Target.within(0.021, 10)).knownToMiss(0.006069, CALIBRATED));
    return new Topic(
        "n-body",
        "Against N-body integrations",
        """
        Only velocities evolve here. There is no gas and no isolation, and nothing is random.

        Stirring is Stewart & Ida 2000, Fig. 2: 800 bodies of 1e21 kg and 2 g/cm³ in an annulus
        0.0569 AU wide at 1 AU. They start from e = 2χ and i = χ, where χ = 0.000695 is a pair's
        Hill radius over its distance from the star. We take modern rates and no damping.

        Damping is Levison & Morbidelli 2007: 10 Earth masses of 1 cm bodies of 1 g/cm³ from 30 to
        35 AU, from e = 0.1 and i = 0.05. We take the paper's damping (kl98), with its calibrated
        factor 4 and with 1. Their coefficient of restitution is not known to us.

        The references are those authors' results as reprinted by Morbidelli et al. 2009, read off
        the plots to about 3%.
        """,
        "±10% is our own, since the plots have no errors. It was set after our results were known.",
        checks,
        List.of());
  }

  private static Check stirring(String symbol, String column, double timeYr, double published) {
    Settings ring =
        VELOCITIES_ONLY
            .with(Setting.PHYSICS, "modern")
            .with(Setting.DAMPING, false)
            .with(Setting.SEMI_MAJOR_AXIS_AU, 1)
            .with(Setting.WIDTH_AU, 0.0569)
            .with(Setting.DENSITY_G_CM3, 2)
            .with(Setting.MASS_MEARTH, 800 * BODY_KG / Constants.EARTH_KG)
            .with(Setting.ECCENTRICITY, 2 * HILL)
            .with(Setting.INCLINATION_RAD, HILL);
    Settings model =
        Models.through(
            ring.with(Setting.RADIUS_KM, Annulus.of(ring).bodyRadiusKm(BODY_KG)), STIRRING_YR);
    return Check.of(
        "Stirring: " + symbol + "/χ at " + Numbers.duration(timeYr, 3),
        Target.within(published, 10),
        model,
        1,
        run -> run.batchesAt(timeYr).number(0, column) / HILL);
  }

  private static Check damping(int factor, double timeYr, Target target) {
    Settings model =
        Models.through(VELOCITIES_ONLY, timeYr)
            .with(Setting.DAMPING_FACTOR, factor)
            .with(Setting.SEMI_MAJOR_AXIS_AU, 32.5)
            .with(Setting.WIDTH_AU, 5)
            .with(Setting.DENSITY_G_CM3, 1)
            .with(Setting.RADIUS_KM, 1e-5)
            .with(Setting.ECCENTRICITY, 0.1)
            .with(Setting.INCLINATION_RAD, 0.05);
    return Check.of(
        "Damping, factor " + factor + ": e at " + Numbers.duration(timeYr, 3),
        target,
        model,
        1,
        run -> run.lastBatches().number(0, "eccentricity"));
  }
}
