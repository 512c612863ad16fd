package org.planetesimal.internal.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planetesimal.Column;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.MassScheme;
import org.planetesimal.internal.solver.process.PhysicalProcess;
import org.planetesimal.internal.solver.process.StageRules;
import org.planetesimal.internal.solver.step.Fragments;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.internal.state.Origin;
import org.planetesimal.internal.state.StopLimits;

/** The list of processes, and the ones that a stage's settings pick from it. */
public final class Physics {
  /** The ledger's name for mass that drifts out of the annulus. */
  public static final String GAS_LOSS = "gas_drag";

  /** The ledger's name for debris below the smallest radius that is followed. */
  public static final String DUST_LOSS = Fragments.DUST;

  /** Their rates are summed in this order. */
  private static final List<Entry> PROCESSES =
      List.of(
          new Entry(Physics::isolates, Isolation::of, List.of()),
          entry(
              Coagulation::of,
              new Part(
                  "coagulation",
                  Setting.CONSTANT_MASS,
                  ProcessGroup.COAGULATION::isIn,
                  stage -> true)),
          entry(
              Encounters::of,
              part("viscous stirring", Setting.STIRRING),
              part("dynamical friction", Setting.FRICTION)),
          entry(Damping::of, part("collisional damping", Setting.DAMPING)),
          entry(GasDrag::of, part("gas drag", Setting.GAS_DRAG, GasDrag::isAsInPaper)),
          entry(Turbulence::of, part("turbulence", Setting.TURBULENCE_GAMMA, Gas::isAbsent)),
          entry(
              Fragmentation::of,
              new Part(
                  "fragmentation", Setting.FRAGMENTATION, Physics::fragments, stage -> false)));

  /**
   * A process as users know it. Stirring and friction are two parts of one calculation.
   *
   * @param control the setting that brings it in
   * @param asInPaper whether it adds nothing to the paper's physics, where it acts
   */
  private record Part(
      String name, Setting control, Predicate<Settings> acts, Predicate<Settings> asInPaper) {}

  private record Entry(
      Predicate<Settings> acts, Function<Setup, PhysicalProcess> make, List<Part> parts) {}

  private Physics() {}

  /** Tells whether a switch is on, or a strength above 0, in a group that the stage has. */
  public static boolean acts(Settings stage, Setting process) {
    return ProcessGroup.of(process.group()).isIn(stage)
        && (process.type() == Column.Type.BOOLEAN
            ? stage.isOn(process)
            : stage.number(process) > 0);
  }

  /** Tells whether bodies break. Without coagulation they do not collide, so none does. */
  public static boolean fragments(Settings stage) {
    return ProcessGroup.FRAGMENTATION.isIn(stage) && ProcessGroup.COAGULATION.isIn(stage);
  }

  /** Names the processes that act in a stage. */
  public static List<String> names(Settings stage) {
    return acting(stage).map(Part::name).toList();
  }

  /** Returns the stage with every process of velocity evolution off but this one. */
  public static Settings withOnly(Settings stage, Setting process) {
    Settings alone = stage;
    for (Part other : acting(stage).toList()) {
      if (other.control.group() == Setting.Group.VELOCITY && other.control != process) {
        // A switch reads 0 as off.
        alone = alone.with(other.control, 0);
      }
    }
    return alone;
  }

  /** Returns the scheme that a stage runs with, which is never AUTO. */
  public static MassScheme massScheme(Settings stage) {
    MassScheme chosen = Choices.of(MassScheme.class, stage.text(Setting.MASS_SCHEME));
    if (chosen != MassScheme.AUTO) {
      return chosen;
    }
    return isPapersModel(stage) ? MassScheme.MOVING : MassScheme.SMOOTH;
  }

  /** Returns "moving", "moving then smooth" and so on; "" if bodies grow in no stage. */
  public static String schemes(Stream<Settings> stages) {
    return stages
        .filter(ProcessGroup.COAGULATION::isIn)
        .map(stage -> Choices.word(massScheme(stage)))
        .distinct()
        .collect(Collectors.joining(" then "));
  }

  /** Says so if {@code auto} takes a stage in which bodies grow off the paper's scheme. */
  public static Optional<String> schemeNote(Settings stage) {
    if (!ProcessGroup.COAGULATION.isIn(stage)
        || Choices.of(MassScheme.class, stage.text(Setting.MASS_SCHEME)) != MassScheme.AUTO
        || isPapersModel(stage)) {
      return Optional.empty();
    }
    return Optional.of(
        ("Because of "
                + String.join(", ", beyondPaper(stage)).replaceFirst(", ([^,]*)$", " and $1")
                + ", mass_scheme auto chooses the smooth scheme.")
            + " That alone makes bodies grow sooner than the paper's scheme does. In any run that you compare with this one, set mass_scheme to smooth.");
  }

  /** Tells whether a stage has no physics that the paper lacks. */
  static boolean isPapersModel(Settings stage) {
    return beyondPaper(stage).isEmpty();
  }

  private static List<String> beyondPaper(Settings stage) {
    List<String> extras = new ArrayList<>();
    for (ProcessGroup group : ProcessGroup.values()) {
      group.modernRates(stage).ifPresent(extras::add);
    }
    acting(stage)
        .filter(part -> !part.asInPaper.test(stage))
        .map(part -> part.control == Setting.GAS_DRAG ? "the drag law for all sizes" : part.name)
        .forEach(extras::add);
    if (DiscLayout.isCoupled(stage)) {
      extras.add("coupled annuli");
    }
    return extras;
  }

  /** Returns all that the integrator needs to know of a stage. */
  public static StageRules rules(Origin origin, Settings stage, int batchesLeft) {
    StopLimits limits = new StopLimits(stage);
    return new StageRules(
        () -> processes(origin, stage),
        ProcessGroup.COAGULATION.isIn(stage),
        !Setup.collisionLaw(stage).isTestKernel(),
        massScheme(stage) == MassScheme.SMOOTH,
        limits.radiusKm(),
        limits.sizeReason(),
        stage.number(Setting.UNTIL_TIME_YR),
        stage.number(Setting.ACCURACY),
        stage.number(Setting.SNAPSHOTS_PER_DECADE),
        stage.numbers(Setting.SNAPSHOT_TIMES_YR),
        batchesLeft);
  }

  /** Returns fresh processes, for one thread. */
  public static List<PhysicalProcess> processes(Origin origin, Settings stage) {
    Setup setup = new Setup(origin, stage, Collisions.of(origin, stage));
    return PROCESSES.stream()
        .filter(entry -> entry.acts.test(stage))
        .map(entry -> entry.make.apply(setup))
        .toList();
  }

  /** Isolation keeps bodies from stirring each other too, so it holds without coagulation. */
  private static boolean isolates(Settings stage) {
    return stage.isOn(Setting.ISOLATION) && !Setup.collisionLaw(stage).isTestKernel();
  }

  private static Part part(String name, Setting process) {
    return part(name, process, stage -> true);
  }

  private static Part part(String name, Setting process, Predicate<Settings> asInPaper) {
    return new Part(name, process, stage -> acts(stage, process), asInPaper);
  }

  private static Stream<Part> acting(Settings stage) {
    return PROCESSES.stream()
        .flatMap(entry -> entry.parts.stream())
        .filter(part -> part.acts.test(stage));
  }

  private static Entry entry(Function<Setup, PhysicalProcess> make, Part... parts) {
    List<Part> all = List.of(parts);
    return new Entry(stage -> all.stream().anyMatch(part -> part.acts.test(stage)), make, all);
  }
}
