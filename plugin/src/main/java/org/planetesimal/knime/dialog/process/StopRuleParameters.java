package org.planetesimal.knime.dialog.process;

import java.util.List;
import java.util.Map;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.state.StopLimits;
import org.planetesimal.internal.state.StopReason;
import org.planetesimal.knime.dialog.Parameters;
import org.planetesimal.knime.dialog.Planned;
import org.planetesimal.knime.dialog.field.ChoiceField;
import org.planetesimal.knime.dialog.field.NumberField;
import org.planetesimal.knime.dialog.field.SettingField;

/** The stop rule, with the accuracy and the snapshots that go with it. */
public abstract class StopRuleParameters extends Parameters {
  @Layout(StopRule.class)
  @Widget(
      title = "Stop at largest radius (km)",
      description =
          "Stop when the largest body has this radius, or at the time below, whichever comes first. The paper counts 1000 km as Pluto. Type <tt>none</tt> for no limit.")
  @Persist(configKey = "until_radius_km")
  @TextInputWidget(patternValidationProvider = UntilRadius.class)
  @ValueReference(UntilRadius.class)
  String untilRadiusKm = Setting.UNTIL_RADIUS_KM.defaultText();

  @Layout(StopRule.class)
  @Widget(
      title = "Stop at largest mass (Earths)",
      description =
          "Stop when the largest body has this mass, if that comes before the radius above.")
  @Persist(configKey = "until_mass_mearth")
  @TextInputWidget(placeholder = "None", patternValidationProvider = UntilMass.class)
  @ValueReference(UntilMass.class)
  String untilMassMearth = Setting.UNTIL_MASS_MEARTH.defaultText();

  @Layout(StopRule.class)
  @Widget(
      title = "That size is reached in",
      description =
          "Growth moves outward through a disc, so its innermost annulus usually has a body of that radius long before all have one.")
  @Persist(configKey = "until_annuli")
  @ChoicesProvider(UntilAnnuli.class)
  @ValueReference(UntilAnnuli.class)
  @Effect(predicate = UntilAnnuli.class, type = EffectType.SHOW)
  String untilAnnuli = Setting.UNTIL_ANNULI.defaultText();

  @Layout(StopRule.class)
  @Widget(
      title = "Stop at time (yr)",
      description =
          "Stop at this time, on the clock that Initial Distribution starts. You may type a unit: <tt>100 Myr</tt>, or <tt>none</tt> for no limit. The run ends sooner if it reaches the radius above.")
  @Persist(configKey = "until_time_yr")
  @TextInputWidget(patternValidationProvider = UntilTime.class)
  @ValueReference(UntilTime.class)
  String untilTimeYr = Setting.UNTIL_TIME_YR.defaultText();

  @Layout(StopRule.class)
  @Widget(
      title = "Accuracy",
      description =
          "The relative change that one step may make. Smaller is more accurate and slower.",
      advanced = true)
  @Persist(configKey = "accuracy")
  @TextInputWidget(patternValidationProvider = Accuracy.class)
  @ValueReference(Accuracy.class)
  String accuracy = Setting.ACCURACY.defaultText();

  @Layout(StopRule.class)
  @Widget(
      title = "Mass scheme",
      description =
          "<b>Moving batches</b> are the paper's method: all bodies of a batch have one mass, which delays growth on a coarse grid. <b>Smooth</b> spreads their masses, and gives on a coarse grid what a fine one gives. <b>Automatic</b> is moving while a stage has only the paper's physics, and smooth otherwise. A workflow saved by Planetesimal 0.1.0 keeps moving batches.",
      advanced = true)
  @Persist(configKey = "mass_scheme")
  @Migration(SavedWithoutScheme.class)
  @ChoicesProvider(MassScheme.class)
  @ValueReference(MassScheme.class)
  String massScheme = Setting.MASS_SCHEME.defaultText();

  @Layout(StopRule.class)
  @Widget(
      title = "Snapshots per decade",
      description =
          "How many snapshots to keep for each tenfold change in largest radius or mean speed. Snapshots are the rows of the history; they do not change the run.",
      advanced = true)
  @Persist(configKey = "snapshots_per_decade")
  @TextInputWidget(patternValidationProvider = SnapshotsPerDecade.class)
  @ValueReference(SnapshotsPerDecade.class)
  String snapshotsPerDecade = Setting.SNAPSHOTS_PER_DECADE.defaultText();

  @Layout(StopRule.class)
  @Widget(
      title = "Further snapshots at (yr)",
      description = "Times separated by commas, such as <tt>10 Myr, 30 Myr</tt>.",
      advanced = true)
  @Persist(configKey = "snapshot_times_yr")
  @TextInputWidget(placeholder = "None", patternValidationProvider = SnapshotTimes.class)
  @ValueReference(SnapshotTimes.class)
  String snapshotTimesYr = Setting.SNAPSHOT_TIMES_YR.defaultText();

  /** Warns if the stop mass lies beyond the stop radius, in a model that has this stop rule. */
  protected final List<String> massWarnings(Settings model) {
    StopLimits limits = new StopLimits(model);
    return new StopLimits(toSettings()).has(Setting.UNTIL_MASS_MEARTH)
            && limits.has(Setting.UNTIL_MASS_MEARTH)
            && limits.sizeReason() == StopReason.RADIUS
        ? List.of(
            "until_mass_mearth is never reached, as the run stops at "
                + limits.value(Setting.UNTIL_RADIUS_KM)
                + " first. Set until_radius_km to none.")
        : List.of();
  }

  /** Where the process nodes put the choice of stage, and the notice about it. */
  interface WhenToRun {}

  @Section(title = "Stop rule")
  @After(WhenToRun.class)
  @Effect(predicate = ReplacedByUpstream.class, type = EffectType.HIDE)
  public interface StopRule {}

  static final class UntilRadius extends NumberField {}

  static final class UntilMass extends NumberField {}

  static final class UntilAnnuli extends ChoiceField {
    UntilAnnuli() {
      super(Map.of("any", "Any annulus", "all", "All annuli"));
    }
  }

  static final class UntilTime extends NumberField {}

  static final class Accuracy extends NumberField {}

  static final class MassScheme extends ChoiceField {
    MassScheme() {
      super(
          Map.of(
              "auto", "Automatic: by the physics",
              "moving", "Moving batches: the paper's",
              "smooth", "Smooth: without the grid's delay"));
    }
  }

  static final class SnapshotsPerDecade extends NumberField {}

  static final class SnapshotTimes extends NumberField {}

  /** Release 0.1.0 had only the paper's scheme, and its workflows must keep their results. */
  static final class SavedWithoutScheme implements DefaultProvider<String> {
    @Override
    public String getDefault() {
      return "moving";
    }
  }

  static final class ReplacedByUpstream implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return ProcessParameters.joinsUpstream(dialog)
          .and(hasUnchangedScheme(dialog))
          .and(
              SettingField.areUnchanged(
                  dialog,
                  new UntilRadius(),
                  new UntilMass(),
                  new UntilAnnuli(),
                  new UntilTime(),
                  new Accuracy(),
                  new SnapshotsPerDecade(),
                  new SnapshotTimes()));
    }

    /**
     * In a workflow from 0.1.0 every node has "moving", so that is no change if upstream has it.
     */
    private static EffectPredicate hasUnchangedScheme(PredicateInitializer dialog) {
      MassScheme scheme = new MassScheme();
      EffectPredicate upstreamHasMoving =
          dialog.getConstant(
              input ->
                  Planned.upstream(input)
                      .filter(plan -> plan.settings().text(Setting.MASS_SCHEME).equals("moving"))
                      .isPresent());
      return scheme.isUnchanged(dialog).or(upstreamHasMoving.and(scheme.is(dialog, "moving")));
    }
  }
}
