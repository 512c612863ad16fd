package org.planetesimal.knime;

import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.message.TextMessage;
import org.planetesimal.Analysis;
import org.planetesimal.Setting;

/** The dialog and settings of Analyse Growth. */
@LoadDefaultsForAbsentFields
final class AnalyseGrowthParameters extends Parameters {
  static final String MILESTONES_TITLE = "Milestone radii (km)";
  static final String MILESTONES_HELP =
      "Radii separated by commas. The summary has a column for each, such as <tt>time_to_100km_yr</tt>, with the time at which the largest body reached it.";

  @Widget(title = MILESTONES_TITLE, description = MILESTONES_HELP)
  @Persist(configKey = "milestone_radii_km")
  @ValueReference(Milestones.class)
  String milestoneRadiiKm = Setting.MILESTONE_RADII_KM.defaultText();

  @TextMessage(Check.class)
  @Nullable Void problem;

  @Override
  void check(@Nullable PortObjectSpec input) {
    Analysis.summaryColumns(toSettings());
  }

  interface Milestones extends ParameterReference<String> {}

  static final class Check extends LiveCheck {
    Check() {
      super(AnalyseGrowthParameters::new);
    }
  }
}
