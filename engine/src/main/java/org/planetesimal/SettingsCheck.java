package org.planetesimal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.choices.SizeDistribution;
import org.planetesimal.internal.physics.ProcessGroup;
import org.planetesimal.internal.solver.Integrator;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.InitialBatches;
import org.planetesimal.internal.state.MassGrid;

/** Checks that settings, each allowed by itself, fit together. */
final class SettingsCheck {
  /** That of both of the paper's annuli. */
  private static final double PAPER_RELATIVE_WIDTH = 0.17;

  private SettingsCheck() {}

  /** Returns the settings with the total mass filled in from a surface density, if one is given. */
  static Settings resolveMass(Settings settings) {
    OptionalDouble surfaceGCm2 = settings.optionalNumber(Setting.SURFACE_DENSITY_G_CM2);
    if (surfaceGCm2.isEmpty()) {
      return settings;
    }
    double massKg = surfaceGCm2.getAsDouble() * Constants.G_CM2 * Annulus.of(settings).areaM2();
    double massMearth = massKg / Constants.EARTH_KG;
    if (settings.isGiven(Setting.MASS_MEARTH)
        && Math.abs(settings.number(Setting.MASS_MEARTH) / massMearth - 1) > 1e-9) {
      throw refusal(
          settings,
          Setting.MASS_MEARTH,
          "left out, as " + named(settings, Setting.SURFACE_DENSITY_G_CM2) + " sets the mass too");
    }
    try {
      return settings.with(Setting.MASS_MEARTH, massMearth);
    } catch (InvalidInputException outOfRange) {
      throw refusal(
          settings,
          Setting.SURFACE_DENSITY_G_CM2,
          ("such that the total mass, now " + Numbers.rounded(massMearth, 4) + " Mearth, is ")
              + Setting.MASS_MEARTH.allowed());
    }
  }

  static void checkInitial(Settings initial) {
    double axisAu = initial.number(Setting.SEMI_MAJOR_AXIS_AU);
    if (initial.number(Setting.WIDTH_AU) > axisAu) {
      throw refusal(
          initial,
          Setting.WIDTH_AU,
          ("at most " + named(initial, Setting.SEMI_MAJOR_AXIS_AU))
              + (", such as " + Numbers.rounded(PAPER_RELATIVE_WIDTH * axisAu, 2)));
    }
    if (isTable(initial)) {
      return;
    }
    Annulus annulus = Annulus.of(initial);
    boolean powerLaw = InitialBatches.shape(initial) == SizeDistribution.POWER_LAW;
    Setting largest = powerLaw ? Setting.MAX_RADIUS_KM : Setting.RADIUS_KM;
    if (initial.number(largest) < initial.number(Setting.RADIUS_KM)) {
      throw refusal(initial, largest, "at least " + named(initial, Setting.RADIUS_KM));
    }
    double largestKg = annulus.bodyMassKg(initial.number(largest));
    if (totalKg(initial) < largestKg * (1 - 1e-9)) {
      String bodyMearth = roundedUp(largestKg / Constants.EARTH_KG);
      throw refusal(
          initial,
          Setting.MASS_MEARTH,
          "at least " + bodyMearth + ", the mass of one body of " + named(initial, largest));
    }
    checkLighterThanStar(initial, totalKg(initial));
    checkBatches(initial, lightestKg(initial), largestKg);
  }

  static void checkLighterThanStar(Settings initial, double totalKg) {
    if (totalKg > Annulus.of(initial).starMassKg()) {
      String bodiesMsun = roundedUp(totalKg / Constants.SUN_KG);
      throw refusal(
          initial, Setting.STAR_MASS_MSUN, "at least " + bodiesMsun + ", the mass of the bodies");
    }
  }

  /** Checks a stage as far as settings tell; given batches are checked when the stage runs. */
  static void checkStage(Settings all) {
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
              + (", such as " + roundedUp(2 * startYr)));
    }
    if (!isTable(all)) {
      checkSize(all, lightestKg(all), totalKg(all));
    }
  }

  /** Refuses a stage that could outgrow the limits on batches and history. */
  static void checkSize(Settings all, double lightestKg, double totalKg) {
    if (all.isOn(Setting.CONSTANT_MASS)) {
      return;
    }
    double stopKg = Annulus.of(all).bodyMassKg(all.number(Setting.UNTIL_RADIUS_KM));
    double batches = checkBatches(all, lightestKg, Math.min(totalKg, stopKg));
    int mostTimes = (int) (2 * Integrator.MAX_HISTORY_ROWS / Math.max(1, batches));
    int times = all.numbers(Setting.SNAPSHOT_TIMES_YR).size();
    if (times > mostTimes) {
      throw new InvalidInputException(
          Setting.SNAPSHOT_TIMES_YR,
          "snapshot_times_yr has "
              + times
              + " times; it must have at most "
              + mostTimes
              + " with "
              + named(all, Setting.MASS_RATIO)
              + ".");
    }
  }

  /** Returns the number of batches between two masses, unless they are too many. */
  static double checkBatches(Settings settings, double lightestKg, double heaviestKg) {
    double span = StrictMath.log(heaviestKg / lightestKg);
    double batches = span / StrictMath.log(settings.number(Setting.MASS_RATIO));
    if (batches > MassGrid.MAX_BATCHES) {
      double leastRatio = Math.ceil(StrictMath.exp(span / MassGrid.MAX_BATCHES) * 1e4) / 1e4;
      throw refusal(
          settings,
          Setting.MASS_RATIO,
          "at least "
              + Numbers.exact(leastRatio)
              + " for this range of sizes, which must fit "
              + MassGrid.MAX_BATCHES
              + " batches");
    }
    return batches;
  }

  private static boolean isTable(Settings initial) {
    return InitialBatches.shape(initial) == SizeDistribution.TABLE;
  }

  private static double totalKg(Settings initial) {
    return initial.number(Setting.MASS_MEARTH) * Constants.EARTH_KG;
  }

  private static double lightestKg(Settings initial) {
    double bodyKg = Annulus.of(initial).bodyMassKg(initial.number(Setting.RADIUS_KM));
    boolean exponential = InitialBatches.shape(initial) == SizeDistribution.EXPONENTIAL;
    return exponential ? InitialBatches.EXPONENTIAL_FLOOR * bodyKg : bodyKg;
  }

  /** Gives a least value so that it does when it is typed in. */
  private static String roundedUp(double value) {
    MathContext up = new MathContext(4, RoundingMode.CEILING);
    return Numbers.exact(new BigDecimal(Numbers.exact(value)).round(up).doubleValue());
  }

  private static String named(Settings settings, Setting setting) {
    return setting.key() + " = " + settings.text(setting);
  }

  private static InvalidInputException refusal(Settings settings, Setting setting, String allowed) {
    return new InvalidInputException(
        setting,
        setting.key() + " is '" + settings.text(setting) + "'; it must be " + allowed + ".");
  }
}
