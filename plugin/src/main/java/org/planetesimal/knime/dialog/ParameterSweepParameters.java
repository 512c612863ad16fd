package org.planetesimal.knime.dialog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.knime.table.InputTable;
import org.planetesimal.sweep.Sweep;

/** The dialog and settings of Parameter Sweep: what a row takes where it has no value. */
@LoadDefaultsForAbsentFields
public final class ParameterSweepParameters extends StopRuleParameters {
  @TextMessage(Check.class)
  @Nullable Void problem;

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
      title = "Runs at a time (0: one on each core)",
      description =
          "The most threads that the sweep may use; 0 for one on each core. Fewer leave the machine free for other work, and give the same results.")
  @Persist(configKey = "threads")
  @ValueReference(Threads.class)
  int threads;

  @Widget(
      title = "First random seed",
      description = "The seed of each model's first repeat.",
      advanced = true)
  @Persist(configKey = "seed")
  @TextInputWidget(patternValidationProvider = Seed.class)
  @ValueReference(Seed.class)
  String seed = Setting.SEED.defaultText();

  @Widget(
      title = AnalyseGrowthParameters.MILESTONES_TITLE,
      description = AnalyseGrowthParameters.MILESTONES_HELP,
      advanced = true)
  @Persist(configKey = "milestone_radii_km")
  @TextInputWidget(patternValidationProvider = AnalyseGrowthParameters.Milestones.class)
  @ValueReference(AnalyseGrowthParameters.Milestones.class)
  String milestoneRadiiKm = Setting.MILESTONE_RADII_KM.defaultText();

  @Widget(
      title = "Warn about columns that are not settings",
      description =
          "Such columns pass through to the results. The warning names them, in case one was meant as a setting.")
  @Persist(configKey = "warn_passed_through")
  boolean warnPassedThrough = true;

  public Sweep sweep(Table models) {
    // The sweep warns of given settings that no row uses, and an untouched field gives nothing.
    Settings all = toSettings();
    Settings changed = Settings.defaults();
    for (Setting setting : Setting.values()) {
      if (all.isGiven(setting) && !all.text(setting).equals(Settings.defaults().text(setting))) {
        changed = changed.with(setting, all.text(setting));
      }
    }
    return Sweep.of(models, changed, repeats);
  }

  public int threadCount() {
    if (threads < 0 || threads > Sweep.MAX_THREADS) {
      throw new InvalidInputException(
          "threads is "
              + threads
              + "; it must be from 1 to "
              + Sweep.MAX_THREADS
              + ", or 0 for one on each core.");
    }
    return threads == 0 ? Sweep.allCores() : threads;
  }

  /** Returns the warning about the columns that are not settings, if it is wanted. */
  public List<String> unused(Sweep sweep) {
    return warnPassedThrough && !sweep.passedThrough().isEmpty()
        ? List.of(
            "These columns are not settings, and only pass through: "
                + String.join(", ", sweep.passedThrough())
                + ".")
        : List.of();
  }

  /** Returns a sweep without rows, which has the columns of the real one. */
  public Sweep outline(DataTableSpec models) {
    threadCount();
    return sweep(new Table(InputTable.columns(models), List.of()));
  }

  @Override
  List<String> check(NodeParametersInput input) {
    if (input.getInPortSpec(0).orElse(null) instanceof DataTableSpec models) {
      outline(models);
    } else {
      toSettings();
      threadCount();
    }
    return List.of();
  }

  interface Threads extends ParameterReference<Integer> {}

  interface Repeats extends ParameterReference<Integer> {}

  static final class Seed extends NumberField {
    Seed() {
      super(Setting.SEED);
    }
  }

  static final class Check extends LiveCheck {
    Check() {
      super(ParameterSweepParameters::new);
    }
  }
}
