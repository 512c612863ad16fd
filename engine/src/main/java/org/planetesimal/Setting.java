package org.planetesimal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Domain.Choice;
import org.planetesimal.Domain.Range;
import org.planetesimal.Domain.Series;
import org.planetesimal.Domain.Switch;
import org.planetesimal.Domain.Whole;
import org.planetesimal.internal.Unit;
import org.planetesimal.internal.choices.CollisionLaw;
import org.planetesimal.internal.choices.MassScheme;
import org.planetesimal.internal.choices.PhysicsSet;
import org.planetesimal.internal.choices.Preset;
import org.planetesimal.internal.choices.SizeDistribution;
import org.planetesimal.internal.choices.SlowEncounters;
import org.planetesimal.internal.choices.StageMode;
import org.planetesimal.internal.choices.VelocityRates;

/**
 * Every input of a model. Its key names it in KNIME, in tables and in saved ensembles. One that
 * does not always have an effect names the condition under which it does.
 */
public enum Setting {
  PRESET(
      Group.SHORTCUT,
      new Choice(Preset.class),
      "kuiper_belt",
      "The paper's set-up that supplies whatever is not given."),
  PHYSICS(
      Group.SHORTCUT,
      Condition.RATES_LEFT_OPEN,
      new Choice(PhysicsSet.class),
      "kl98",
      "The paper's rates, or modern ones: collision_rate inaba with velocity_rates ohtsuki."),

  STAR_MASS_MSUN(Group.INITIAL, new Range(0.001, 1000, Unit.MSUN), "1", "Mass of the star."),
  SEMI_MAJOR_AXIS_AU(
      Group.INITIAL,
      new Range(0.001, 1e5, Unit.AU),
      "35",
      "Distance from the star to the middle of the annulus."),
  WIDTH_AU(Group.INITIAL, new Range(1e-6, 1e5, Unit.AU), "6", "Radial width of the annulus."),
  MASS_MEARTH(
      Group.INITIAL,
      Condition.NO_TABLE,
      new Range(1e-30, 1e6, Unit.MEARTH),
      "10",
      "Total mass of the bodies."),
  SURFACE_DENSITY_G_CM2(
      Group.INITIAL,
      Condition.NO_TABLE,
      new Range(1e-20, 1e7, Unit.G_CM2),
      "",
      "Mass of bodies per unit area, in place of the total mass."),
  DENSITY_G_CM3(
      Group.INITIAL, new Range(0.001, 30, Unit.G_CM3), "1.5", "Bulk density of every body."),
  SIZE_DISTRIBUTION(
      Group.INITIAL,
      new Choice(SizeDistribution.class),
      "single",
      "One size, a power law in radius, an exponential in mass, or given batches."),
  RADIUS_KM(
      Group.INITIAL,
      Condition.NO_TABLE,
      new Range(1e-6, 1e6, Unit.KM),
      "0.8",
      "Starting radius: of all bodies, of a power law's smallest, or of an exponential's mean mass."),
  MAX_RADIUS_KM(
      Group.INITIAL,
      Condition.POWER_LAW,
      new Range(1e-6, 1e6, Unit.KM),
      "8",
      "Radius of a power law's largest bodies."),
  SIZE_SLOPE(
      Group.INITIAL,
      Condition.RANGE_OF_SIZES,
      new Range(-10, 20),
      "3",
      "A power law's bodies per batch fall as radius to this power; 3 gives equal mass per batch."),
  ECCENTRICITY(
      Group.INITIAL, new Range(1e-12, 0.99), "0.001", "Starting eccentricity (root mean square)."),
  INCLINATION_RAD(
      Group.INITIAL,
      new Range(0, 1, Unit.RAD),
      "",
      "Starting inclination (root mean square); if not given, 0.6 times the eccentricity."),
  MASS_RATIO(
      Group.INITIAL,
      new Range(1.01, 2),
      "1.4",
      "Mass ratio between neighbouring batches (delta). Smaller is finer and slower."),
  SEED(Group.INITIAL, new Whole(), "1", "Seed of the random numbers."),
  START_TIME_YR(
      Group.INITIAL,
      new Range(0, 1e12, Unit.YR),
      "",
      "Time on the clock at the start, by which the gas has already faded; if not given, the time of the table of batches, or 0."),

  CONSTANT_MASS(
      Group.COAGULATION,
      new Switch(),
      "false",
      "Leaves coagulation out, so that only velocities evolve."),
  COLLISION_RATE(
      Group.COAGULATION,
      Condition.COLLISIONS,
      new Choice(CollisionLaw.class),
      "spaute",
      "How often bodies collide: with the gravitational focusing of Spaute et al. or of Wetherill and Stewart, both in the paper, or of Inaba et al. 2001; with none (geometric); or by a test kernel with an exact solution."),
  KERNEL_TIME_YR(
      Group.COAGULATION,
      Condition.TEST_KERNEL,
      new Range(1e-6, 1e12, Unit.YR),
      "1e6",
      "Time scale of the constant, sum or product kernel: its dimensionless time is 1 after this long."),
  ISOLATION(
      Group.COAGULATION,
      Condition.MEETINGS,
      new Switch(),
      "true",
      "Keeps the largest bodies from meeting while their orbits fit side by side."),
  LOW_SPEED_CROSS_SECTIONS(
      Group.COAGULATION,
      Condition.PAPER_FOCUSING,
      new Switch(),
      "true",
      "Blends in the paper's cross-sections for speeds near the Hill speed, where the star's tide matters."),

  CONSTANT_VELOCITY(
      Group.VELOCITY,
      new Switch(),
      "false",
      "Leaves velocity evolution out, so that only masses evolve."),
  VELOCITY_RATES(
      Group.VELOCITY,
      Condition.VELOCITY,
      new Choice(VelocityRates.class),
      "kl98",
      "The paper's stirring, friction and damping, or Ohtsuki et al. 2002 with damping that conserves momentum."),
  SLOW_ENCOUNTERS(
      Group.VELOCITY,
      Condition.PAPER_ENCOUNTERS,
      new Choice(SlowEncounters.class),
      "fade",
      "Below the Hill speed, the paper's stirring and friction fade out or stop at once (none). The paper gives no rule."),
  STIRRING(
      Group.VELOCITY,
      Condition.VELOCITY,
      new Switch(),
      "true",
      "Viscous stirring: encounters turn orbital shear into random motion."),
  FRICTION(
      Group.VELOCITY,
      Condition.VELOCITY,
      new Switch(),
      "true",
      "Dynamical friction: encounters pass random energy from large bodies to small."),
  DAMPING(
      Group.VELOCITY,
      Condition.DAMPING_POSSIBLE,
      new Switch(),
      "true",
      "Collisional damping: collisions dissipate random energy."),
  DAMPING_FACTOR(
      Group.VELOCITY,
      Condition.PAPER_DAMPING,
      new Range(0, 100),
      "4",
      "Strength of the paper's collisional damping. 4 is calibrated to the paper's results; 1 is uncalibrated."),
  GAS_DRAG(
      Group.VELOCITY,
      Condition.VELOCITY,
      new Switch(),
      "true",
      "Gas damps random motion and makes bodies drift out of the annulus."),
  GAS_DENSITY_G_CM3(
      Group.VELOCITY,
      Condition.GAS_DRAG,
      new Range(0, 0.001, Unit.G_CM3),
      "",
      "Gas density at time zero; if not given, a minimum-mass nebula scaled to the solids."),
  GAS_DECAY_TIME_YR(
      Group.VELOCITY,
      Condition.GAS_PRESENT,
      new Range(1, 1e15, Unit.YR),
      "1e7",
      "Time in which the gas density falls by a factor e."),
  HEADWIND_M_S(
      Group.VELOCITY,
      Condition.GAS_PRESENT,
      new Range(0, 1e4, Unit.M_S),
      "",
      "How much the gas lags a circular orbit; if not given, 60 at 1 AU falling to 30 at 35 AU."),
  DRAG_COEFFICIENT(
      Group.VELOCITY,
      Condition.GAS_PRESENT,
      new Range(0.001, 100),
      "0.5",
      "Drag coefficient of a body."),

  STAGE(
      Group.STAGE,
      Condition.CHAINED,
      new Choice(StageMode.class),
      "join",
      "Join the previous stage where possible, run after it with its processes, or after it alone."),
  UNTIL_RADIUS_KM(
      Group.STAGE,
      Condition.COAGULATION,
      new Range(1e-6, 1e9, Unit.KM),
      "1000",
      "Stop when the largest body has this radius."),
  UNTIL_TIME_YR(
      Group.STAGE, new Range(1e-9, 1e15, Unit.YR), "5e9", "Stop when the clock shows this time."),
  ACCURACY(
      Group.STAGE,
      new Range(1e-4, 0.2),
      "0.02",
      "Relative change that one step may make. Smaller is more accurate and slower."),
  MASS_SCHEME(
      Group.STAGE,
      Condition.COAGULATION,
      new Choice(MassScheme.class),
      "auto",
      "The paper's moving batches, which a coarse grid delays, or smooth ones, which it does not. auto is moving while a stage has only the paper's physics, and smooth otherwise."),
  SNAPSHOTS_PER_DECADE(
      Group.STAGE,
      new Range(0, 200),
      "8",
      "Snapshots for each tenfold change in largest radius or mean speed; 0 for none."),
  SNAPSHOT_TIMES_YR(
      Group.STAGE,
      Condition.TIMES_IN_RUN,
      new Series(new Range(0, 1e15, Unit.YR), 1000, 1e8),
      "",
      "Times of further snapshots. They do not change the run."),

  MILESTONE_RADII_KM(
      Group.ANALYSIS,
      new Series(new Range(1e-6, 1e9, Unit.KM), 100, 1e4),
      "50, 100, 500, 1000",
      "Radii whose times the summary gives."),
  SLOPE_FROM_KM(
      Group.ANALYSIS,
      new Range(1e-6, 1e9, Unit.KM),
      "50",
      "Smallest radius of the range over which the slope of N(>r) is fitted."),
  SLOPE_TO_KM(
      Group.ANALYSIS, new Range(1e-6, 1e9, Unit.KM), "500", "Largest radius of that range.");

  /** The part of a model that a setting belongs to. */
  public enum Group {
    /** Changes the defaults of other settings. */
    SHORTCUT,
    INITIAL,
    COAGULATION,
    VELOCITY,
    /** Stop rule, accuracy, mass scheme and snapshots. */
    STAGE,
    ANALYSIS
  }

  private final String key = name().toLowerCase(Locale.ROOT);
  private final Group group;
  private final Condition condition;
  private final String defaultText;
  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // records of immutable values
  private final Domain domain;

  Setting(Group group, Domain domain, String defaultText, String description) {
    this(group, Condition.ALWAYS, domain, defaultText, description);
  }

  Setting(Group group, Condition condition, Domain domain, String defaultText, String description) {
    this.group = group;
    this.condition = condition;
    this.domain = domain;
    this.defaultText = defaultText;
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

  Condition condition() {
    return condition;
  }

  String canonical(String text) {
    try {
      return text.isBlank() && defaultText.isEmpty() ? "" : domain.canonical(key(), text);
    } catch (InvalidInputException refused) {
      throw new InvalidInputException(this, String.valueOf(refused.getMessage()));
    }
  }

  void check(@Nullable Double value) {
    ((Range) domain).check(key(), value);
  }
}
