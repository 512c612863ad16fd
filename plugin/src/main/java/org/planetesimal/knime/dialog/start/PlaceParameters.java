package org.planetesimal.knime.dialog.start;

import java.util.Map;
import org.knime.node.parameters.Advanced;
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
import org.planetesimal.Settings;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.state.DiscLayout;
import org.planetesimal.knime.dialog.Parameters;
import org.planetesimal.knime.dialog.field.ChoiceField;
import org.planetesimal.knime.dialog.field.FromPreset;
import org.planetesimal.knime.dialog.field.NumberField;
import org.planetesimal.knime.dialog.field.Placeholder;
import org.planetesimal.knime.dialog.field.PresetField;
import org.planetesimal.knime.dialog.field.SettingField;
import org.planetesimal.knime.dialog.field.Visibility;

/** Where Initial Distribution puts its bodies: the annulus or disc, and its star. */
abstract class PlaceParameters extends Parameters {
  @Layout(Annulus.class)
  @Widget(
      title = "Distance from the star (AU)",
      description =
          "The semi-major axis of the middle of the ring. Growth is much slower farther out.")
  @Persist(configKey = "semi_major_axis_au")
  @TextInputWidget(
      placeholderProvider = SemiMajorAxisPlaceholder.class,
      patternValidationProvider = SemiMajorAxis.class)
  @ValueReference(SemiMajorAxis.class)
  String semiMajorAxisAu = "";

  @Layout(Annulus.class)
  @Widget(
      title = "Width (AU)",
      description = "The ring's radial width. Bodies are spread evenly across it.")
  @Persist(configKey = "width_au")
  @TextInputWidget(
      placeholderProvider = WidthPlaceholder.class,
      patternValidationProvider = Width.class)
  @ValueReference(Width.class)
  String widthAu = "";

  @Layout(Disc.class)
  @Widget(
      title = "Inner edge (AU)",
      description =
          "Where the disc begins. The two edges take the place of a distance and a width.")
  @Persist(configKey = "inner_edge_au")
  @TextInputWidget(
      placeholderProvider = InnerEdgePlaceholder.class,
      patternValidationProvider = InnerEdge.class)
  @ValueReference(InnerEdge.class)
  String innerEdgeAu = Setting.INNER_EDGE_AU.defaultText();

  @Layout(Disc.class)
  @Widget(
      title = "Outer edge (AU)",
      description =
          "Where the disc ends. The time that growth takes rises about as the cube of the distance.")
  @Persist(configKey = "outer_edge_au")
  @TextInputWidget(
      placeholderProvider = OuterEdgePlaceholder.class,
      patternValidationProvider = OuterEdge.class)
  @ValueReference(OuterEdge.class)
  String outerEdgeAu = Setting.OUTER_EDGE_AU.defaultText();

  @Layout(Disc.class)
  @Widget(
      title = "Number of annuli",
      description =
          "The disc is divided into this many rings, each wider than the last by the same factor. More resolve it better, and take longer. Where neighbours act on one another, keep each at most 5% as wide as its distance, as 32 are from 30 to 150 AU: wider ones make too few of the largest bodies.")
  @Persist(configKey = "annuli")
  @TextInputWidget(
      placeholderProvider = AnnuliPlaceholder.class,
      patternValidationProvider = Annuli.class)
  @ValueReference(Annuli.class)
  String annuli = "";

  @Layout(Disc.class)
  @Widget(
      title = "Slope of the surface density",
      description =
          "The mass per unit area falls as the distance to this power. 1.5 is that of the minimum-mass solar nebula.")
  @Persist(configKey = "surface_density_slope")
  @TextInputWidget(patternValidationProvider = DensitySlope.class)
  @ValueReference(DensitySlope.class)
  String surfaceDensitySlope = Setting.SURFACE_DENSITY_SLOPE.defaultText();

  @Layout(Disc.class)
  @Widget(
      title = "Coupling",
      description =
          "<b>Neighbours</b> collide with, stir and isolate one another, and bodies drift from each annulus into the next. <b>Independent</b> annuli are each an ordinary run of their own.")
  @Persist(configKey = "coupling")
  @ChoicesProvider(Coupling.class)
  @ValueReference(Coupling.class)
  String coupling = Setting.COUPLING.defaultText();

  @Layout(Disc.class)
  @Widget(
      title = "Beyond the edges",
      description =
          "For a part of a wider disc, let it <b>go on</b> as its mirror image. Beside a lone ring, space is <b>empty</b>, and the bodies at its edges meet fewer others.",
      advanced = true)
  @Persist(configKey = "edges")
  @ChoicesProvider(Edges.class)
  @ValueReference(Edges.class)
  @Effect(predicate = Edges.class, type = EffectType.SHOW)
  String edges = Setting.EDGES.defaultText();

  @Layout(Star.class)
  @Widget(
      title = "Mass of the star (solar masses)",
      description = "Sets the orbital speed and the size of each body's Hill sphere.")
  @Persist(configKey = "star_mass_msun")
  @TextInputWidget(patternValidationProvider = StarMass.class)
  @ValueReference(StarMass.class)
  String starMassMsun = Setting.STAR_MASS_MSUN.defaultText();

  @Layout(Star.class)
  @Widget(
      title = "Luminosity of the star (solar luminosities)",
      description =
          "Starlight blows the smallest dust away, and warms the gas. It counts only with Fragment, or with the drag law for all sizes in Velocity Evolve.")
  @Persist(configKey = "star_luminosity_lsun")
  @TextInputWidget(patternValidationProvider = StarLuminosity.class)
  @ValueReference(StarLuminosity.class)
  String starLuminosityLsun = Setting.STAR_LUMINOSITY_LSUN.defaultText();

  @Section(title = "Annulus")
  @Effect(predicate = ReplacedByEdges.class, type = EffectType.HIDE)
  interface Annulus {}

  @Section(title = "Disc")
  @After(Annulus.class)
  @Effect(predicate = DiscChosen.class, type = EffectType.SHOW)
  interface Disc {}

  @Section(title = "Star")
  @Advanced
  @After(Disc.class)
  interface Star {}

  static final class SemiMajorAxis extends NumberField {}

  static final class Width extends NumberField {}

  static final class InnerEdge extends NumberField {}

  static final class OuterEdge extends NumberField {}

  static final class Annuli extends NumberField {}

  static final class DensitySlope extends NumberField {}

  static final class Coupling extends ChoiceField {
    Coupling() {
      super(Map.of("none", "Independent annuli", "neighbours", "Neighbours act on one another"));
    }
  }

  static final class Edges extends ChoiceField {
    Edges() {
      super(Map.of("mirror", "The disc goes on", "open", "Space is empty"));
    }
  }

  static final class StarMass extends NumberField {}

  static final class StarLuminosity extends NumberField {}

  static final class SemiMajorAxisPlaceholder extends FromPreset {}

  static final class WidthPlaceholder extends FromPreset {}

  static final class AnnuliPlaceholder extends FromPreset {}

  static final class DiscChosen implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      EffectPredicate unchanged =
          SettingField.areUnchanged(
              dialog,
              new InnerEdge(),
              new OuterEdge(),
              new Annuli(),
              new DensitySlope(),
              new Coupling(),
              new Edges());
      return Visibility.hasDisc(dialog).or(unchanged.negate());
    }
  }

  /** A disc is given by its edges, so they replace the distance and width of one annulus. */
  static final class ReplacedByEdges implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return Visibility.hasDisc(dialog)
          .and(new Annuli().is(dialog, "1").negate())
          .or(SettingField.areUnchanged(dialog, new InnerEdge(), new OuterEdge()).negate())
          .and(SettingField.areUnchanged(dialog, new SemiMajorAxis(), new Width()));
    }
  }

  abstract static class EdgePlaceholder extends Placeholder {
    EdgePlaceholder() {
      super(new PresetField(), new SemiMajorAxis(), new Width());
    }

    abstract double edgeAu(Settings sources);

    @Override
    protected final String text(Settings sources) {
      boolean typed =
          sources.isGiven(Setting.SEMI_MAJOR_AXIS_AU) || sources.isGiven(Setting.WIDTH_AU);
      return Numbers.rounded(edgeAu(sources), 6)
          + (typed ? " (from distance and width)" : FromPreset.SOURCE);
    }
  }

  static final class InnerEdgePlaceholder extends EdgePlaceholder {
    @Override
    double edgeAu(Settings sources) {
      return DiscLayout.innerEdgeAu(sources);
    }
  }

  static final class OuterEdgePlaceholder extends EdgePlaceholder {
    @Override
    double edgeAu(Settings sources) {
      return DiscLayout.outerEdgeAu(sources);
    }
  }
}
