package org.planetesimal.validation.literature;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.Analysis;
import org.planetesimal.Comparison;
import org.planetesimal.Ensemble;
import org.planetesimal.Observations;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.observed.Fit;
import org.planetesimal.internal.observed.Magnitudes;
import org.planetesimal.internal.observed.PublishedCurves;
import org.planetesimal.internal.observed.Sample;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.validation.harness.Check;
import org.planetesimal.validation.harness.Target;
import org.planetesimal.validation.harness.Topic;

/** The built-in Kuiper Belt against published values, and two models against it. */
public final class ObservedBelt {
  private static final Settings COLD = Settings.defaults();
  private static final Settings HOT = COLD.with(Setting.POPULATION, "hot");
  private static final double TAPERED_MEARTH = 0.002025;
  private static final Settings TAPERED =
      COLD.with(Setting.SIZE_DISTRIBUTION, "tapered")
          .with(Setting.DENSITY_G_CM3, 1)
          .with(Setting.RADIUS_KM, 0.01)
          .with(Setting.MASS_MEARTH, TAPERED_MEARTH)
          .with(Setting.MASS_RATIO, 1.1);

  private static final double[] MAGNITUDES = {5, 6, 7, 8.3};
  private static final double[] COLD_NUMBERS = {2.6, 92.8, 1033, 9310};
  private static final double[] HOT_NUMBERS = {46, 185.7, 2065, 18_620};

  private ObservedBelt() {}

  public static Topic topic() {
    List<Check> checks = new ArrayList<>(formulas());
    checks.addAll(published());
    checks.addAll(models());
    return new Topic(
        "observations",
        "The observed Kuiper Belt",
        """
        The belt has a cold and a hot population. For each, Planetesimal has a published curve of
        the number of bodies brighter than the absolute magnitude H_r, and the detections of the
        OSSOS survey in bins of H_r. Masses take an albedo of 0.15 and 1 g/cm³. A fit scales a
        curve or a model to the detections by a surviving fraction.

        Rows that begin with "Published" test these data against the numbers of Petit et al. 2023
        and the mass of Napier et al. 2024, from their abstracts, and against the three bodies of
        Bernstein et al. 2004, as the OSSOS team's code weighs them. The numbers to H_r = 8.3 are
        summed from the detections.

        The references of the rows that begin with "Arithmetic" or "Tapered start" are separate
        sums over the same formulas and detections, so they test only our arithmetic. The tapered
        start is the default one, unevolved: 0.002025 Earth masses of 1 g/cm³ from 10 m up, with δ
        = 1.1.

        The default run has seed 1, and its references are what release 0.1.0 gives. On 5 degrees
        of freedom, χ² rejects its shape for both populations.
        """,
        """
        The mass has the published range. The number at H_r = 11.71 rests on three bodies, which
        fix it to a factor of 3. The others are our own, since their sources round or give no
        error.
        """,
        checks,
        List.of());
  }

  private static List<Check> formulas() {
    Magnitudes scale = Magnitudes.of(COLD);
    List<Check> checks = new ArrayList<>();
    checks.add(
        Check.ofValue(
            "Arithmetic: radius at H_r = 6 (km)",
            Target.within(100, 0.5),
            () -> scale.radiusKm(6)));
    checks.add(
        Check.ofValue(
            "Arithmetic: radius at H_r = 8.3 (km)",
            Target.within(34.7, 0.5),
            () -> scale.radiusKm(8.3)));
    for (int k = 0; k < MAGNITUDES.length; k++) {
      double magnitude = MAGNITUDES[k];
      String where = " curve at H_r = " + Numbers.exact(magnitude);
      // The first target has only two digits.
      Target cold =
          k == 0 ? Target.between("2.6", 2.55, 2.65) : Target.within(COLD_NUMBERS[k], 0.5);
      Target hot = Target.within(HOT_NUMBERS[k], 0.5);
      checks.add(
          Check.ofValue("Arithmetic: cold" + where, cold, () -> PublishedCurves.cold(magnitude)));
      checks.add(
          Check.ofValue("Arithmetic: hot" + where, hot, () -> PublishedCurves.hot(magnitude)));
    }
    return checks;
  }

  private static List<Check> published() {
    return List.of(
        Check.ofValue(
            "Published: cold plus hot bodies to H_r = 8.3",
            Target.within(30_000, 10),
            () -> total(COLD) + total(HOT)),
        Check.ofValue(
            "Published: hot bodies over cold ones",
            Target.within(2, 10),
            () -> total(HOT) / total(COLD)),
        Check.ofValue(
            "Published: mass under the cold curve to H_r = 12 (Earths)",
            Target.between("0.0017", 0.0013, 0.0027),
            ObservedBelt::coldMassMearth),
        Check.ofValue(
            "Published: cold curve at H_r = 11.71",
            Target.between("270000", 9e4, 8.1e5),
            () -> PublishedCurves.cold(11.71)),
        Check.ofValue(
            "Arithmetic, cold curve fitted to the detections: surviving fraction",
            Target.within(1.053, 1),
            () -> curveFit().fraction()),
        Check.ofValue(
            "Arithmetic, cold curve fitted to the detections: error of that fraction",
            Target.within(0.068, 1),
            () -> curveFit().fractionError()),
        Check.ofValue(
            "Arithmetic, cold curve fitted to the detections: χ²",
            Target.within(4.87, 1),
            () -> curveFit().chiSquare()));
  }

  private static List<Check> models() {
    return List.of(
        defaultRun(
            "Default run against cold: surviving fraction", "0.0083", COLD, "surviving_fraction"),
        defaultRun("Default run against cold: χ²", "87", COLD, "chi_square"),
        defaultRun(
            "Default run against cold: bodies over 200 km", "20", COLD, "expected_over_200km"),
        defaultRun(
            "Default run against hot: surviving fraction", "0.050", HOT, "surviving_fraction"),
        defaultRun("Default run against hot: χ²", "45", HOT, "chi_square"),
        Check.ofValue(
            "Tapered start against cold: surviving fraction",
            Target.within(1.05, 5),
            () -> fit(Ensemble.start(TAPERED), COLD, "surviving_fraction")),
        Check.ofValue(
            "Tapered start against cold: χ²",
            Target.atMost("< 8", 8),
            () -> fit(Ensemble.start(TAPERED), COLD, "chi_square")),
        Check.ofValue(
            "Tapered start: relative error of its mass",
            Target.atMost("0", 1e-9),
            ObservedBelt::taperedMassError));
  }

  private static Check defaultRun(String name, String earlier, Settings population, String column) {
    return Check.ofValue(
        name,
        Target.noBand(earlier),
        () -> fit(Ensemble.start(COLD).evolve(COLD), population, column));
  }

  private static double fit(Ensemble model, Settings population, String column) {
    return Comparison.of(model, Observations.builtIn(), population).fit().number(0, column);
  }

  private static double total(Settings population) {
    return Observations.builtIn()
        .cumulative(population)
        .number(Sample.EDGES.size() - 1, "observed_number");
  }

  private static Fit curveFit() {
    return Fit.of(Sample.ossos(COLD).bins(), PublishedCurves::cold);
  }

  /** Sums in steps of a hundredth of a magnitude, from where there is no body. */
  private static double coldMassMearth() {
    Annulus ice = Annulus.of(TAPERED);
    Magnitudes scale = Magnitudes.of(COLD);
    double massKg = 0;
    for (int step = 0; step < 100 * PublishedCurves.FAINTEST; step++) {
      double bodies = PublishedCurves.cold((step + 1) / 100.0) - PublishedCurves.cold(step / 100.0);
      massKg += bodies * ice.bodyMassKg(scale.radiusKm((step + 0.5) / 100));
    }
    return massKg / Constants.EARTH_KG;
  }

  private static double taperedMassError() {
    double massKg = Analysis.of(Ensemble.start(TAPERED)).summary().number(0, "initial_mass_kg");
    return Math.abs(massKg / (TAPERED_MEARTH * Constants.EARTH_KG) - 1);
  }
}
