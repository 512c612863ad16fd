package org.planetesimal.knime.dialog.analysis;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.charts.Figure;
import org.planetesimal.knime.dialog.analysis.CompareParameters.Albedo;
import org.planetesimal.knime.dialog.analysis.CompareParameters.AlbedoPlaceholder;
import org.planetesimal.knime.dialog.analysis.CompareParameters.ColourOffset;
import org.planetesimal.knime.dialog.analysis.CompareParameters.From;
import org.planetesimal.knime.dialog.analysis.CompareParameters.Population;
import org.planetesimal.knime.dialog.analysis.CompareParameters.To;
import org.planetesimal.knime.dialog.field.SettingField;
import org.planetesimal.knime.table.SurveyInput;

/** Growth Figure's fields for a chart against observations, as in Compare with Observations. */
abstract class FigureComparisonParameters extends FigureAxesParameters {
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

  /** Refuses what cannot be compared. For another chart, warns of what it leaves unused. */
  final List<String> checkComparison(Figure.Kind kind, PortObjectSpec[] inputs) {
    Settings settings = toSettings();
    if (kind.isComparison()) {
      CompareParameters.checkComparison(settings, inputs);
      return List.of();
    }
    List<String> unused = new ArrayList<>();
    for (Setting setting : Setting.values()) {
      if (settings.isGiven(setting) && settings.isUnusual(setting)) {
        unused.add(setting.key());
      }
    }
    SurveyInput.columns(inputs).ifPresent(columns -> unused.add("The survey"));
    return unused.stream()
        .map(what -> what + " has no effect, as this chart shows no observations.")
        .toList();
  }

  @Section(title = "Observations")
  @Before(Axes.class)
  @Effect(predicate = ComparisonChosen.class, type = EffectType.SHOW)
  interface ComparisonSection {}

  static final class ComparisonChosen implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      EffectPredicate unchanged =
          SettingField.areUnchanged(
              dialog, new Population(), new Albedo(), new ColourOffset(), new From(), new To());
      return dialog
          .getString(GrowthFigureParameters.Charts.class)
          .matchesPattern("^comparison.*$")
          .or(unchanged.negate());
    }
  }
}
