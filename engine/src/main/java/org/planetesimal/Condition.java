package org.planetesimal;

import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.CollisionLaw;
import org.planetesimal.internal.choices.SizeDistribution;
import org.planetesimal.internal.choices.VelocityRates;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.physics.ProcessGroup;
import org.planetesimal.internal.state.InitialBatches;

/** When a setting has an effect. Each {@link Setting} names one of these. */
enum Condition {
  ALWAYS(""),
  RATES_LEFT_OPEN("collision_rate or velocity_rates is left to it"),
  NO_TABLE("no table gives the bodies"),
  POWER_LAW("size_distribution is power_law"),
  RANGE_OF_SIZES("size_distribution is power_law, with max_radius_km above radius_km"),
  COAGULATION("bodies coagulate"),
  COLLISIONS("bodies coagulate, or the kl98 damping acts"),
  TEST_KERNEL("bodies collide with collision_rate constant, sum or product"),
  PAPER_FOCUSING("bodies collide with collision_rate spaute or wetherill_stewart"),
  MEETINGS("bodies collide or stir one another, and collision_rate is no test kernel"),
  VELOCITY("velocities evolve"),
  PAPER_ENCOUNTERS("stirring or friction acts with velocity_rates kl98"),
  DAMPING_POSSIBLE("velocities evolve, and with velocity_rates ohtsuki only if bodies coagulate"),
  PAPER_DAMPING("damping acts with velocity_rates kl98"),
  GAS_DRAG("gas_drag acts"),
  GAS_PRESENT("gas_drag acts, with a gas density above 0"),
  CHAINED("a process is added to an earlier stage, as by a KNIME node"),
  TIMES_IN_RUN("a time lies between the start and until_time_yr");

  private final String where;

  Condition(String where) {
    this.where = where;
  }

  /** Completes the sentence "It applies only where …". */
  String where() {
    return where;
  }

  /** Tests the settings of a whole model: a start and one stage. */
  boolean holds(Settings model) {
    return switch (this) {
      case ALWAYS -> true;
      case RATES_LEFT_OPEN ->
          !model.isGiven(Setting.COLLISION_RATE) || !model.isGiven(Setting.VELOCITY_RATES);
      case NO_TABLE -> InitialBatches.shape(model) != SizeDistribution.TABLE;
      case POWER_LAW -> InitialBatches.shape(model) == SizeDistribution.POWER_LAW;
      case RANGE_OF_SIZES -> hasRangeOfSizes(model);
      case COAGULATION -> ProcessGroup.COAGULATION.isIn(model);
      // A test kernel also turns isolation off.
      case COLLISIONS -> collides(model) || law(model).isTestKernel();
      case TEST_KERNEL -> collides(model) && law(model).isTestKernel();
      case PAPER_FOCUSING -> hasPaperFocusing(model);
      case MEETINGS -> hasMeetings(model);
      case VELOCITY -> ProcessGroup.VELOCITY.isIn(model);
      case PAPER_ENCOUNTERS -> hasPaperRates(model) && hasEncounters(model);
      case DAMPING_POSSIBLE -> canDamp(model);
      case PAPER_DAMPING -> hasPaperRates(model) && Physics.acts(model, Setting.DAMPING);
      case GAS_DRAG -> Physics.acts(model, Setting.GAS_DRAG);
      case GAS_PRESENT ->
          GAS_DRAG.holds(model) && model.optionalNumber(Setting.GAS_DENSITY_G_CM3).orElse(1) > 0;
      case CHAINED -> false;
      case TIMES_IN_RUN -> hasTimeInRun(model);
    };
  }

  private static boolean hasRangeOfSizes(Settings model) {
    return POWER_LAW.holds(model)
        && model.number(Setting.MAX_RADIUS_KM) > model.number(Setting.RADIUS_KM);
  }

  private static boolean collides(Settings model) {
    return COAGULATION.holds(model) || PAPER_DAMPING.holds(model);
  }

  private static boolean hasPaperFocusing(Settings model) {
    CollisionLaw law = law(model);
    return collides(model) && (law == CollisionLaw.SPAUTE || law == CollisionLaw.WETHERILL_STEWART);
  }

  private static boolean hasMeetings(Settings model) {
    return (collides(model) || hasEncounters(model)) && !law(model).isTestKernel();
  }

  private static boolean hasEncounters(Settings model) {
    return Physics.acts(model, Setting.STIRRING) || Physics.acts(model, Setting.FRICTION);
  }

  private static boolean canDamp(Settings model) {
    return VELOCITY.holds(model) && (hasPaperRates(model) || COAGULATION.holds(model));
  }

  private static boolean hasTimeInRun(Settings model) {
    double startYr = InitialBatches.startYr(model);
    double stopYr = model.number(Setting.UNTIL_TIME_YR);
    return model.numbers(Setting.SNAPSHOT_TIMES_YR).stream()
        .anyMatch(timeYr -> timeYr >= startYr && timeYr <= stopYr);
  }

  private static boolean hasPaperRates(Settings model) {
    return Choices.of(VelocityRates.class, model.text(Setting.VELOCITY_RATES))
        == VelocityRates.KL98;
  }

  private static CollisionLaw law(Settings model) {
    return Choices.of(CollisionLaw.class, model.text(Setting.COLLISION_RATE));
  }
}
