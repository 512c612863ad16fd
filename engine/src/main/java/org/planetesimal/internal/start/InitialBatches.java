package org.planetesimal.internal.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Constants;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.SizeDistribution;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.AnnulusState;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.internal.state.MassGrid;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.Spread;
import org.planetesimal.internal.state.State;
import org.planetesimal.internal.state.Swarm;

/** Lays a starting distribution on the grid. Numbers are rounded to whole bodies. */
public final class InitialBatches {
  /** The exponential's grid begins at this fraction of its mean mass. */
  public static final double EXPONENTIAL_FLOOR = 1e-3;

  /** The equilibrium i / e that Kenyon and Luu 1998 adopt. */
  private static final double INCLINATION_PER_ECCENTRICITY = 0.6;

  /** The share of v² in h² + v² at that ratio (A2, A3). */
  public static final double VERTICAL_SHARE =
      1 / (1 + 0.625 / (0.5 * INCLINATION_PER_ECCENTRICITY * INCLINATION_PER_ECCENTRICITY));

  private final Settings settings;
  private final Annulus annulus;
  private final double ratio;
  private final double bodyKg;

  /** Without the embryos. */
  private final double totalKg;

  private final double eccentricity;
  private final OptionalDouble inclinationRad;
  private final List<String> warnings = new ArrayList<>();

  public InitialBatches(Settings settings) {
    this.settings = settings;
    annulus = Annulus.of(settings);
    ratio = settings.number(Setting.MASS_RATIO);
    bodyKg = annulus.bodyMassKg(settings.number(Setting.RADIUS_KM));
    totalKg = settings.number(Setting.MASS_MEARTH) * Constants.EARTH_KG - embryosKg(settings);
    eccentricity = settings.number(Setting.ECCENTRICITY);
    inclinationRad = settings.optionalNumber(Setting.INCLINATION_RAD);
  }

  public static SizeDistribution shape(Settings settings) {
    return Choices.of(SizeDistribution.class, settings.text(Setting.SIZE_DISTRIBUTION));
  }

  public static double startYr(Settings settings) {
    return settings.optionalNumber(Setting.START_TIME_YR).orElse(0);
  }

  /** Returns the mass of all embryos of one annulus. */
  public static double embryosKg(Settings settings) {
    return settings.number(Setting.EMBRYOS) * embryoKg(settings);
  }

  /** Builds the annulus or disc that the settings describe. Its annuli share one grid. */
  public Origin fromSettings() {
    DiscLayout disc = new DiscLayout(settings);
    List<Origin> annuli = new ArrayList<>();
    for (int annulus = 0; annulus < disc.count(); annulus++) {
      annuli.add(new InitialBatches(disc.single(annulus)).lay(warnings::add));
    }
    return Origin.joined(annuli);
  }

  /** Says what {@link #fromSettings} had to change, in the first annulus where it did. */
  public List<String> warnings() {
    return warnings.stream().limit(1).toList();
  }

  private static double embryoKg(Settings settings) {
    return Annulus.of(settings).bodyMassKg(settings.number(Setting.EMBRYO_RADIUS_KM));
  }

  private Origin lay(Consumer<String> warn) {
    return switch (shape(settings)) {
      case SINGLE -> powerLaw(bodyKg);
      case POWER_LAW -> powerLaw(annulus.bodyMassKg(settings.number(Setting.MAX_RADIUS_KM)));
      case EXPONENTIAL -> exponential();
      case TAPERED -> tapered(warn);
      case TABLE ->
          throw new InvalidInputException(
              "size_distribution is 'table', but no batches were given; give a table of batches,"
                  + " or choose single, power_law, exponential or tapered.");
    };
  }

  private Origin powerLaw(double heaviestKg) {
    MassGrid grid = new MassGrid(bodyKg, ratio);
    int last = grid.indexOf(heaviestKg);
    double[] massesKg = new double[last + 1];
    double[] weights = new double[last + 1];
    double weightedKg = 0;
    for (int index = 0; index <= last; index++) {
      massesKg[index] = index > 0 && index == last ? heaviestKg : grid.centreKg(index);
      weights[index] =
          StrictMath.pow(bodyKg / massesKg[index], settings.number(Setting.SIZE_SLOPE) / 3);
      weightedKg += weights[index] * massesKg[index];
    }
    // From the top down, so that smaller bodies take up the mass that rounding leaves.
    Swarm swarm = new Swarm(grid, bodyKg, heaviestKg);
    double owedKg = 0;
    for (int index = last; index >= 0; index--) {
      owedKg += weights[index] * massesKg[index] / weightedKg * totalKg;
      double bodies = owedKg / massesKg[index];
      double number = index == 0 ? Math.rint(bodies) : Math.floor(bodies);
      add(swarm, number, massesKg[index], last > 0 ? fillingKg2(grid, index, massesKg[index]) : 0);
      owedKg = Math.max(0, owedKg - number * massesKg[index]);
    }
    return withEmbryos(grid, swarm);
  }

  /** Integrates n(x) = e^−x over each bin, x being mass over mean mass. */
  private Origin exponential() {
    MassGrid grid = new MassGrid(EXPONENTIAL_FLOOR * bodyKg * Math.sqrt(ratio), ratio);
    double bodies = Math.rint(totalKg / bodyKg);
    Swarm swarm = new Swarm(grid, grid.referenceKg(), 1000 * bodyKg);
    double above = bodies;
    for (int index = 0; above > 0; index++) {
      double low = grid.upperEdgeKg(index - 1) / bodyKg;
      double high = grid.upperEdgeKg(index) / bodyKg;
      double stillAbove = Math.rint(bodies * StrictMath.exp(-high));
      double mean = low + 1 - (high - low) / StrictMath.expm1(high - low);
      add(swarm, above - stillAbove, mean * bodyKg, fillingKg2(grid, index, mean * bodyKg));
      above = stillAbove;
    }
    return withEmbryos(grid, swarm);
  }

  private Origin tapered(Consumer<String> warn) {
    MassGrid grid = new MassGrid(bodyKg * Math.sqrt(ratio), ratio);
    TaperedLaw.Sample sample = new TaperedLaw(settings, grid).draw(totalKg, seed(), warn);
    int bins = sample.number().length;
    Swarm swarm = new Swarm(grid, grid.referenceKg(), grid.centreKg(bins));
    for (int index = 0; index < bins; index++) {
      double meanKg = sample.meanKg()[index];
      add(swarm, sample.number()[index], meanKg, fillingKg2(grid, index, meanKg));
    }
    return withEmbryos(grid, swarm);
  }

  private Origin withEmbryos(MassGrid grid, Swarm others) {
    double embryos = settings.number(Setting.EMBRYOS);
    if (embryos == 0) {
      return origin(grid, others);
    }
    double embryoKg = embryoKg(settings);
    double heaviestKg = Math.max(embryoKg, others.toBatches().largestKg());
    Swarm all = new Swarm(grid, grid.referenceKg(), heaviestKg);
    all.addAll(others);
    add(all, embryos, embryoKg, 0);
    return origin(grid, all);
  }

  long seed() {
    return Long.parseLong(settings.text(Setting.SEED));
  }

  double eccentricity() {
    return eccentricity;
  }

  double inclination(double e) {
    return inclinationRad.orElse(INCLINATION_PER_ECCENTRICITY * e);
  }

  /** Returns the variance of bodies that fill their bin, as those of a continuous law do. */
  private static double fillingKg2(MassGrid grid, int index, double meanKg) {
    double belowKg = meanKg - grid.upperEdgeKg(index - 1);
    return new Spread()
        .fit(meanKg * meanKg, belowKg, grid.upperEdgeKg(index) - meanKg)
        .varianceKg2();
  }

  private void add(Swarm swarm, double number, double eachKg, double varianceKg2) {
    double i = inclination(eccentricity);
    if (number > 0) {
      swarm.add(
          number,
          number * eachKg,
          number > 1 ? varianceKg2 : 0,
          eccentricity * eccentricity,
          i * i);
    }
  }

  Origin origin(MassGrid grid, Swarm swarm) {
    AnnulusState bodies = new AnnulusState(seed(), Map.of(), swarm.toBatches());
    return new Origin(List.of(annulus), grid, new State(startYr(settings), bodies));
  }
}
