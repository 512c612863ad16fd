package org.planetesimal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Domain.Choice;
import org.planetesimal.Domain.Limit;
import org.planetesimal.Domain.Range;
import org.planetesimal.Domain.Series;
import org.planetesimal.Domain.Switch;
import org.planetesimal.Domain.Whole;
import org.planetesimal.internal.Unit;
import org.planetesimal.internal.choices.BeltPopulation;
import org.planetesimal.internal.choices.CollisionLaw;
import org.planetesimal.internal.choices.Coupling;
import org.planetesimal.internal.choices.DragLaw;
import org.planetesimal.internal.choices.Edges;
import org.planetesimal.internal.choices.EjectaLaw;
import org.planetesimal.internal.choices.MassScheme;
import org.planetesimal.internal.choices.Material;
import org.planetesimal.internal.choices.PhysicsSet;
import org.planetesimal.internal.choices.Preset;
import org.planetesimal.internal.choices.SizeDistribution;
import org.planetesimal.internal.choices.SlowEncounters;
import org.planetesimal.internal.choices.StageMode;
import org.planetesimal.internal.choices.UntilAnnuli;
import org.planetesimal.internal.choices.VelocityRates;

/**
 * Every input of a model. Its key names it in KNIME, in tables and in saved ensembles. One that
 * does not always have an effect is listed in {@code internal.conditions.Condition}.
 */
public enum Setting {
  PRESET(
      new Rule(Group.SHORTCUT, new Choice(Preset.class), "kuiper_belt"),
      "The set-up that supplies whatever is not given: one of the paper's two, or a disc from 30 to 150 AU."),
  PHYSICS(
      new Rule(Group.SHORTCUT, new Choice(PhysicsSet.class), "kl98"),
      "The paper's rates, or modern ones: collision_rate inaba with velocity_rates ohtsuki."),

  STAR_MASS_MSUN(
      new Rule(Group.INITIAL, new Range(0.001, 1000, Unit.MSUN), "1"), "Mass of the star."),
  SEMI_MAJOR_AXIS_AU(
      new Rule(Group.INITIAL, new Range(0.001, 1e5, Unit.AU), "35"),
      "Distance from the star to the middle of the annulus, or of a disc."),
  WIDTH_AU(
      new Rule(Group.INITIAL, new Range(1e-6, 1e5, Unit.AU), "6"),
      "Radial width of the annulus, or of a whole disc."),
  MASS_MEARTH(
      new Rule(Group.INITIAL, new Range(1e-30, 1e6, Unit.MEARTH), "10"),
      "Total mass of the bodies."),
  SURFACE_DENSITY_G_CM2(
      new Rule(Group.INITIAL, new Range(1e-20, 1e7, Unit.G_CM2), ""),
      "Mass of bodies per unit area, in place of the total mass; for a disc, the mean over its area."),
  DENSITY_G_CM3(
      new Rule(Group.INITIAL, new Range(0.001, 30, Unit.G_CM3), "1.5"),
      "Bulk density of every body."),
  SIZE_DISTRIBUTION(
      new Rule(Group.INITIAL, new Choice(SizeDistribution.class), "single"),
      "One size, a power law in radius, an exponential in mass, given batches, or the tapered power law of the streaming instability."),
  RADIUS_KM(
      new Rule(Group.INITIAL, new Range(1e-6, 1e6, Unit.KM), "0.8"),
      "Starting radius: of all bodies, of the smallest in a power law or tapered start, or of an exponential's mean mass."),
  MAX_RADIUS_KM(
      new Rule(Group.INITIAL, new Range(1e-6, 1e6, Unit.KM), "8"),
      "Radius of a power law's largest bodies."),
  SIZE_SLOPE(
      new Rule(Group.INITIAL, new Range(-10, 20), "3"),
      "A power law's bodies per batch fall as radius to this power; 3 gives equal mass per batch."),
  ECCENTRICITY(
      new Rule(Group.INITIAL, new Range(1e-12, 0.99), "0.001"),
      "Starting eccentricity (root mean square)."),
  INCLINATION_RAD(
      new Rule(Group.INITIAL, new Range(0, 1, Unit.RAD), ""),
      "Starting inclination (root mean square); if not given, 0.6 times the eccentricity."),
  MASS_RATIO(
      new Rule(Group.INITIAL, new Range(1.01, 2), "1.4"),
      "Mass ratio between neighbouring batches (delta). Smaller is finer and slower."),
  SEED(new Rule(Group.INITIAL, new Whole(), "1"), "Seed of the random numbers."),
  START_TIME_YR(
      new Rule(Group.INITIAL, new Range(0, 1e12, Unit.YR), ""),
      "Time on the clock at the start, by which the gas has already faded; if not given, the time of the table of batches, or 0."),
  STAR_LUMINOSITY_LSUN(
      new Rule(Group.INITIAL, new Range(1e-6, 1e7, Unit.LSUN), "1"),
      "Luminosity of the star. It blows the smallest dust away, and warms the gas."),
  TAPER_SLOPE(
      new Rule(Group.INITIAL, new Range(0, 0.95), "0.666"),
      "Well below the taper, the number of heavier bodies falls as mass to this power."),
  TAPER_SHARPNESS(
      new Rule(Group.INITIAL, new Range(0.1, 3), "0.42"),
      "The taper is exp(-x), with x the mass over that of taper_radius_km, to this power."),
  TAPER_RADIUS_KM(
      new Rule(Group.INITIAL, new Range(1e-6, 1e6, Unit.KM), "38"),
      "Radius at which the taper sets in. The defaults are those of the cold Kuiper Belt."),
  EMBRYOS(
      new Rule(Group.INITIAL, new Whole(0, 1_000_000_000), "0"),
      "Large seed bodies placed among the others, in each annulus. They are part of the total mass."),
  EMBRYO_RADIUS_KM(
      new Rule(Group.INITIAL, new Range(1e-6, 1e6, Unit.KM), "100"),
      "Radius of those large seed bodies."),
  ANNULI(
      new Rule(Group.INITIAL, new Whole(1, 200), "1"),
      "Number of annuli. More than one make a disc, with edges evenly spaced in the logarithm of distance."),
  INNER_EDGE_AU(
      new Rule(Group.INITIAL, new Range(0.001, 1e5, Unit.AU), ""),
      "Inner edge of the disc or annulus, in place of its distance and width."),
  OUTER_EDGE_AU(
      new Rule(Group.INITIAL, new Range(0.001, 1e5, Unit.AU), ""),
      "Outer edge of the disc or annulus, in place of its distance and width."),
  SURFACE_DENSITY_SLOPE(
      new Rule(Group.INITIAL, new Range(-5, 10), "1.5"),
      "Across a disc, the surface density falls as distance to this power."),
  COUPLING(
      new Rule(Group.INITIAL, new Choice(Coupling.class), "neighbours"),
      "Annuli evolve by themselves (none), or collide with, stir and drift into their neighbours."),
  EDGES(
      new Rule(Group.INITIAL, new Choice(Edges.class), "mirror"),
      "Beyond its edges a disc goes on as its mirror image, or space is empty (open)."),

  CONSTANT_MASS(
      new Rule(Group.COAGULATION, new Switch(), "false"),
      "Leaves coagulation out, so that only velocities evolve."),
  COLLISION_RATE(
      new Rule(Group.COAGULATION, new Choice(CollisionLaw.class), "spaute"),
      "How often bodies collide: with the gravitational focusing of Spaute et al. or of Wetherill and Stewart, both in the paper, or of Inaba et al. 2001; with none (geometric); or by a test kernel with an exact solution."),
  KERNEL_TIME_YR(
      new Rule(Group.COAGULATION, new Range(1e-6, 1e12, Unit.YR), "1e6"),
      "Time scale of the constant, sum or product kernel: its dimensionless time is 1 after this long."),
  ISOLATION(
      new Rule(Group.COAGULATION, new Switch(), "true"),
      "Keeps the largest bodies from meeting while their orbits fit side by side."),
  LOW_SPEED_CROSS_SECTIONS(
      new Rule(Group.COAGULATION, new Switch(), "true"),
      "Blends in the paper's cross-sections for speeds near the Hill speed, where the star's tide matters."),

  CONSTANT_VELOCITY(
      new Rule(Group.VELOCITY, new Switch(), "false"),
      "Leaves velocity evolution out, so that only masses evolve."),
  VELOCITY_RATES(
      new Rule(Group.VELOCITY, new Choice(VelocityRates.class), "kl98"),
      "The paper's stirring, friction and damping, or Ohtsuki et al. 2002 with damping that conserves momentum."),
  SLOW_ENCOUNTERS(
      new Rule(Group.VELOCITY, new Choice(SlowEncounters.class), "fade"),
      "Below the Hill speed, the paper's stirring and friction fade out or stop at once (none). The paper gives no rule."),
  STIRRING(
      new Rule(Group.VELOCITY, new Switch(), "true"),
      "Viscous stirring: encounters turn orbital shear into random motion."),
  FRICTION(
      new Rule(Group.VELOCITY, new Switch(), "true"),
      "Dynamical friction: encounters pass random energy from large bodies to small."),
  DAMPING(
      new Rule(Group.VELOCITY, new Switch(), "true"),
      "Collisional damping: collisions dissipate random energy."),
  DAMPING_FACTOR(
      new Rule(Group.VELOCITY, new Range(0, 100), "4"),
      "Strength of the paper's collisional damping. 4 is calibrated to the paper's results; 1 is uncalibrated."),
  GAS_DRAG(
      new Rule(Group.VELOCITY, new Switch(), "true"),
      "Gas damps random motion and makes bodies drift out of the annulus."),
  GAS_DENSITY_G_CM3(
      new Rule(Group.VELOCITY, new Range(0, 0.001, Unit.G_CM3), ""),
      "Gas density at time zero; if not given, a minimum-mass nebula scaled to the solids."),
  GAS_DECAY_TIME_YR(
      new Rule(Group.VELOCITY, new Range(1, 1e15, Unit.YR), "1e7"),
      "Time in which the gas density falls by a factor e."),
  HEADWIND_M_S(
      new Rule(Group.VELOCITY, new Range(0, 1e4, Unit.M_S), ""),
      "How much the gas lags a circular orbit; if not given, 60 at 1 AU falling to 30 at 35 AU."),
  DRAG_COEFFICIENT(
      new Rule(Group.VELOCITY, new Range(0.001, 100), "0.5"), "Drag coefficient of a body."),
  DRAG_LAW(
      new Rule(Group.VELOCITY, new Choice(DragLaw.class), "quadratic"),
      "The paper's drag, which holds for large bodies, or one that holds for small ones too."),
  GAS_DRIFT(
      new Rule(Group.VELOCITY, new Switch(), "true"),
      "Gas drag makes bodies drift inward, out of their annulus. Without it, drag only damps."),
  TURBULENCE_GAMMA(
      new Rule(Group.VELOCITY, new Range(0, 1), "0"),
      "Strength of the stirring by turbulent gas; 0 for none, and 1e-4 to 1e-2 is usual."),

  FRAGMENTATION(
      new Rule(Group.FRAGMENTATION, new Switch(), "false"),
      "Lets collisions crater and shatter bodies, as well as merge them."),
  MATERIAL(
      new Rule(Group.FRAGMENTATION, new Choice(Material.class), "ice_3kms"),
      "Supplies the four numbers of the energy per mass that shatters a body, Q* = Q_s r^p_s + B rho r^p_g in cgs units."),
  STRENGTH_ERG_G(
      new Rule(Group.FRAGMENTATION, new Range(0, 1e40, Unit.ERG_G), ""),
      "Q_s, the strength of a body of radius 1 cm; if not given, the material's."),
  STRENGTH_SLOPE(
      new Rule(Group.FRAGMENTATION, new Range(-0.9, 0), ""),
      "p_s, the power of radius by which strength falls; if not given, the material's."),
  GRAVITY_STRENGTH(
      new Rule(Group.FRAGMENTATION, new Range(0, 1e40), ""),
      "B, the binding by gravity, in cgs units; if not given, the material's."),
  GRAVITY_SLOPE(
      new Rule(Group.FRAGMENTATION, new Range(1e-6, 2), ""),
      "p_g, the power of radius by which that binding rises; if not given, the material's."),
  MIN_RADIUS_KM(
      new Rule(Group.FRAGMENTATION, new Range(1e-10, 1e6, Unit.KM), "0.001"),
      "Smallest radius followed; smaller debris counts as dust. Best at most a tenth of the starting radius."),
  EJECTA_LAW(
      new Rule(Group.FRAGMENTATION, new Choice(EjectaLaw.class), "kobayashi_tanaka"),
      "The mass that a collision throws off: as in Kobayashi and Tanaka 2010, or as in Kenyon and Bromley's runs, where nothing below the smallest radius erodes."),

  STAGE(
      new Rule(Group.STAGE, new Choice(StageMode.class), "join"),
      "Join the previous stage where possible, run after it with its processes, or after it alone."),
  UNTIL_RADIUS_KM(
      new Rule(Group.STAGE, new Limit(new Range(1e-6, 1e9, Unit.KM)), "1000"),
      "Stop when the largest body has this radius; none for no limit. If only until_mass_mearth is given, there is none."),
  UNTIL_TIME_YR(
      new Rule(Group.STAGE, new Limit(new Range(1e-9, 1e15, Unit.YR)), "5e9"),
      "Stop when the clock shows this time; none for no limit."),
  ACCURACY(
      new Rule(Group.STAGE, new Range(1e-4, 0.2), "0.02"),
      "Relative change that one step may make. Smaller is more accurate and slower."),
  MASS_SCHEME(
      new Rule(Group.STAGE, new Choice(MassScheme.class), "auto"),
      "The paper's moving batches, which a coarse grid delays, or smooth ones, which it does not. auto is moving while a stage has only the paper's physics, and smooth otherwise."),
  SNAPSHOTS_PER_DECADE(
      new Rule(Group.STAGE, new Range(0, 200), "8"),
      "Snapshots for each tenfold change in largest radius or mean speed; 0 for none."),
  SNAPSHOT_TIMES_YR(
      new Rule(Group.STAGE, new Series(new Range(0, 1e15, Unit.YR), 1000, 1e8), ""),
      "Times of further snapshots. They do not change the run."),
  UNTIL_ANNULI(
      new Rule(Group.STAGE, new Choice(UntilAnnuli.class), "any"),
      "A disc stops when any annulus has a body of the stop radius or mass, or when all have."),
  UNTIL_MASS_MEARTH(
      new Rule(Group.STAGE, new Limit(new Range(1e-30, 1e9, Unit.MEARTH)), ""),
      "Stop when the largest body has this mass; if not given, there is no such limit."),

  MILESTONE_RADII_KM(
      new Rule(
          Group.ANALYSIS,
          new Series(new Range(1e-6, 1e9, Unit.KM), 100, 1e4),
          "50, 100, 500, 1000"),
      "Radii whose times the summary gives."),
  SLOPE_FROM_KM(
      new Rule(Group.ANALYSIS, new Range(1e-6, 1e9, Unit.KM), "50"),
      "Smallest radius of the range over which the slope of N(>r) is fitted."),
  SLOPE_TO_KM(
      new Rule(Group.ANALYSIS, new Range(1e-6, 1e9, Unit.KM), "500"),
      "Largest radius of that range."),

  POPULATION(
      new Rule(Group.COMPARISON, new Choice(BeltPopulation.class), "cold"),
      "The observed bodies to compare with: the cold or the hot main Kuiper Belt, or all rows of your own table."),
  ALBEDO(
      new Rule(Group.COMPARISON, new Range(0.01, 1), ""),
      "Geometric albedo, which turns magnitudes into radii; if not given, 0.15 for the cold population and 0.08 otherwise."),
  COLOUR_OFFSET(
      new Rule(Group.COMPARISON, new Range(-2, 2), "0.2"),
      "H_V minus H_r, for a table whose magnitudes are in V."),
  COMPARE_TIME_YR(
      new Rule(Group.COMPARISON, new Range(0, 1e15, Unit.YR), ""),
      "Compare the snapshot nearest to this time; if not given, the last."),
  COMPARE_FROM_AU(
      new Rule(Group.COMPARISON, new Range(0, 1e6, Unit.AU), ""),
      "Compare only the bodies beyond this distance; if not given, from the inner edge."),
  COMPARE_TO_AU(
      new Rule(Group.COMPARISON, new Range(0, 1e6, Unit.AU), ""),
      "Compare only the bodies within this distance; if not given, to the outer edge.");

  /** The part of a model that a setting belongs to. */
  public enum Group {
    /** Changes the defaults of other settings. */
    SHORTCUT,
    INITIAL,
    COAGULATION,
    VELOCITY,
    FRAGMENTATION,
    /** Stop rule, accuracy, mass scheme and snapshots. */
    STAGE,
    ANALYSIS,
    /** The comparison with observations, which is no part of an ensemble. */
    COMPARISON
  }

  /** Where a setting belongs, and the values that it takes. */
  private record Rule(Group group, Domain domain, String defaultText) {}

  private final String key = name().toLowerCase(Locale.ROOT);
  private final Group group;
  private final String defaultText;
  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // records of immutable values
  private final Domain domain;

  Setting(Rule rule, String description) {
    group = rule.group();
    domain = rule.domain();
    defaultText = rule.defaultText();
    this.description = description;
  }

  /** Finds the setting with exactly this key. */
  public static Optional<Setting> byKey(String key) {
    return Arrays.stream(values()).filter(setting -> setting.key().equals(key)).findFirst();
  }

  /** Returns the snake_case name, with the unit last. */
  public String key() {
    return key;
  }

  public Group group() {
    return group;
  }

  public String description() {
    return description;
  }

  /** Returns the type of the column that shows this setting. */
  public Column.Type type() {
    return domain.type();
  }

  /** Returns the symbol of the unit that bare numbers are in, or "". */
  public String unit() {
    Domain single = domain instanceof Series series ? series.each() : domain;
    single = domain instanceof Limit limit ? limit.range() : single;
    return single instanceof Range range ? range.unit().symbol() : "";
  }

  /** Returns the words to choose from, or none where this is no choice. */
  public List<String> choices() {
    return domain instanceof Choice choice ? choice.words() : List.of();
  }

  /** Describes the allowed values, such as "a number from 1.01 to 2". */
  public String allowed() {
    return domain.allowed();
  }

  /** Returns the default; "" where the setting may be left out. */
  public String defaultText() {
    return defaultText;
  }

  String canonical(String text) {
    try {
      return text.isBlank() && defaultText.isEmpty() ? "" : domain.canonical(key(), text);
    } catch (InvalidInputException refused) {
      throw new InvalidInputException(this, String.valueOf(refused.getMessage()));
    }
  }

  boolean allows(double value) {
    return ((Range) domain).contains(value);
  }

  void check(@Nullable Double value) {
    ((Range) domain).check(key(), value);
  }
}
