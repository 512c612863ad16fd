package org.planetesimal.knime.dialog.start;

import java.util.Map;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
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
import org.planetesimal.knime.dialog.field.ChoiceField;
import org.planetesimal.knime.dialog.field.FromPreset;
import org.planetesimal.knime.dialog.field.NumberField;
import org.planetesimal.knime.dialog.field.SettingField;

/** The mass and sizes in Initial Distribution. A table of batches replaces them. */
abstract class SizeParameters extends PlaceParameters {
  @Layout(Sizes.class)
  @Widget(
      title = "Total mass (Earth masses)",
      description =
          "The mass of all bodies together. Twice the mass grows about twice as fast. Leave it blank to give a surface density instead.")
  @Persist(configKey = "mass_mearth")
  @TextInputWidget(
      placeholderProvider = MassPlaceholder.class,
      patternValidationProvider = Mass.class)
  @ValueReference(Mass.class)
  @Effect(predicate = SurfaceDensityGiven.class, type = EffectType.DISABLE)
  String massMearth = "";

  @Layout(Sizes.class)
  @Widget(
      title = "Surface density (g/cm²)",
      description =
          "The mass of bodies per unit area of the ring, in place of the total mass. For a disc, it is the mean over the whole area.",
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
          "All bodies of one size, as in the paper; a power law in radius; an exponential in mass; or the tapered power law in which the streaming instability is thought to form bodies, by default with the shape of the cold Kuiper Belt. For any other, connect a table of batches.")
  @Persist(configKey = "size_distribution")
  @ChoicesProvider(SizeDistribution.class)
  @ValueReference(SizeDistribution.class)
  String sizeDistribution = Setting.SIZE_DISTRIBUTION.defaultText();

  @Layout(Sizes.class)
  @Widget(
      title = "Starting radius (km)",
      description =
          "The radius of every body, of the smallest bodies of a power law or tapered start, or of a body with an exponential's mean mass. The paper tries 80 m, 800 m and 8 km.")
  @Persist(configKey = "radius_km")
  @TextInputWidget(
      placeholderProvider = RadiusPlaceholder.class,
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

  @Layout(Sizes.class)
  @Widget(
      title = "Radius of the taper (km)",
      description = "Above this radius, bodies become rare much faster than by the power law.")
  @Persist(configKey = "taper_radius_km")
  @TextInputWidget(patternValidationProvider = TaperRadius.class)
  @ValueReference(TaperRadius.class)
  @Effect(predicate = TaperRadius.class, type = EffectType.SHOW)
  String taperRadiusKm = Setting.TAPER_RADIUS_KM.defaultText();

  @Layout(Sizes.class)
  @Widget(
      title = "Slope below the taper (α)",
      description =
          "Well below the taper, the number of heavier bodies falls as the mass to this power.")
  @Persist(configKey = "taper_slope")
  @TextInputWidget(patternValidationProvider = TaperSlope.class)
  @ValueReference(TaperSlope.class)
  @Effect(predicate = TaperSlope.class, type = EffectType.SHOW)
  String taperSlope = Setting.TAPER_SLOPE.defaultText();

  @Layout(Sizes.class)
  @Widget(
      title = "Sharpness of the taper (β)",
      description =
          "The power law is multiplied by exp(−x), where x is a body's mass over the mass at the taper, to this power.")
  @Persist(configKey = "taper_sharpness")
  @TextInputWidget(patternValidationProvider = TaperSharpness.class)
  @ValueReference(TaperSharpness.class)
  @Effect(predicate = TaperSharpness.class, type = EffectType.SHOW)
  String taperSharpness = Setting.TAPER_SHARPNESS.defaultText();

  @Layout(Sizes.class)
  @Widget(
      title = "Number of large seeds",
      description =
          "Places so many large bodies, or embryos, among the others, in each annulus. They are part of the total mass.",
      advanced = true)
  @Persist(configKey = "embryos")
  @TextInputWidget(patternValidationProvider = Embryos.class)
  @ValueReference(Embryos.class)
  String embryos = Setting.EMBRYOS.defaultText();

  @Layout(Sizes.class)
  @Widget(
      title = "Radius of the large seeds (km)",
      description = "The radius of each of those bodies.",
      advanced = true)
  @Persist(configKey = "embryo_radius_km")
  @TextInputWidget(patternValidationProvider = EmbryoRadius.class)
  @ValueReference(EmbryoRadius.class)
  @Effect(predicate = EmbryoRadius.class, type = EffectType.SHOW)
  String embryoRadiusKm = Setting.EMBRYO_RADIUS_KM.defaultText();

  @Section(title = "Mass and sizes")
  @After(Star.class)
  @Effect(predicate = ReplacedByTable.class, type = EffectType.HIDE)
  interface Sizes {}

  static final class Mass extends NumberField {}

  static final class SurfaceDensity extends NumberField {}

  /** Connecting a table is what chooses "table". */
  static final class SizeDistribution extends ChoiceField {
    SizeDistribution() {
      super(
          Map.of(
              "single",
              "One size",
              "power_law",
              "Power law between two radii",
              "exponential",
              "Exponential in mass",
              "tapered",
              "Tapered: from the streaming instability"));
    }
  }

  static final class Radius extends NumberField {}

  static final class MaxRadius extends NumberField {}

  static final class SizeSlope extends NumberField {}

  static final class TaperRadius extends NumberField {}

  static final class TaperSlope extends NumberField {}

  static final class TaperSharpness extends NumberField {}

  static final class Embryos extends NumberField {}

  static final class EmbryoRadius extends NumberField {}

  static final class MassPlaceholder extends FromPreset {}

  static final class RadiusPlaceholder extends FromPreset {}

  static final class SurfaceDensityGiven implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog
          .getString(SurfaceDensity.class)
          .matchesPattern("\\S")
          .and(dialog.getString(Mass.class).isEqualTo(""));
    }
  }

  static final class ReplacedByTable implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog
          .getConstant(input -> input.getInPortSpec(0).isPresent())
          .and(
              SettingField.areUnchanged(
                  dialog,
                  new Mass(),
                  new SurfaceDensity(),
                  new Radius(),
                  new MaxRadius(),
                  new SizeSlope(),
                  new TaperRadius(),
                  new TaperSlope(),
                  new TaperSharpness(),
                  new Embryos(),
                  new EmbryoRadius()));
    }
  }
}
