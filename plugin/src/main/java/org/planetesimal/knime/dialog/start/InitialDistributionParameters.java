package org.planetesimal.knime.dialog.start;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Plan;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.input.BatchTable;
import org.planetesimal.knime.dialog.LiveCheck;
import org.planetesimal.knime.dialog.field.FromPreset;
import org.planetesimal.knime.dialog.field.NumberField;
import org.planetesimal.knime.dialog.field.PresetField;
import org.planetesimal.knime.table.InputTable;

/** The dialog and settings of Initial Distribution. */
@LoadDefaultsForAbsentFields
public final class InitialDistributionParameters extends SizeParameters {
  @TextMessage(Check.class)
  @Nullable Void problem;

  @Widget(
      title = "Set-up",
      description =
          "One of the paper's two rings, or a whole disc, which brings up the fields for its annuli. The set-up supplies every field that you leave blank, and shows its value there in grey. Type over any of them, with a unit if you like: <tt>800 m</tt>, <tt>1e-3</tt>, <tt>6e25 kg</tt>.")
  @Persist(configKey = "preset")
  @ChoicesProvider(PresetField.class)
  @ValueReference(PresetField.class)
  String preset = Setting.PRESET.defaultText();

  @TextMessage(TableNotice.class)
  @Nullable Void tableNotice;

  @Layout(Orbits.class)
  @Widget(
      title = "Eccentricity",
      description =
          "The root mean square at the start. It sets how fast bodies meet: the slower they do, the more gravity bends their paths together and the sooner they grow.")
  @Persist(configKey = "eccentricity")
  @TextInputWidget(
      placeholderProvider = EccentricityPlaceholder.class,
      patternValidationProvider = Eccentricity.class)
  @ValueReference(Eccentricity.class)
  String eccentricity = "";

  @Layout(Orbits.class)
  @Widget(
      title = "Inclination (rad)",
      description =
          "The root mean square at the start. It sets the thickness of the ring. You may type degrees: <tt>0.1 deg</tt>.",
      advanced = true)
  @Persist(configKey = "inclination_rad")
  @TextInputWidget(
      placeholder = "From the eccentricity",
      patternValidationProvider = Inclination.class)
  @ValueReference(Inclination.class)
  String inclinationRad = Setting.INCLINATION_RAD.defaultText();

  @Layout(Details.class)
  @Widget(
      title = "Bulk density (g/cm³)",
      description = "The density of every body: about 1.5 for ice with rock, 3 for rock.")
  @Persist(configKey = "density_g_cm3")
  @TextInputWidget(
      placeholderProvider = DensityPlaceholder.class,
      patternValidationProvider = Density.class)
  @ValueReference(Density.class)
  String densityGCm3 = "";

  @Layout(Details.class)
  @Widget(
      title = "Mass ratio between batches (δ)",
      description =
          "Bodies of similar mass are followed together, as a batch. A smaller ratio between neighbouring batches is finer and slower.")
  @Persist(configKey = "mass_ratio")
  @TextInputWidget(patternValidationProvider = MassRatio.class)
  @ValueReference(MassRatio.class)
  String massRatio = Setting.MASS_RATIO.defaultText();

  @Layout(Details.class)
  @Widget(
      title = "Start at time (yr)",
      description =
          "The age of the disc at the start. The gas has faded until then, and stop times and results count on from it. If blank, the time in the table of batches where that has one, as a snapshot does, and otherwise 0.")
  @Persist(configKey = "start_time_yr")
  @TextInputWidget(
      placeholder = "0, or the time in the table",
      patternValidationProvider = StartTime.class)
  @ValueReference(StartTime.class)
  String startTimeYr = Setting.START_TIME_YR.defaultText();

  @Layout(Details.class)
  @Widget(
      title = "Random seed",
      description =
          "Collisions among the few largest bodies happen by chance. The same seed gives the same run; try several to see the spread.")
  @Persist(configKey = "seed")
  @TextInputWidget(patternValidationProvider = Seed.class)
  @ValueReference(Seed.class)
  String seed = Setting.SEED.defaultText();

  /** Returns the settings to start from, with or without a table of batches. */
  public Settings toSettings(boolean tableConnected) {
    Settings settings = toSettings();
    if (tableConnected) {
      return settings.with(Setting.SIZE_DISTRIBUTION, "table");
    }
    if (settings.text(Setting.SIZE_DISTRIBUTION).equals("table")) {
      throw new InvalidInputException(
          "size_distribution is 'table', but no table is connected; connect one, or choose"
              + " another distribution.");
    }
    return settings;
  }

  public Plan plan(@Nullable PortObjectSpec batches) {
    if (batches instanceof DataTableSpec table) {
      BatchTable.check(InputTable.columns(table));
    }
    return Plan.start(toSettings(batches != null));
  }

  /** Returns a warning for each of this node's values that its output's plan does not use. */
  public List<String> warnings(Plan plan) {
    return idleWarnings(plan, Setting.Group.INITIAL);
  }

  @Override
  protected boolean mayBeColumn(String key) {
    return BatchTable.knows(key);
  }

  @Override
  protected List<String> check(NodeParametersInput input) {
    return warnings(plan(input.getInPortSpec(0).orElse(null)));
  }

  @Section(title = "Orbits")
  @After(Sizes.class)
  interface Orbits {}

  @Section(title = "Details")
  @Advanced
  @After(Orbits.class)
  interface Details {}

  static final class Eccentricity extends NumberField {}

  static final class Density extends NumberField {}

  static final class StartTime extends NumberField {}

  static final class Inclination extends NumberField {}

  static final class MassRatio extends NumberField {}

  static final class Seed extends NumberField {}

  static final class EccentricityPlaceholder extends FromPreset {}

  static final class DensityPlaceholder extends FromPreset {}

  static final class TableNotice implements StateProvider<Optional<Message>> {
    @Override
    public void init(StateProviderInitializer initializer) {
      initializer.computeBeforeOpenDialog();
    }

    @Override
    public Optional<Message> computeState(NodeParametersInput input) {
      String text =
          "It gives their sizes and numbers. The orbits below are for rows without their own. Rows may have distances too, with the set-up “Disc of annuli”.";
      return input
          .getInPortSpec(0)
          .map(table -> new Message("The batches come from the table", text, MessageType.INFO));
    }
  }

  static final class Check extends LiveCheck {
    Check() {
      super(InitialDistributionParameters::new);
    }
  }
}
