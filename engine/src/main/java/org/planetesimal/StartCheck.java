package org.planetesimal;

import static org.planetesimal.Refusals.atLeast;
import static org.planetesimal.Refusals.named;
import static org.planetesimal.Refusals.refusal;

import java.util.OptionalDouble;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.choices.SizeDistribution;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.start.InitialBatches;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.internal.state.MassGrid;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.State;

/** Checks that the settings of a start, each allowed by itself, fit together. */
final class StartCheck {
  /** That of both of the paper's annuli. */
  private static final double PAPER_RELATIVE_WIDTH = 0.17;

  /** The ratio of the edges of an annulus that is as wide as its distance. */
  private static final double WIDEST_RATIO = 3;

  /** The least that width_au may be. */
  private static final double NARROWEST_AU = 1e-6;

  /** Two ways of giving one value may differ by this share. */
  private static final double AGREEMENT = 1e-9;

  private StartCheck() {}

  /** Fills in the distance and width from any edges, and the mass from any surface density. */
  static Settings resolve(Settings settings) {
    return resolveMass(resolveEdges(settings));
  }

  /** Checks resolved settings. */
  static void check(Settings initial) {
    checkWidths(initial);
    if (isTable(initial)) {
      return;
    }
    Annulus annulus = Annulus.of(initial);
    boolean powerLaw = InitialBatches.shape(initial) == SizeDistribution.POWER_LAW;
    Setting largest = powerLaw ? Setting.MAX_RADIUS_KM : Setting.RADIUS_KM;
    boolean embryos = initial.number(Setting.EMBRYOS) > 0;
    Setting embryo = embryos ? Setting.EMBRYO_RADIUS_KM : Setting.RADIUS_KM;
    for (Setting radius : new Setting[] {largest, embryo}) {
      if (initial.number(radius) < initial.number(Setting.RADIUS_KM)) {
        throw refusal(initial, radius, "at least " + named(initial, Setting.RADIUS_KM));
      }
    }
    checkEnoughMass(initial, largest);
    checkLighterThanStar(initial, totalKg(initial));
    double largestKm = Math.max(initial.number(largest), initial.number(embryo));
    checkBatches(initial, lightestKg(initial), annulus.bodyMassKg(largestKm));
  }

  /** Checks what is known only once the bodies are on the grid. */
  static void checkLaid(Settings initial, Origin origin) {
    State start = origin.state();
    if (isTable(initial)) {
      checkLighterThanStar(initial, start.totalMassKg());
    }
    checkBatches(initial, start.lightestKg(), start.largestKg());
  }

  /** Returns the number of batches between two masses, unless they are too many. */
  static double checkBatches(Settings settings, double lightestKg, double heaviestKg) {
    int annuli = (int) settings.number(Setting.ANNULI);
    boolean breaks = Physics.fragments(settings);
    int most =
        Math.min(
            MassGrid.maxBatches(annuli),
            breaks ? MassGrid.MAX_FRAGMENTING_BATCHES : Integer.MAX_VALUE);
    double span = StrictMath.log(heaviestKg / lightestKg);
    double batches = span / StrictMath.log(settings.number(Setting.MASS_RATIO));
    if (batches > most) {
      double leastRatio = Math.ceil(StrictMath.exp(span / most) * 1e4) / 1e4;
      throw refusal(
          settings,
          Setting.MASS_RATIO,
          ("at least " + Numbers.exact(leastRatio) + " for this range of sizes, which must fit ")
              + (most + " batches")
              + (annuli > 1 ? " with " + named(settings, Setting.ANNULI) : "")
              + (breaks ? "; or raise " + named(settings, Setting.MIN_RADIUS_KM) : ""));
    }
    return batches;
  }

  static boolean isTable(Settings initial) {
    return InitialBatches.shape(initial) == SizeDistribution.TABLE;
  }

  static double totalKg(Settings initial) {
    return initial.number(Setting.MASS_MEARTH) * Constants.EARTH_KG;
  }

  static double lightestKg(Settings initial) {
    double bodyKg = Annulus.of(initial).bodyMassKg(initial.number(Setting.RADIUS_KM));
    boolean exponential = InitialBatches.shape(initial) == SizeDistribution.EXPONENTIAL;
    return exponential ? InitialBatches.EXPONENTIAL_FLOOR * bodyKg : bodyKg;
  }

  private static Settings resolveEdges(Settings settings) {
    boolean inner = settings.optionalNumber(Setting.INNER_EDGE_AU).isPresent();
    boolean outer = settings.optionalNumber(Setting.OUTER_EDGE_AU).isPresent();
    if (!inner && !outer && !isDiscAsOneAnnulus(settings)) {
      return settings;
    }
    double innerAu = DiscLayout.innerEdgeAu(settings);
    double outerAu = DiscLayout.outerEdgeAu(settings);
    double middleAu = (innerAu + outerAu) / 2;
    Setting edge = outer ? Setting.OUTER_EDGE_AU : Setting.INNER_EDGE_AU;
    for (Setting other : new Setting[] {Setting.SEMI_MAJOR_AXIS_AU, Setting.WIDTH_AU}) {
      double impliedAu = other == Setting.WIDTH_AU ? outerAu - innerAu : middleAu;
      if (disagrees(settings, other, impliedAu)) {
        throw refusal(
            settings,
            other,
            ("left out, as " + named(settings, edge) + " is given; give either the two edges, or")
                + " the distance and width");
      }
    }
    if (outerAu - innerAu < NARROWEST_AU) {
      throw refusal(
          settings,
          edge,
          outer
              ? "beyond the inner edge at " + Numbers.rounded(innerAu, 9) + " AU"
              : "inside the outer edge at " + Numbers.rounded(outerAu, 9) + " AU");
    }
    return settings
        .with(Setting.INNER_EDGE_AU, innerAu)
        .with(Setting.OUTER_EDGE_AU, outerAu)
        .with(Setting.SEMI_MAJOR_AXIS_AU, middleAu)
        .with(Setting.WIDTH_AU, outerAu - innerAu);
  }

  /** A set-up's disc is known by its edges, so the fault then lies in annuli, not in the width. */
  private static boolean isDiscAsOneAnnulus(Settings settings) {
    return !DiscLayout.isDisc(settings)
        && !settings.isGiven(Setting.SEMI_MAJOR_AXIS_AU)
        && !settings.isGiven(Setting.WIDTH_AU)
        && settings.number(Setting.WIDTH_AU) > settings.number(Setting.SEMI_MAJOR_AXIS_AU);
  }

  private static Settings resolveMass(Settings settings) {
    OptionalDouble surfaceGCm2 = settings.optionalNumber(Setting.SURFACE_DENSITY_G_CM2);
    if (surfaceGCm2.isEmpty()) {
      return settings;
    }
    double massKg = surfaceGCm2.getAsDouble() * Constants.G_CM2 * Annulus.of(settings).areaM2();
    double massMearth = massKg / Constants.EARTH_KG;
    if (disagrees(settings, Setting.MASS_MEARTH, massMearth)) {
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

  private static boolean disagrees(Settings settings, Setting setting, double implied) {
    return settings.isGiven(setting)
        && Math.abs(settings.number(setting) / implied - 1) > AGREEMENT;
  }

  private static void checkWidths(Settings initial) {
    double axisAu = initial.number(Setting.SEMI_MAJOR_AXIS_AU);
    if (!DiscLayout.isDisc(initial) && initial.optionalNumber(Setting.INNER_EDGE_AU).isEmpty()) {
      if (initial.number(Setting.WIDTH_AU) > axisAu) {
        throw refusal(
            initial,
            Setting.WIDTH_AU,
            ("at most " + named(initial, Setting.SEMI_MAJOR_AXIS_AU))
                + (", such as " + Numbers.rounded(PAPER_RELATIVE_WIDTH * axisAu, 2)));
      }
      return;
    }
    double innerAu = DiscLayout.innerEdgeAu(initial);
    double outerAu = DiscLayout.outerEdgeAu(initial);
    if (!Setting.INNER_EDGE_AU.allows(innerAu) || !Setting.OUTER_EDGE_AU.allows(outerAu)) {
      throw refusal(
          initial,
          Setting.WIDTH_AU,
          ("such that each edge of the disc about " + named(initial, Setting.SEMI_MAJOR_AXIS_AU))
              + (" is " + Setting.INNER_EDGE_AU.allowed()));
    }
    double span = StrictMath.log(outerAu / innerAu);
    double fewest = Math.ceil(span / StrictMath.log(WIDEST_RATIO) - AGREEMENT);
    double most = Math.floor(span / StrictMath.log1p(2 * NARROWEST_AU / innerAu));
    double annuli = initial.number(Setting.ANNULI);
    String between =
        " from " + Numbers.rounded(innerAu, 9) + " to " + Numbers.rounded(outerAu, 9) + " AU";
    if (annuli < fewest) {
      throw refusal(
          initial,
          Setting.ANNULI,
          atLeast(fewest) + between + ", so that no annulus is wider than its distance");
    }
    if (annuli > Math.max(1, most)) {
      throw refusal(
          initial,
          Setting.ANNULI,
          Refusals.atMost(Math.max(1, most)) + between + ", or the annuli are too narrow");
    }
  }

  private static void checkEnoughMass(Settings initial, Setting largest) {
    DiscLayout disc = new DiscLayout(initial);
    double leastShare = Math.min(disc.massShare(0), disc.massShare(disc.count() - 1));
    double embryosKg = InitialBatches.embryosKg(initial);
    double leastKg = Annulus.of(initial).bodyMassKg(initial.number(largest)) + embryosKg;
    if (totalKg(initial) * leastShare < leastKg - AGREEMENT * (leastKg - embryosKg)) {
      throw refusal(
          initial,
          Setting.MASS_MEARTH,
          atLeast(leastKg / leastShare / Constants.EARTH_KG)
              + (disc.count() > 1 ? ", which gives every annulus" : ",")
              + (" the mass of one body of " + named(initial, largest))
              + (embryosKg > 0 ? " and of " + named(initial, Setting.EMBRYOS) : ""));
    }
  }

  private static void checkLighterThanStar(Settings initial, double totalKg) {
    if (totalKg > Annulus.of(initial).starMassKg()) {
      throw refusal(
          initial,
          Setting.STAR_MASS_MSUN,
          atLeast(totalKg / Constants.SUN_KG * (1 + AGREEMENT)) + ", the mass of the bodies");
    }
  }
}
