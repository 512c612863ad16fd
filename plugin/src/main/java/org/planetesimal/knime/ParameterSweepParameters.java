package org.planetesimal.knime;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.planetesimal.Setting;
import org.planetesimal.Table;
import org.planetesimal.sweep.Sweep;

/** The dialog and settings of Parameter Sweep: what a row takes where it has no value. */
@LoadDefaultsForAbsentFields
final class ParameterSweepParameters extends StopRuleParameters {
  @Widget(
      title = "Set-up",
      description =
          "The paper's set-up that supplies whatever a row does not give. A row's own set-up, physics, seed or stop rule overrules the dialog's.")
  @Persist(configKey = "preset")
  @ChoicesProvider(Choices.Preset.class)
  @ValueReference(Choices.Preset.class)
  String preset = Setting.PRESET.defaultText();

  @Widget(
      title = "Physics",
      description =
          "The paper's rates, whose damping factor 4 is calibrated to its results, or the modern ones, which have no fitted factor: collisions after Inaba et al. 2001, stirring and friction after Ohtsuki et al. 2002.")
  @Persist(configKey = "physics")
  @ChoicesProvider(Choices.Physics.class)
  @ValueReference(Choices.Physics.class)
  String physics = Setting.PHYSICS.defaultText();

  @Widget(
      title = "Repeats of each model",
      description =
          "Runs each row this many times, each with the next seed, for medians and ranges.")
  @Persist(configKey = "repeats")
  @ValueReference(Repeats.class)
  int repeats = 1;

  @Widget(
      title = "First random seed",
      description = "The seed of each model's first repeat.",
      advanced = true)
  @Persist(configKey = "seed")
  @ValueReference(Seed.class)
  String seed = Setting.SEED.defaultText();

  @Widget(
      title = AnalyseGrowthParameters.MILESTONES_TITLE,
      description = AnalyseGrowthParameters.MILESTONES_HELP,
      advanced = true)
  @Persist(configKey = "milestone_radii_km")
  @ValueReference(AnalyseGrowthParameters.Milestones.class)
  String milestoneRadiiKm = Setting.MILESTONE_RADII_KM.defaultText();

  @Widget(
      title = "Warn about columns that are not settings",
      description =
          "Such columns pass through to the results. The warning names them, in case one was meant as a setting.")
  @Persist(configKey = "warn_passed_through")
  boolean warnPassedThrough = true;

  @Layout(Problem.class)
  @TextMessage(Check.class)
  @Nullable Void problem;

  Sweep sweep(Table models) {
    return Sweep.of(models, toSettings(), repeats);
  }

  /** Returns a sweep without rows, which has the columns of the real one. */
  Sweep outline(DataTableSpec models) {
    return sweep(new Table(InputTable.columns(models), List.of()));
  }

  @Override
  void check(@Nullable PortObjectSpec input) {
    if (input instanceof DataTableSpec models) {
      outline(models);
    } else {
      toSettings();
    }
  }

  interface Repeats extends ParameterReference<Integer> {}

  interface Seed extends ParameterReference<String> {}

  static final class Check extends LiveCheck {
    Check() {
      super(ParameterSweepParameters::new);
    }
  }
}
