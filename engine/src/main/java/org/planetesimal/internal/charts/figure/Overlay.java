package org.planetesimal.internal.charts.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.choices.Choices;
import org.planetesimal.internal.choices.MassScheme;
import org.planetesimal.internal.physics.Physics;
import org.planetesimal.internal.physics.ProcessGroup;

/** The runs of a figure. Where their mass schemes differ, their names say so. */
public final class Overlay {
  final List<Run> runs = new ArrayList<>();
  private final boolean ofDust;
  private final boolean mixesSchemes;

  /** An ensemble, and the user's name for it, which may be empty. */
  record Run(String label, Ensemble ensemble) {
    /** Returns the label in quotes, for use within a sentence. */
    String quoted() {
      return label.isEmpty() ? "the run" : "'" + label + "'";
    }

    /** Returns "moving", "moving then smooth" and so on; "" if no stage has coagulation. */
    String scheme() {
      return Physics.schemes(growingStages());
    }

    Stream<Settings> growingStages() {
      return ensemble.plan().stageSettings().stream().filter(ProcessGroup.COAGULATION::isIn);
    }
  }

  /** Takes whether the chart is one of dust, in which a run without any has no curve. */
  public Overlay(Map<String, Ensemble> byLabel, boolean ofDust) {
    this.ofDust = ofDust;
    byLabel.forEach((label, ensemble) -> runs.add(new Run(label, ensemble)));
    mixesSchemes = growing().map(Run::scheme).distinct().count() > 1;
  }

  boolean isSingle() {
    return runs.size() == 1;
  }

  /** Returns a run's entry in the legend, with its scheme and these remarks in brackets. */
  String name(Run run, String... remarks) {
    List<String> all = new ArrayList<>(List.of(remarks));
    String scheme = run.scheme();
    boolean named = run.label.endsWith(Setting.MASS_SCHEME.key() + " = " + scheme);
    if (mixesSchemes && !scheme.isEmpty() && !named) {
      all.add(0, scheme + " scheme");
    }
    return all.isEmpty() ? run.label : run.label + " (" + String.join(", ", all) + ")";
  }

  /** Warns of schemes that differ through auto, unless the schemes are all that is compared. */
  public List<String> warnings() {
    String auto = Choices.word(MassScheme.AUTO);
    boolean byAuto =
        growing()
            .flatMap(Run::growingStages)
            .anyMatch(stage -> stage.text(Setting.MASS_SCHEME).equals(auto));
    if (!mixesSchemes || !byAuto || growing().map(Overlay::allButScheme).distinct().count() == 1) {
      return List.of();
    }
    return List.of(
        growing()
                .map(run -> run.quoted() + " is " + run.scheme())
                .collect(Collectors.joining(", ", "The runs differ in their mass scheme: ", ". "))
            + "With mass_scheme auto, a run is moving only while it has just the paper's physics."
            + " The moving scheme delays growth, so much of the difference between the curves may"
            + " be the scheme's. To compare the physics alone, set mass_scheme to smooth in every run.");
  }

  private Stream<Run> growing() {
    return runs.stream()
        .filter(run -> !run.scheme().isEmpty())
        .filter(run -> !ofDust || Analysis.Extras.of(run.ensemble.plan()).dust());
  }

  private static List<String> allButScheme(Run run) {
    return run.growingStages()
        .flatMap(
            stage ->
                Arrays.stream(Setting.values())
                    .filter(setting -> setting != Setting.MASS_SCHEME)
                    .filter(setting -> setting.group() != Setting.Group.ANALYSIS)
                    .map(stage::text))
        .toList();
  }
}
