package org.planetesimal.internal.physics;

import java.util.ArrayList;
import java.util.List;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.solver.PhysicalProcess;
import org.planetesimal.internal.solver.StageRules;
import org.planetesimal.internal.state.Annulus;
import org.planetesimal.internal.state.Origin;

/** Turns a stage's settings into its processes. */
public final class Physics {
  /** The ledger's name for mass that drifts out of the annulus. */
  public static final String GAS_LOSS = "gas_drag";

  private Physics() {}

  /** Tells whether the collision rate is one of the kernels with an exact solution. */
  private static boolean usesTestKernel(Settings stage) {
    return List.of("constant", "sum", "product").contains(stage.text(Setting.COLLISION_RATE));
  }

  /** Tells whether one of the four velocity processes acts. */
  public static boolean acts(Settings stage, Setting process) {
    return !stage.isOn(Setting.CONSTANT_VELOCITY) && stage.isOn(process);
  }

  /** Returns all that the integrator needs to know of a stage. */
  public static StageRules rules(Origin origin, Settings stage, int rowsLeft) {
    return new StageRules(
        () -> processes(origin, stage),
        !stage.isOn(Setting.CONSTANT_MASS),
        !usesTestKernel(stage),
        stage.number(Setting.UNTIL_RADIUS_KM),
        stage.number(Setting.UNTIL_TIME_YR),
        stage.number(Setting.ACCURACY),
        stage.number(Setting.SNAPSHOTS_PER_DECADE),
        stage.numbers(Setting.SNAPSHOT_TIMES_YR),
        rowsLeft);
  }

  /** Returns fresh processes, for one thread. */
  public static List<PhysicalProcess> processes(Origin origin, Settings stage) {
    Annulus annulus = origin.annulus();
    boolean modern = stage.text(Setting.VELOCITY_RATES).equals("ohtsuki");
    Collisions collisions = new Collisions(collisionRate(origin, stage));
    List<PhysicalProcess> processes = new ArrayList<>();
    if (stage.isOn(Setting.ISOLATION) && !usesTestKernel(stage)) {
      processes.add(new Isolation(annulus.relativeWidth()));
    }
    if (!stage.isOn(Setting.CONSTANT_MASS)) {
      processes.add(new Coagulation(collisions));
    }
    boolean stirring = acts(stage, Setting.STIRRING);
    boolean friction = acts(stage, Setting.FRICTION);
    if (stirring || friction) {
      Encounters.Prescription rates =
          modern ? new OhtsukiEncounters(annulus) : new LandauEncounters(annulus);
      processes.add(new Encounters(rates, stirring, friction));
    }
    if (acts(stage, Setting.DAMPING)) {
      double factor = stage.number(Setting.DAMPING_FACTOR);
      processes.add(modern ? new MomentumDamping() : new CalibratedDamping(collisions, factor));
    }
    if (acts(stage, Setting.GAS_DRAG)) {
      processes.add(GasDrag.of(origin, stage));
    }
    return processes;
  }

  private static CollisionRate collisionRate(Origin origin, Settings stage) {
    Annulus annulus = origin.annulus();
    boolean lowSpeed = stage.isOn(Setting.LOW_SPEED_CROSS_SECTIONS);
    String choice = stage.text(Setting.COLLISION_RATE);
    return switch (choice) {
      case "spaute" -> new ParticleInBox(annulus, new SpauteFocusing(), lowSpeed);
      case "wetherill_stewart" ->
          new ParticleInBox(annulus, new WetherillStewartFocusing(), lowSpeed);
      case "geometric" -> new ParticleInBox(annulus, null, false);
      case "inaba" -> new InabaRate(annulus);
      default -> TestKernel.of(choice, origin, stage.number(Setting.KERNEL_TIME_YR));
    };
  }
}
