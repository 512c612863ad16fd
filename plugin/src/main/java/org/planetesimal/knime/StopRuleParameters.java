package org.planetesimal.knime;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.planetesimal.Setting;

/** The stop rule, with the accuracy and the snapshots that go with it. */
abstract class StopRuleParameters extends Parameters {
  @Layout(StopRule.class)
  @Widget(
      title = "Stop at largest radius (km)",
      description =
          "Stop when the largest body has this radius, or at the time below, whichever comes first. The paper counts 1000 km as Pluto.")
  @Persist(configKey = "until_radius_km")
  @ValueReference(UntilRadius.class)
  String untilRadiusKm = Setting.UNTIL_RADIUS_KM.defaultText();

  @Layout(StopRule.class)
  @Widget(
      title = "Stop at time (yr)",
      description =
          "Stop at this time, counted from the initial distribution. You may type a unit: <tt>100 Myr</tt>.")
  @Persist(configKey = "until_time_yr")
  @ValueReference(UntilTime.class)
  String untilTimeYr = Setting.UNTIL_TIME_YR.defaultText();

  @Layout(StopRule.class)
  @Widget(
      title = "Accuracy",
      description =
          "The relative change that one step may make. Smaller is more accurate and slower.",
      advanced = true)
  @Persist(configKey = "accuracy")
  @ValueReference(Accuracy.class)
  String accuracy = Setting.ACCURACY.defaultText();

  @Layout(StopRule.class)
  @Widget(
      title = "Snapshots per decade",
      description =
          "How many snapshots to keep for each tenfold change in largest radius or mean speed. Snapshots are the rows of the history; they do not change the run.",
      advanced = true)
  @Persist(configKey = "snapshots_per_decade")
  @ValueReference(SnapshotsPerDecade.class)
  String snapshotsPerDecade = Setting.SNAPSHOTS_PER_DECADE.defaultText();

  @Layout(StopRule.class)
  @Widget(
      title = "Further snapshots at (yr)",
      description = "Times separated by commas, such as <tt>10 Myr, 30 Myr</tt>.",
      advanced = true)
  @Persist(configKey = "snapshot_times_yr")
  @TextInputWidget(placeholder = "None")
  @ValueReference(SnapshotTimes.class)
  String snapshotTimesYr = Setting.SNAPSHOT_TIMES_YR.defaultText();

  interface Stage {}

  @Section(title = "Stop rule")
  @After(Stage.class)
  @Effect(predicate = UnusedAndUntouched.class, type = EffectType.HIDE)
  interface StopRule {}

  @After(StopRule.class)
  interface Problem {}

  interface UntilRadius extends ParameterReference<String> {}

  interface UntilTime extends ParameterReference<String> {}

  interface Accuracy extends ParameterReference<String> {}

  interface SnapshotsPerDecade extends ParameterReference<String> {}

  interface SnapshotTimes extends ParameterReference<String> {}

  /** A changed value stays in sight, so that the node's warning about it can be put right. */
  static final class UnusedAndUntouched implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return StageParameters.joinsUpstream(dialog)
          .and(dialog.getString(UntilRadius.class).isEqualTo(Setting.UNTIL_RADIUS_KM.defaultText()))
          .and(dialog.getString(UntilTime.class).isEqualTo(Setting.UNTIL_TIME_YR.defaultText()))
          .and(dialog.getString(Accuracy.class).isEqualTo(Setting.ACCURACY.defaultText()))
          .and(
              dialog
                  .getString(SnapshotsPerDecade.class)
                  .isEqualTo(Setting.SNAPSHOTS_PER_DECADE.defaultText()))
          .and(
              dialog
                  .getString(SnapshotTimes.class)
                  .isEqualTo(Setting.SNAPSHOT_TIMES_YR.defaultText()));
    }
  }
}
