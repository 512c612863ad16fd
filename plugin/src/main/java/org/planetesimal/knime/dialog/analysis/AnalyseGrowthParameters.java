package org.planetesimal.knime.dialog.analysis;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.planetesimal.Analysis;
import org.planetesimal.Setting;
import org.planetesimal.knime.dialog.LiveCheck;
import org.planetesimal.knime.dialog.Parameters;
import org.planetesimal.knime.dialog.WritesTables;
import org.planetesimal.knime.dialog.field.NumberField;
import org.planetesimal.knime.dialog.field.Visibility;
import org.planetesimal.knime.table.TableSpecs;

/** The dialog and settings of Analyse Growth. */
@LoadDefaultsForAbsentFields
public final class AnalyseGrowthParameters extends Parameters implements WritesTables {
  /** The output that a user adds, here and in Parameter Sweep. */
  public static final int ANNULI_PORT = 3;

  public static final String MILESTONES_TITLE = "Milestone radii (km)";
  public static final String MILESTONES_HELP =
      "Radii separated by commas. The summary has a column for each, such as <tt>time_to_100km_yr</tt>, with the time at which the largest body reached it.";

  @TextMessage(Check.class)
  @Nullable Void problem;

  @TextMessage(DiscNotice.class)
  @Nullable Void discNotice;

  @Widget(title = MILESTONES_TITLE, description = MILESTONES_HELP)
  @Persist(configKey = "milestone_radii_km")
  @TextInputWidget(patternValidationProvider = Milestones.class)
  @ValueReference(Milestones.class)
  String milestoneRadiiKm = Setting.MILESTONE_RADII_KM.defaultText();

  @Widget(
      title = "Fit the slope from radius (km)",
      description =
          "The summary's <tt>slope_in_range</tt> is the power law that the number of bodies larger than a radius follows, from this radius to the next. Choose a range that has no bend in the view's size distribution.")
  @Persist(configKey = "slope_from_km")
  @TextInputWidget(patternValidationProvider = SlopeFrom.class)
  @ValueReference(SlopeFrom.class)
  String slopeFromKm = Setting.SLOPE_FROM_KM.defaultText();

  @Widget(title = "Fit the slope up to radius (km)", description = "The upper end of that range.")
  @Persist(configKey = "slope_to_km")
  @TextInputWidget(patternValidationProvider = SlopeTo.class)
  @ValueReference(SlopeTo.class)
  String slopeToKm = Setting.SLOPE_TO_KM.defaultText();

  @Widget(title = PLAIN_TITLE, description = PLAIN_HELP)
  @Persist(configKey = PLAIN_KEY)
  boolean plainTables;

  @Override
  public TableSpecs tableSpecs() {
    return new TableSpecs(plainTables);
  }

  @Override
  protected List<String> check(NodeParametersInput input) {
    Analysis.summaryColumns(toSettings());
    return List.of();
  }

  public static final class Milestones extends NumberField {}

  static final class SlopeFrom extends NumberField {}

  static final class SlopeTo extends NumberField {}

  static final class DiscNotice implements StateProvider<Optional<Message>> {
    @Override
    public void init(StateProviderInitializer initializer) {
      initializer.computeBeforeOpenDialog();
    }

    @Override
    public Optional<Message> computeState(NodeParametersInput input) {
      String text =
          "The output Annuli has a row for each. To add it, click the plus on the right of the node.";
      return Visibility.receivesDisc(input) && input.getOutPortTypes().length <= ANNULI_PORT
          ? Optional.of(
              new Message("Each annulus has milestones of its own", text, MessageType.INFO))
          : Optional.empty();
    }
  }

  static final class Check extends LiveCheck {
    Check() {
      super(AnalyseGrowthParameters::new);
    }
  }
}
