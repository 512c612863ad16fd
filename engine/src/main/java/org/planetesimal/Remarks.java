package org.planetesimal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.planetesimal.internal.choices.MassScheme;
import org.planetesimal.internal.conditions.KeptDefaults;
import org.planetesimal.internal.physics.Corrections;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.physics.ProcessGroup;
import org.planetesimal.internal.solver.annulus.Validity;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.internal.state.State;

/**
 * What there is to say about an ensemble. A warning is something to act on, and a note is not.
 *
 * @param given what the user chose, as far as the ensemble cannot tell
 */
record Remarks(Ensemble ensemble, Settings given) {
  private static final String GRID_DELAY =
      "With the paper's moving scheme the mass grid delays growth; mass_scheme smooth removes the delay.";

  private static final String FIRST_ANNULUS =
      "The disc stopped as soon as one annulus had a body of the stop size. To see growth cross it, set until_annuli to all.";

  List<String> warnings() {
    Plan plan = ensemble.plan();
    Map<Setting, String> idle = plan.idleSettings();
    // A process that joins the stage may yet need these, and none changes a result.
    idle.keySet().removeIf(setting -> setting.group() == Setting.Group.STAGE);
    Set<String> warnings = new LinkedHashSet<>();
    for (int stage = 0; stage < plan.stageCount(); stage++) {
      Corrections.warning(plan.settings(stage), ensemble.stages().get(stage))
          .ifPresent(warnings::add);
    }
    warnings.addAll(ensemble.startWarnings());
    warnings.addAll(idle.values());
    inStarlight().flatMap(KeptDefaults::ofStar).ifPresent(warnings::add);
    warnings.addAll(ofFragments());
    ofSolver().filter(text -> !Validity.isNoFault(text)).forEach(warnings::add);
    new KeptDefaults(plan.settings(), given)
        .ofStop(ensemble.stopReason(), ensemble.timeYr(), ensemble.largestRadiusKm())
        .ifPresent(warnings::add);
    return List.copyOf(warnings);
  }

  List<String> notes() {
    Set<String> notes = new LinkedHashSet<>();
    for (Settings stage : stages()) {
      if (ProcessGroup.COAGULATION.isIn(stage) && Physics.massScheme(stage) == MassScheme.MOVING) {
        notes.add(GRID_DELAY);
      }
      Physics.schemeNote(stage).ifPresent(notes::add);
    }
    if (inStarlight().isEmpty()) {
      new KeptDefaults(ensemble.plan().settings(), given).ofStar().ifPresent(notes::add);
    }
    Settings latest = ensemble.plan().settings();
    if (DiscLayout.isDisc(latest)
        && ensemble.stopReason().matches("radius|mass")
        && !latest.isUnusual(Setting.UNTIL_ANNULI)) {
      notes.add(FIRST_ANNULUS);
    }
    ofSolver().filter(Validity::isNoFault).forEach(notes::add);
    return List.copyOf(notes);
  }

  private List<String> ofFragments() {
    List<String> warnings = new ArrayList<>();
    List<Settings> stages = stages();
    boolean first = true;
    for (int stage = 0; stage < stages.size(); stage++) {
      Settings settings = stages.get(stage);
      if (Physics.fragments(settings)) {
        FragmentWarnings.ofScheme(settings).ifPresent(warnings::add);
        if (first) {
          State start = ensemble.end(ensemble.stages().subList(0, stage));
          FragmentWarnings.ofStart(settings, ensemble.origin().grid(), start)
              .ifPresent(warnings::add);
        }
        first = false;
      }
    }
    return warnings;
  }

  /** Takes the first stage that depends on the star's luminosity. */
  private Optional<KeptDefaults> inStarlight() {
    return stages().stream()
        .map(stage -> new KeptDefaults(stage, given))
        .filter(KeptDefaults::usesStarlight)
        .findFirst();
  }

  private Stream<String> ofSolver() {
    return ensemble.stages().stream().flatMap(stage -> stage.warnings().stream());
  }

  private List<Settings> stages() {
    return ensemble.plan().stageSettings();
  }
}
