package org.planetesimal.knime.dialog;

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
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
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
import org.planetesimal.knime.table.InputTable;

/** The dialog and settings of Initial Distribution. */
@LoadDefaultsForAbsentFields
public final class InitialDistributionParameters extends Parameters {
  @TextMessage(Check.class)
  @Nullable Void problem;

  @Widget(
      title = "Set-up",
      description =
          "One of the paper's two set-ups. It supplies every field that you leave blank, and shows its value there in grey. Type over any of them, with a unit if you like: <tt>800 m</tt>, <tt>1e-3</tt>, <tt>6e25 kg</tt>.")
  @Persist(configKey = "preset")
  @ChoicesProvider(Choices.Preset.class)
  @ValueReference(Choices.Preset.class)
  String preset = Setting.PRESET.defaultText();

  @TextMessage(TableNotice.class)
  @Nullable Void tableNotice;

  @Layout(Annulus.class)
  @Widget(
      title = "Distance from the star (AU)",
      description =
          "The semi-major axis of the middle of the ring. Growth is much slower farther out.")
  @Persist(configKey = "semi_major_axis_au")
  @TextInputWidget(
      placeholderProvider = FromPreset.SemiMajorAxis.class,
      patternValidationProvider = SemiMajorAxis.class)
  @ValueReference(SemiMajorAxis.class)
  String semiMajorAxisAu = "";

  @Layout(Annulus.class)
  @Widget(
      title = "Width (AU)",
      description = "The ring's radial width. Bodies are spread evenly across it.")
  @Persist(configKey = "width_au")
  @TextInputWidget(
      placeholderProvider = FromPreset.Width.class,
      patternValidationProvider = Width.class)
  @ValueReference(Width.class)
  String widthAu = "";

  @Layout(Annulus.class)
  @Widget(
      title = "Mass of the star (solar masses)",
      description = "Sets the orbital speed and the size of each body's Hill sphere.",
      advanced = true)
  @Persist(configKey = "star_mass_msun")
  @TextInputWidget(patternValidationProvider = StarMass.class)
  @ValueReference(StarMass.class)
  String starMassMsun = Setting.STAR_MASS_MSUN.defaultText();

  @Layout(Sizes.class)
  @Widget(
      title = "Total mass (Earth masses)",
      description =
          "The mass of all bodies together. Twice the mass grows about twice as fast. Leave it blank to give a surface density instead.")
  @Persist(configKey = "mass_mearth")
  @TextInputWidget(
      placeholderProvider = FromPreset.Mass.class,
      patternValidationProvider = Mass.class)
  @ValueReference(Mass.class)
  @Effect(predicate = SurfaceDensityGiven.class, type = EffectType.DISABLE)
  String massMearth = "";

  @Layout(Sizes.class)
  @Widget(
      title = "Surface density (g/cm²)",
      description = "The mass of bodies per unit area of the ring, in place of the total mass.",
      advanced = true)
  @Persist(configKey = "surface_density_g_cm2")
  @TextInputWidget(
      placeholder = "From the total mass",
      patternValidationProvider = SurfaceDensity.class)
  @ValueReference(SurfaceDensity.class)
  String surfaceDensityGCm2 = Setting.SURFACE_DENSITY_G_CM2.defaultText();

  @Layout(Sizes.class)
  @Widget(
      title = "Size distribution",
      description =
          "All bodies of one size, as in the paper; a power law in radius; or an exponential in mass. For any other, connect a table of batches.")
  @Persist(configKey = "size_distribution")
  @ChoicesProvider(Choices.SizeDistribution.class)
  @ValueReference(Choices.SizeDistribution.class)
  String sizeDistribution = Setting.SIZE_DISTRIBUTION.defaultText();

  @Layout(Sizes.class)
  @Widget(
      title = "Starting radius (km)",
      description =
          "The radius of every body, of a power law's smallest bodies, or of a body with an exponential's mean mass. The paper tries 80 m, 800 m and 8 km.")
  @Persist(configKey = "radius_km")
  @TextInputWidget(
      placeholderProvider = FromPreset.Radius.class,
      patternValidationProvider = Radius.class)
  @ValueReference(Radius.class)
  String radiusKm = "";

  @Layout(Sizes.class)
  @Widget(
      title = "Largest radius (km)",
      description = "The radius of a power law's largest bodies.")
  @Persist(configKey = "max_radius_km")
  @TextInputWidget(patternValidationProvider = MaxRadius.class)
  @ValueReference(MaxRadius.class)
  @Effect(predicate = MaxRadius.class, type = EffectType.SHOW)
  String maxRadiusKm = Setting.MAX_RADIUS_KM.defaultText();

  @Layout(Sizes.class)
  @Widget(
      title = "Slope",
      description =
          "The number of bodies per batch falls as the radius to this power. 3 puts equal mass in every batch.")
  @Persist(configKey = "size_slope")
  @TextInputWidget(patternValidationProvider = SizeSlope.class)
  @ValueReference(SizeSlope.class)
  @Effect(predicate = SizeSlope.class, type = EffectType.SHOW)
  String sizeSlope = Setting.SIZE_SLOPE.defaultText();

  @Layout(Orbits.class)
  @Widget(
      title = "Eccentricity",
      description =
          "The root mean square at the start. It sets how fast bodies meet: the slower they do, the more gravity bends their paths together and the sooner they grow.")
  @Persist(configKey = "eccentricity")
  @TextInputWidget(
      placeholderProvider = FromPreset.Eccentricity.class,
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
      placeholderProvider = FromPreset.Density.class,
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

  /** Returns the warnings about this node's values that the plan it led to does not use. */
  public List<String> unused(Plan plan) {
    return idle(plan, Setting.Group.INITIAL);
  }

  @Override
  boolean mayBeColumn(String key) {
    return BatchTable.knows(key);
  }

  @Override
  List<String> check(NodeParametersInput input) {
    return unused(plan(input.getInPortSpec(0).orElse(null)));
  }

  @Section(title = "Annulus")
  interface Annulus {}

  @Section(title = "Mass and sizes")
  @After(Annulus.class)
  @Effect(predicate = ReplacedByTable.class, type = EffectType.HIDE)
  interface Sizes {}

  @Section(title = "Orbits")
  @After(Sizes.class)
  interface Orbits {}

  @Section(title = "Details")
  @Advanced
  @After(Orbits.class)
  interface Details {}

  static final class SemiMajorAxis extends NumberField {
    SemiMajorAxis() {
      super(Setting.SEMI_MAJOR_AXIS_AU);
    }
  }

  static final class Width extends NumberField {
    Width() {
      super(Setting.WIDTH_AU);
    }
  }

  static final class Mass extends NumberField {
    Mass() {
      super(Setting.MASS_MEARTH);
    }
  }

  static final class Radius extends NumberField {
    Radius() {
      super(Setting.RADIUS_KM);
    }
  }

  static final class Eccentricity extends NumberField {
    Eccentricity() {
      super(Setting.ECCENTRICITY);
    }
  }

  static final class Density extends NumberField {
    Density() {
      super(Setting.DENSITY_G_CM3);
    }
  }

  static final class SurfaceDensity extends NumberField {
    SurfaceDensity() {
      super(Setting.SURFACE_DENSITY_G_CM2);
    }
  }

  static final class StartTime extends NumberField {
    StartTime() {
      super(Setting.START_TIME_YR);
    }
  }

  static final class StarMass extends NumberField {
    StarMass() {
      super(Setting.STAR_MASS_MSUN);
    }
  }

  static final class MaxRadius extends NumberField {
    MaxRadius() {
      super(Setting.MAX_RADIUS_KM);
    }

    @Override
    EffectPredicate hasUse(PredicateInitializer dialog) {
      return dialog.getString(Choices.SizeDistribution.class).isEqualTo("power_law");
    }
  }

  static final class SizeSlope extends NumberField {
    SizeSlope() {
      super(Setting.SIZE_SLOPE);
    }

    @Override
    EffectPredicate hasUse(PredicateInitializer dialog) {
      return dialog.getString(Choices.SizeDistribution.class).isEqualTo("power_law");
    }
  }

  static final class Inclination extends NumberField {
    Inclination() {
      super(Setting.INCLINATION_RAD);
    }
  }

  static final class MassRatio extends NumberField {
    MassRatio() {
      super(Setting.MASS_RATIO);
    }
  }

  static final class Seed extends NumberField {
    Seed() {
      super(Setting.SEED);
    }
  }

  static final class SurfaceDensityGiven implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog
          .getString(SurfaceDensity.class)
          .matchesPattern("\\S")
          .and(dialog.getString(Mass.class).isEqualTo(""));
    }
  }

  /** A changed value stays in sight, so that the node's warning about it can be put right. */
  static final class ReplacedByTable implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      EffectPredicate hidden = dialog.getConstant(input -> input.getInPortSpec(0).isPresent());
      for (NumberField field :
          List.of(
              new Mass(), new SurfaceDensity(), new Radius(), new MaxRadius(), new SizeSlope())) {
        hidden = hidden.and(field.isUntouched(dialog));
      }
      return hidden;
    }
  }

  static final class TableNotice implements StateProvider<Optional<Message>> {
    @Override
    public void init(StateProviderInitializer initializer) {
      initializer.computeBeforeOpenDialog();
    }

    @Override
    public Optional<Message> computeState(NodeParametersInput input) {
      String text =
          "It gives their sizes and numbers. The orbits below are for rows without their own.";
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
