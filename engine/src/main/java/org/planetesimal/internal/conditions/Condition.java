package org.planetesimal.internal.conditions;

import java.util.List;
import java.util.stream.Stream;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.CollisionLaw;
import org.planetesimal.internal.choices.Coupling;
import org.planetesimal.internal.choices.DragLaw;
import org.planetesimal.internal.choices.SizeDistribution;
import org.planetesimal.internal.choices.VelocityRates;
import org.planetesimal.internal.conditions.Formula.ModelTest;
import org.planetesimal.internal.conditions.Formula.SettingTest;
import org.planetesimal.internal.physics.ProcessGroup;
import org.planetesimal.internal.start.InitialBatches;
import org.planetesimal.internal.state.DiscLayout;

/** When settings have an effect: in words, as a formula, and then the settings that it is for. */
@SuppressWarnings("ImmutableEnumChecker") // the formulas and lists never change
public enum Condition {
  ALWAYS("", new ModelTest(model -> true)),
  RATES_LEFT_OPEN(
      "collision_rate or velocity_rates is left to it",
      new ModelTest(Condition::leavesRatesOpen),
      Setting.PHYSICS),
  NO_TABLE(
      "no table gives the bodies",
      isNot(Setting.SIZE_DISTRIBUTION, SizeDistribution.TABLE),
      Setting.MASS_MEARTH,
      Setting.SURFACE_DENSITY_G_CM2,
      Setting.RADIUS_KM,
      Setting.EMBRYOS),
  POWER_LAW(
      "size_distribution is power_law",
      is(Setting.SIZE_DISTRIBUTION, SizeDistribution.POWER_LAW),
      Setting.MAX_RADIUS_KM),
  RANGE_OF_SIZES(
      "size_distribution is power_law, with max_radius_km above radius_km",
      POWER_LAW.formula.and(new ModelTest(Condition::hasRangeOfSizes)),
      Setting.SIZE_SLOPE),
  TAPERED(
      "size_distribution is tapered",
      is(Setting.SIZE_DISTRIBUTION, SizeDistribution.TAPERED),
      Setting.TAPER_SLOPE,
      Setting.TAPER_SHARPNESS,
      Setting.TAPER_RADIUS_KM),
  EMBRYOS(
      "embryos is above 0, and no table gives the bodies",
      NO_TABLE.formula.and(isAboveZero(Setting.EMBRYOS)),
      Setting.EMBRYO_RADIUS_KM),
  COAGULATION(
      "bodies coagulate",
      has(ProcessGroup.COAGULATION),
      Setting.UNTIL_RADIUS_KM,
      Setting.UNTIL_MASS_MEARTH,
      Setting.MASS_SCHEME),
  // Without collisions a test kernel still has an effect: it turns isolation off.
  COLLISIONS(
      "bodies coagulate, or the kl98 damping acts",
      collides().or(usesTestKernel(true)),
      Setting.COLLISION_RATE),
  TEST_KERNEL(
      "bodies collide with collision_rate constant, sum or product",
      collides().and(usesTestKernel(true)),
      Setting.KERNEL_TIME_YR),
  PAPER_FOCUSING(
      "bodies collide with collision_rate spaute or wetherill_stewart",
      collides()
          .and(
              is(Setting.COLLISION_RATE, CollisionLaw.SPAUTE)
                  .or(is(Setting.COLLISION_RATE, CollisionLaw.WETHERILL_STEWART))),
      Setting.LOW_SPEED_CROSS_SECTIONS),
  MEETINGS(
      "bodies collide or stir one another, and collision_rate is no test kernel",
      collides().or(hasEncounters()).and(usesTestKernel(false)),
      Setting.ISOLATION),
  VELOCITY(
      "velocities evolve",
      has(ProcessGroup.VELOCITY),
      Setting.VELOCITY_RATES,
      Setting.STIRRING,
      Setting.FRICTION,
      Setting.GAS_DRAG),
  PAPER_ENCOUNTERS(
      "stirring or friction acts with velocity_rates kl98",
      hasPaperRates().and(hasEncounters()),
      Setting.SLOW_ENCOUNTERS),
  DAMPING_POSSIBLE(
      "velocities evolve, and with velocity_rates ohtsuki only if bodies coagulate",
      VELOCITY.formula.and(hasPaperRates().or(COAGULATION.formula)),
      Setting.DAMPING),
  PAPER_DAMPING("damping acts with velocity_rates kl98", hasPaperDamping(), Setting.DAMPING_FACTOR),
  GAS_USED(
      "gas_drag acts, or turbulence",
      acts(Setting.GAS_DRAG).or(VELOCITY.formula.and(isAboveZero(Setting.TURBULENCE_GAMMA))),
      Setting.GAS_DENSITY_G_CM3),
  GAS_PRESENT(
      "gas_drag acts, or turbulence, with a gas density above 0",
      GAS_USED.formula.and(isAboveZero(Setting.GAS_DENSITY_G_CM3)),
      Setting.GAS_DECAY_TIME_YR),
  GAS_POSSIBLE(
      "velocities evolve, with a gas density above 0",
      VELOCITY.formula.and(isAboveZero(Setting.GAS_DENSITY_G_CM3)),
      Setting.TURBULENCE_GAMMA),
  DRAG_PRESENT(
      "gas_drag acts, with a gas density above 0",
      acts(Setting.GAS_DRAG).and(isAboveZero(Setting.GAS_DENSITY_G_CM3)),
      Setting.HEADWIND_M_S,
      Setting.DRAG_LAW,
      Setting.GAS_DRIFT),
  QUADRATIC_DRAG(
      "gas_drag acts with drag_law quadratic, and a gas density above 0",
      DRAG_PRESENT.formula.and(is(Setting.DRAG_LAW, DragLaw.QUADRATIC)),
      Setting.DRAG_COEFFICIENT),
  COLLISIONS_TO_BREAK(
      "bodies coagulate in the same stage; in KNIME, connect a Coagulate node",
      COAGULATION.formula,
      Setting.FRAGMENTATION),
  FRAGMENTATION(
      "fragmentation is on",
      has(ProcessGroup.FRAGMENTATION),
      Setting.STRENGTH_ERG_G,
      Setting.GRAVITY_STRENGTH,
      Setting.MIN_RADIUS_KM,
      Setting.EJECTA_LAW),
  MATERIAL_LEFT_OPEN(
      "fragmentation is on, and one of the four numbers of strength is left to it",
      new ModelTest(Condition::usesMaterial),
      Setting.MATERIAL),
  STRENGTH(
      "fragmentation is on, with strength_erg_g above 0",
      FRAGMENTATION.formula.and(isAboveZero(Setting.STRENGTH_ERG_G)),
      Setting.STRENGTH_SLOPE),
  BINDING(
      "fragmentation is on, with gravity_strength above 0",
      FRAGMENTATION.formula.and(isAboveZero(Setting.GRAVITY_STRENGTH)),
      Setting.GRAVITY_SLOPE),
  STARLIGHT(
      "fragmentation is on, or gas_drag acts with drag_law all_regimes",
      FRAGMENTATION.formula.or(DRAG_PRESENT.formula.and(is(Setting.DRAG_LAW, DragLaw.ALL_REGIMES))),
      Setting.STAR_LUMINOSITY_LSUN),
  DISC(
      "annuli is above 1",
      new SettingTest(Setting.ANNULI, DiscLayout::isDisc),
      Setting.SURFACE_DENSITY_SLOPE,
      Setting.COUPLING),
  COUPLED(
      "annuli is above 1, with coupling neighbours",
      DISC.formula.and(is(Setting.COUPLING, Coupling.NEIGHBOURS)),
      Setting.EDGES),
  GROWING_DISC(
      "annuli is above 1, and bodies coagulate",
      DISC.formula.and(COAGULATION.formula),
      Setting.UNTIL_ANNULI),
  CHAINED(
      "a process is added to an earlier stage, as by a KNIME node",
      new ModelTest(model -> false),
      Setting.STAGE),
  TIMES_IN_RUN(
      "a time lies between the start and until_time_yr",
      new ModelTest(Condition::hasTimeInRun),
      Setting.SNAPSHOT_TIMES_YR);

  private final String where;
  private final Formula formula;
  private final List<Setting> settings;

  Condition(String where, Formula formula, Setting... settings) {
    this.where = where;
    this.formula = formula;
    this.settings = List.of(settings);
  }

  /** Returns the condition that lists the setting, or else {@link #ALWAYS}. */
  public static Condition of(Setting setting) {
    for (Condition condition : values()) {
      if (condition.settings.contains(setting)) {
        return condition;
      }
    }
    return ALWAYS;
  }

  /** Completes the sentence "It applies only where …". */
  public String where() {
    return where;
  }

  public Formula formula() {
    return formula;
  }

  private static Formula is(Setting setting, Enum<?> choice) {
    return new SettingTest(setting, model -> model.text(setting).equals(Choices.word(choice)));
  }

  private static Formula isNot(Setting setting, Enum<?> choice) {
    return new SettingTest(setting, model -> !model.text(setting).equals(Choices.word(choice)));
  }

  /** A number that is left out is supplied by the model, and is then above 0. */
  private static Formula isAboveZero(Setting setting) {
    return new SettingTest(setting, model -> model.optionalNumber(setting).orElse(1) > 0);
  }

  private static Formula has(ProcessGroup group) {
    return new ModelTest(group::isIn);
  }

  /** The switch of a process is on, and the stage has the group that it belongs to. */
  private static Formula acts(Setting process) {
    return has(ProcessGroup.of(process.group()))
        .and(new SettingTest(process, model -> model.isOn(process)));
  }

  private static Formula usesTestKernel(boolean wanted) {
    Setting rate = Setting.COLLISION_RATE;
    return new SettingTest(
        rate, model -> Choices.of(CollisionLaw.class, model.text(rate)).isTestKernel() == wanted);
  }

  private static Formula collides() {
    return has(ProcessGroup.COAGULATION).or(hasPaperDamping());
  }

  private static Formula hasEncounters() {
    return acts(Setting.STIRRING).or(acts(Setting.FRICTION));
  }

  private static Formula hasPaperRates() {
    return is(Setting.VELOCITY_RATES, VelocityRates.KL98);
  }

  private static Formula hasPaperDamping() {
    return hasPaperRates().and(acts(Setting.DAMPING));
  }

  private static boolean leavesRatesOpen(Settings model) {
    return !model.isGiven(Setting.COLLISION_RATE) || !model.isGiven(Setting.VELOCITY_RATES);
  }

  private static boolean hasRangeOfSizes(Settings model) {
    return model.number(Setting.MAX_RADIUS_KM) > model.number(Setting.RADIUS_KM);
  }

  private static boolean usesMaterial(Settings model) {
    return Stream.of(
            Setting.STRENGTH_ERG_G,
            Setting.STRENGTH_SLOPE,
            Setting.GRAVITY_STRENGTH,
            Setting.GRAVITY_SLOPE)
        .anyMatch(number -> model.text(number).isEmpty() && of(number).formula.holds(model));
  }

  private static boolean hasTimeInRun(Settings model) {
    double startYr = InitialBatches.startYr(model);
    double stopYr = model.number(Setting.UNTIL_TIME_YR);
    return model.numbers(Setting.SNAPSHOT_TIMES_YR).stream()
        .anyMatch(timeYr -> timeYr >= startYr && timeYr <= stopYr);
  }
}
