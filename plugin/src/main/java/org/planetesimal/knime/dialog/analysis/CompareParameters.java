package org.planetesimal.knime.dialog.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.planetesimal.Column;
import org.planetesimal.Comparison;
import org.planetesimal.Observations;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.input.SurveyTable;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.observed.Magnitudes;
import org.planetesimal.knime.dialog.LiveCheck;
import org.planetesimal.knime.dialog.Parameters;
import org.planetesimal.knime.dialog.WritesTables;
import org.planetesimal.knime.dialog.field.ChoiceField;
import org.planetesimal.knime.dialog.field.NumberField;
import org.planetesimal.knime.dialog.field.Placeholder;
import org.planetesimal.knime.dialog.field.Visibility;
import org.planetesimal.knime.table.SurveyInput;
import org.planetesimal.knime.table.TableSpecs;

/**
 * The dialog and settings of Compare with Observations. Parameter Sweep has the same fields, and
 * takes their texts, choices and rules from here.
 */
@LoadDefaultsForAbsentFields
public final class CompareParameters extends Parameters implements WritesTables {
  public static final String POPULATION_TITLE = "Observed population";
  public static final String POPULATION_HELP =
      "The <b>cold</b> Kuiper Belt, on flat orbits from 42.4 to 47.7 AU, is thought to have formed where it is. The <b>hot</b> one is the rest of the main belt, outside the resonances. Of a connected table, these take the rows that belong to them; <b>all rows</b> takes every one.";
  public static final String ALBEDO_TITLE = "Albedo";
  public static final String ALBEDO_HELP =
      "The share of light that a body reflects, which turns an observed magnitude into a radius. Four times the albedo halves every observed radius.";
  public static final String COLOUR_OFFSET_TITLE = "Colour, V − r (mag)";
  public static final String COLOUR_OFFSET_HELP =
      "Turns the V magnitudes of a table, such as H in a catalogue of the Minor Planet Center or JPL, into the r band of the comparison.";
  public static final String TIME_TITLE = "Compare at time (yr)";
  public static final String TIME_HELP =
      "The snapshot nearest to this time is compared. You may type a unit: <tt>30 Myr</tt>.";
  public static final String FROM_TITLE = "From distance (AU)";
  public static final String FROM_HELP =
      "Only the bodies beyond this distance are compared. An annulus that it cuts counts by the share of its width.";
  public static final String TO_TITLE = "To distance (AU)";
  public static final String TO_HELP = "Only the bodies within this distance are compared.";
  public static final String TIME_BLANK = "The end of the run";
  public static final String FROM_BLANK = "The inner edge";
  public static final String TO_BLANK = "The outer edge";

  @TextMessage(Check.class)
  @Nullable Void problem;

  @Widget(title = POPULATION_TITLE, description = POPULATION_HELP)
  @Persist(configKey = "population")
  @ChoicesProvider(Population.class)
  @ValueReference(Population.class)
  String population = Setting.POPULATION.defaultText();

  @Widget(title = ALBEDO_TITLE, description = ALBEDO_HELP)
  @Persist(configKey = "albedo")
  @TextInputWidget(
      placeholderProvider = AlbedoPlaceholder.class,
      patternValidationProvider = Albedo.class)
  @ValueReference(Albedo.class)
  String albedo = Setting.ALBEDO.defaultText();

  @Widget(title = COLOUR_OFFSET_TITLE, description = COLOUR_OFFSET_HELP)
  @Persist(configKey = "colour_offset")
  @TextInputWidget(patternValidationProvider = ColourOffset.class)
  @ValueReference(ColourOffset.class)
  @Effect(predicate = ColourOffset.class, type = EffectType.SHOW)
  String colourOffset = Setting.COLOUR_OFFSET.defaultText();

  @Widget(title = TIME_TITLE, description = TIME_HELP)
  @Persist(configKey = "compare_time_yr")
  @TextInputWidget(placeholder = TIME_BLANK, patternValidationProvider = Time.class)
  @ValueReference(Time.class)
  String compareTimeYr = Setting.COMPARE_TIME_YR.defaultText();

  @Widget(title = FROM_TITLE, description = FROM_HELP)
  @Persist(configKey = "compare_from_au")
  @TextInputWidget(placeholder = FROM_BLANK, patternValidationProvider = From.class)
  @ValueReference(From.class)
  @Effect(predicate = From.class, type = EffectType.SHOW)
  String compareFromAu = Setting.COMPARE_FROM_AU.defaultText();

  @Widget(title = TO_TITLE, description = TO_HELP)
  @Persist(configKey = "compare_to_au")
  @TextInputWidget(placeholder = TO_BLANK, patternValidationProvider = To.class)
  @ValueReference(To.class)
  @Effect(predicate = To.class, type = EffectType.SHOW)
  String compareToAu = Setting.COMPARE_TO_AU.defaultText();

  @Widget(title = PLAIN_TITLE, description = PLAIN_HELP)
  @Persist(configKey = PLAIN_KEY)
  boolean plainTables;

  @Override
  public TableSpecs tableSpecs() {
    return new TableSpecs(plainTables);
  }

  /** Refuses settings, or a survey's columns, that cannot be compared. */
  public static void checkComparison(Settings settings, PortObjectSpec[] inputs) {
    Optional<List<Column>> survey = SurveyInput.columns(inputs);
    if (survey.isPresent()) {
      SurveyTable.checkColumns(survey.get());
      Comparison.check(settings);
    } else {
      Comparison.check(Observations.builtIn(), settings);
    }
  }

  @Override
  protected boolean mayBeColumn(String key) {
    return SurveyTable.knows(key);
  }

  @Override
  protected List<String> check(NodeParametersInput input) {
    checkComparison(toSettings(), input.getInPortSpecs());
    return List.of();
  }

  public static EffectPredicate hasSurvey(PredicateInitializer dialog) {
    return dialog.getConstant(input -> SurveyInput.columns(input.getInPortSpecs()).isPresent());
  }

  public static final class Population extends ChoiceField {
    public Population() {
      super(
          Map.of(
              "cold",
              "Cold Kuiper Belt",
              "hot",
              "Hot Kuiper Belt",
              "all",
              "All rows of your table"));
    }
  }

  public static final class Albedo extends NumberField {}

  public static final class AlbedoPlaceholder extends Placeholder {
    AlbedoPlaceholder() {
      super(new Population());
    }

    @Override
    protected String text(Settings sources) {
      return Numbers.exact(Magnitudes.of(sources).albedo()) + " (from the population)";
    }
  }

  public static final class ColourOffset extends NumberField {
    @Override
    protected EffectPredicate isRelevant(PredicateInitializer dialog) {
      return hasSurvey(dialog);
    }
  }

  public static final class Time extends NumberField {}

  public static final class From extends NumberField {
    @Override
    protected EffectPredicate isRelevant(PredicateInitializer dialog) {
      return Visibility.hasDisc(dialog);
    }
  }

  public static final class To extends NumberField {
    @Override
    protected EffectPredicate isRelevant(PredicateInitializer dialog) {
      return Visibility.hasDisc(dialog);
    }
  }

  static final class Check extends LiveCheck {
    Check() {
      super(CompareParameters::new);
    }
  }
}
