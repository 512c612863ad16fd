package org.planetesimal.knime.dialog.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Observations;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.knime.dialog.LiveCheck;
import org.planetesimal.knime.dialog.WritesTables;
import org.planetesimal.knime.dialog.analysis.AnalyseGrowthParameters;
import org.planetesimal.knime.dialog.analysis.AnalyseGrowthParameters.Milestones;
import org.planetesimal.knime.dialog.analysis.CompareParameters;
import org.planetesimal.knime.dialog.analysis.CompareParameters.Albedo;
import org.planetesimal.knime.dialog.analysis.CompareParameters.AlbedoPlaceholder;
import org.planetesimal.knime.dialog.analysis.CompareParameters.ColourOffset;
import org.planetesimal.knime.dialog.analysis.CompareParameters.From;
import org.planetesimal.knime.dialog.analysis.CompareParameters.Population;
import org.planetesimal.knime.dialog.analysis.CompareParameters.Time;
import org.planetesimal.knime.dialog.analysis.CompareParameters.To;
import org.planetesimal.knime.dialog.field.ChoiceField;
import org.planetesimal.knime.dialog.field.NumberField;
import org.planetesimal.knime.dialog.field.PresetField;
import org.planetesimal.knime.dialog.field.SettingField;
import org.planetesimal.knime.dialog.process.StopRuleParameters;
import org.planetesimal.knime.table.InputTable;
import org.planetesimal.knime.table.SurveyInput;
import org.planetesimal.knime.table.TableSpecs;
import org.planetesimal.sweep.Sweep;

/** The dialog and settings of Parameter Sweep. A value applies to the rows that lack their own. */
@LoadDefaultsForAbsentFields
public final class ParameterSweepParameters extends StopRuleParameters implements WritesTables {
  @TextMessage(Check.class)
  @Nullable Void problem;

  @Widget(
      title = "Set-up",
      description =
          "The set-up that supplies whatever a row does not give. A row's own set-up, physics, seed or stop rule overrules the dialog's.")
  @Persist(configKey = "preset")
  @ChoicesProvider(PresetField.class)
  @ValueReference(PresetField.class)
  String preset = Setting.PRESET.defaultText();

  @Widget(
      title = "Physics",
      description =
          "The paper's rates, whose damping factor 4 is calibrated to its results, or the modern ones, which have no fitted factor: collisions after Inaba et al. 2001, stirring and friction after Ohtsuki et al. 2002.")
  @Persist(configKey = "physics")
  @ChoicesProvider(Physics.class)
  @ValueReference(Physics.class)
  String physics = Setting.PHYSICS.defaultText();

  @Widget(
      title = "Repeats of each model",
      description =
          "Runs each row this many times, each with the next seed, for medians and ranges.")
  @Persist(configKey = "repeats")
  @ValueReference(Repeats.class)
  int repeats = 1;

  @Widget(
      title = "Threads (0: one on each core)",
      description =
          "The most threads that the sweep may use; 0 for one on each core. It also keeps to the limit in KNIME's preferences. Fewer leave the machine free for other work, and give the same results.")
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
  @TextInputWidget(patternValidationProvider = Milestones.class)
  @ValueReference(Milestones.class)
  String milestoneRadiiKm = Setting.MILESTONE_RADII_KM.defaultText();

  @Widget(
      title = "Warn about columns that are not settings",
      description =
          "Such columns pass through to the results. The warning names them, in case one was meant as a setting.")
  @Persist(configKey = "warn_passed_through")
  boolean warnPassedThrough = true;

  @Widget(title = PLAIN_TITLE, description = PLAIN_HELP)
  @Persist(configKey = PLAIN_KEY)
  boolean plainTables;

  @Layout(CompareSwitch.class)
  @Widget(
      title = "Compare with observations",
      description =
          "Holds every run against the Kuiper Belt, as the node Compare with Observations does. The summary and the statistics gain the fit, and the view ranks the models by it. To use a survey of your own, add an input with the plus on the node.")
  @Persist(configKey = "compare")
  @ValueReference(Compare.class)
  @Effect(predicate = HasSurvey.class, type = EffectType.HIDE)
  boolean compare;

  // KNIME shares fields only by inheritance, which the stop rule takes, or as a nested group,
  // which changes their keys. So those of CompareParameters are declared again here.

  @Layout(ComparisonSection.class)
  @Widget(
      title = CompareParameters.POPULATION_TITLE,
      description = CompareParameters.POPULATION_HELP)
  @Persist(configKey = "population")
  @ChoicesProvider(Population.class)
  @ValueReference(Population.class)
  String population = Setting.POPULATION.defaultText();

  @Layout(ComparisonSection.class)
  @Widget(title = CompareParameters.ALBEDO_TITLE, description = CompareParameters.ALBEDO_HELP)
  @Persist(configKey = "albedo")
  @TextInputWidget(
      placeholderProvider = AlbedoPlaceholder.class,
      patternValidationProvider = Albedo.class)
  @ValueReference(Albedo.class)
  String albedo = Setting.ALBEDO.defaultText();

  @Layout(ComparisonSection.class)
  @Widget(
      title = CompareParameters.COLOUR_OFFSET_TITLE,
      description = CompareParameters.COLOUR_OFFSET_HELP)
  @Persist(configKey = "colour_offset")
  @TextInputWidget(patternValidationProvider = ColourOffset.class)
  @ValueReference(ColourOffset.class)
  @Effect(predicate = ColourOffset.class, type = EffectType.SHOW)
  String colourOffset = Setting.COLOUR_OFFSET.defaultText();

  @Layout(ComparisonSection.class)
  @Widget(title = CompareParameters.TIME_TITLE, description = CompareParameters.TIME_HELP)
  @Persist(configKey = "compare_time_yr")
  @TextInputWidget(
      placeholder = CompareParameters.TIME_BLANK,
      patternValidationProvider = Time.class)
  @ValueReference(Time.class)
  String compareTimeYr = Setting.COMPARE_TIME_YR.defaultText();

  @Layout(ComparisonSection.class)
  @Widget(title = CompareParameters.FROM_TITLE, description = CompareParameters.FROM_HELP)
  @Persist(configKey = "compare_from_au")
  @TextInputWidget(
      placeholder = CompareParameters.FROM_BLANK,
      patternValidationProvider = From.class)
  @ValueReference(From.class)
  @Effect(predicate = From.class, type = EffectType.SHOW)
  String compareFromAu = Setting.COMPARE_FROM_AU.defaultText();

  @Layout(ComparisonSection.class)
  @Widget(title = CompareParameters.TO_TITLE, description = CompareParameters.TO_HELP)
  @Persist(configKey = "compare_to_au")
  @TextInputWidget(placeholder = CompareParameters.TO_BLANK, patternValidationProvider = To.class)
  @ValueReference(To.class)
  @Effect(predicate = To.class, type = EffectType.SHOW)
  String compareToAu = Setting.COMPARE_TO_AU.defaultText();

  @Override
  public TableSpecs tableSpecs() {
    return new TableSpecs(plainTables);
  }

  /** Tells whether the runs are compared: by choice, or because a survey is connected. */
  private boolean compares(PortObjectSpec[] inputs) {
    return compare || SurveyInput.columns(inputs).isPresent();
  }

  public Sweep sweep(Table models, PortObjectSpec[] inputs, Observations observed) {
    Sweep sweep = sweep(models);
    return compares(inputs) ? sweep.comparedWith(observed) : sweep;
  }

  private Sweep sweep(Table models) {
    // Only changed values are passed on, as the sweep warns of any given setting that no row uses.
    Settings all = toSettings();
    Settings changed = Settings.defaults();
    for (Setting setting : Setting.values()) {
      if (all.isGiven(setting) && !all.text(setting).equals(Settings.defaults().text(setting))) {
        changed = changed.with(setting, all.text(setting));
      }
    }
    if (changed.isGiven(Setting.UNTIL_MASS_MEARTH)) {
      // The dialog shows a stop radius, so a stop mass must not take its place.
      changed = changed.with(Setting.UNTIL_RADIUS_KM, all.text(Setting.UNTIL_RADIUS_KM));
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

  /** Warns of a stop mass without effect and, if wanted, of the columns that are not settings. */
  public List<String> warnings(Sweep sweep) {
    List<String> warnings = new ArrayList<>(massWarnings(toSettings()));
    if (warnPassedThrough && !sweep.passedThrough().isEmpty()) {
      warnings.add(
          "These columns are not settings, and only pass through: "
              + String.join(", ", sweep.passedThrough())
              + ".");
    }
    return warnings;
  }

  /** Returns a sweep without rows, which has the columns of the real one. */
  public Sweep withoutRows(DataTableSpec models, PortObjectSpec[] inputs) {
    threadCount();
    if (compares(inputs)) {
      CompareParameters.checkComparison(toSettings(), inputs);
    }
    return sweep(new Table(InputTable.columns(models), List.of()), inputs, Observations.builtIn());
  }

  @Override
  protected List<String> check(NodeParametersInput input) {
    if (input.getInPortSpec(0).orElse(null) instanceof DataTableSpec models) {
      withoutRows(models, input.getInPortSpecs());
    } else {
      toSettings();
      threadCount();
    }
    return List.of();
  }

  @Before(ComparisonSection.class)
  interface CompareSwitch {}

  @Section(title = "Observations")
  @Before(StopRule.class)
  @Effect(predicate = ComparisonChosen.class, type = EffectType.SHOW)
  interface ComparisonSection {}

  interface Compare extends ParameterReference<Boolean> {}

  static final class HasSurvey implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return CompareParameters.hasSurvey(dialog);
    }
  }

  static final class ComparisonChosen implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog
          .getBoolean(Compare.class)
          .isTrue()
          .or(CompareParameters.hasSurvey(dialog))
          .or(
              SettingField.areUnchanged(
                      dialog,
                      new Population(),
                      new Albedo(),
                      new ColourOffset(),
                      new Time(),
                      new From(),
                      new To())
                  .negate());
    }
  }

  static final class Physics extends ChoiceField {
    Physics() {
      super(Map.of("kl98", "The paper's: Kenyon & Luu 1998", "modern", "Modern: Inaba, Ohtsuki"));
    }
  }

  interface Threads extends ParameterReference<Integer> {}

  interface Repeats extends ParameterReference<Integer> {}

  static final class Seed extends NumberField {}

  static final class Check extends LiveCheck {
    Check() {
      super(ParameterSweepParameters::new);
    }
  }
}
