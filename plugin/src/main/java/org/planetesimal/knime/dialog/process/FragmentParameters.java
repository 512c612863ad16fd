package org.planetesimal.knime.dialog.process;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.planetesimal.Plan;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.internal.Numbers;
import org.planetesimal.internal.choices.Material;
import org.planetesimal.knime.dialog.LiveCheck;
import org.planetesimal.knime.dialog.field.ChoiceField;
import org.planetesimal.knime.dialog.field.NumberField;
import org.planetesimal.knime.dialog.field.Placeholder;

/** The dialog and settings of Fragment. */
@LoadDefaultsForAbsentFields
public final class FragmentParameters extends ProcessParameters {
  @TextMessage(Check.class)
  @Nullable Void problem;

  @Widget(
      title = "Material",
      description =
          "Supplies those of the four numbers below that you leave blank, and shows them there in grey. A speed in a name is that of the impacts to which the numbers were fitted. Except for the basalts, the numbers are recalled and were not checked against their papers; do that before you publish with them.")
  @Persist(configKey = "material")
  @ChoicesProvider(Materials.class)
  @ValueReference(Materials.class)
  String material = Setting.MATERIAL.defaultText();

  @Widget(
      title = "Smallest radius followed (km)",
      description =
          "Smaller debris counts as dust, and never returns. Take at most a tenth of the starting radius. You may type a unit: <tt>1 m</tt>.")
  @Persist(configKey = "min_radius_km")
  @TextInputWidget(patternValidationProvider = MinRadius.class)
  @ValueReference(MinRadius.class)
  String minRadiusKm = Setting.MIN_RADIUS_KM.defaultText();

  @Layout(DisruptionEnergy.class)
  @Widget(
      title = "Strength at 1 cm (erg/g)",
      description =
          "A collision shatters a body of radius r and density ρ at the energy per mass Q* = Q<sub>s</sub> r<sup>p</sup> + B ρ r<sup>q</sup>, with r in cm and ρ in g/cm³. This is Q<sub>s</sub>, the strength of the material, which holds small bodies together.")
  @Persist(configKey = "strength_erg_g")
  @TextInputWidget(
      placeholderProvider = StrengthPlaceholder.class,
      patternValidationProvider = Strength.class)
  @ValueReference(Strength.class)
  String strengthErgG = Setting.STRENGTH_ERG_G.defaultText();

  @Layout(DisruptionEnergy.class)
  @Widget(
      title = "Slope of the strength",
      description =
          "The power p of the radius in the first term. Larger bodies have larger flaws, so it is 0 or negative.")
  @Persist(configKey = "strength_slope")
  @TextInputWidget(
      placeholderProvider = StrengthSlopePlaceholder.class,
      patternValidationProvider = StrengthSlope.class)
  @ValueReference(StrengthSlope.class)
  String strengthSlope = Setting.STRENGTH_SLOPE.defaultText();

  @Layout(DisruptionEnergy.class)
  @Widget(
      title = "Binding by gravity (cgs units)",
      description =
          "The factor B of the second term. That is a body's own gravity, which holds large bodies together.")
  @Persist(configKey = "gravity_strength")
  @TextInputWidget(
      placeholderProvider = GravityPlaceholder.class,
      patternValidationProvider = Gravity.class)
  @ValueReference(Gravity.class)
  String gravityStrength = Setting.GRAVITY_STRENGTH.defaultText();

  @Layout(DisruptionEnergy.class)
  @Widget(
      title = "Slope of the binding",
      description = "The power q of the radius in the second term.")
  @Persist(configKey = "gravity_slope")
  @TextInputWidget(
      placeholderProvider = GravitySlopePlaceholder.class,
      patternValidationProvider = GravitySlope.class)
  @ValueReference(GravitySlope.class)
  String gravitySlope = Setting.GRAVITY_SLOPE.defaultText();

  @Layout(DisruptionEnergy.class)
  @Widget(
      title = "Mass thrown off",
      description =
          "With φ = Q/Q*, a collision throws off the share φ/(1 + φ) of the pair's mass (Kobayashi and Tanaka), or half of φ<sup>9/8</sup> (Kenyon and Bromley). Choose the second to compare with their runs; as there, nothing below the smallest radius then erodes larger bodies.")
  @Persist(configKey = "ejecta_law")
  @ChoicesProvider(EjectaLaws.class)
  @ValueReference(EjectaLaws.class)
  String ejectaLaw = Setting.EJECTA_LAW.defaultText();

  @Layout(WhenToRun.class)
  @TextMessage(Notice.class)
  @Nullable Void notice;

  @Override
  NodeProcess process() {
    return NodeProcess.FRAGMENTATION;
  }

  /** A Coagulate further on can still join the stage, so its absence is no error. */
  @Override
  List<String> processWarnings(Plan plan) {
    if (plan.has(Setting.Group.COAGULATION)) {
      return super.processWarnings(plan);
    }
    return List.of(
        toSettings().text(Setting.STAGE).equals("alone")
            ? "stage is 'alone', but nothing breaks without Coagulate in the same stage. Keep the upstream processes."
            : "Nothing breaks without Coagulate in the same stage, and this stage has none. Put Coagulate before this node; or after it, where it joins the stage.");
  }

  @Section(title = "Energy that shatters a body")
  @Before(WhenToRun.class)
  interface DisruptionEnergy {}

  static final class Materials extends ChoiceField {
    Materials() {
      super(
          Map.of(
              "basalt_5kms",
              "Basalt, 5 km/s: Benz & Asphaug",
              "basalt_3kms",
              "Basalt, 3 km/s: Benz & Asphaug",
              "ice_3kms",
              "Ice, 3 km/s: Benz & Asphaug",
              "ice_500ms",
              "Ice, 500 m/s: Benz & Asphaug",
              "weak_ice",
              "Weak ice: Leinhardt & Stewart",
              "kb_strong",
              "Strong: Kenyon & Bromley",
              "kb_weak",
              "Weak: Kenyon & Bromley"));
    }
  }

  static final class EjectaLaws extends ChoiceField {
    EjectaLaws() {
      super(Map.of("kobayashi_tanaka", "Kobayashi & Tanaka", "kenyon_bromley", "Kenyon & Bromley"));
    }
  }

  static final class MinRadius extends NumberField {}

  static final class Strength extends NumberField {}

  static final class StrengthSlope extends NumberField {}

  static final class Gravity extends NumberField {}

  static final class GravitySlope extends NumberField {}

  abstract static class FromMaterial extends Placeholder {
    private final ToDoubleFunction<Material> number;

    FromMaterial(ToDoubleFunction<Material> number) {
      super(new Materials());
      this.number = number;
    }

    @Override
    protected final String text(Settings sources) {
      Material material = Material.valueOf(sources.text(Setting.MATERIAL).toUpperCase(Locale.ROOT));
      return Numbers.exact(number.applyAsDouble(material)) + " (from the material)";
    }
  }

  static final class StrengthPlaceholder extends FromMaterial {
    StrengthPlaceholder() {
      super(Material::strengthErgG);
    }
  }

  static final class StrengthSlopePlaceholder extends FromMaterial {
    StrengthSlopePlaceholder() {
      super(Material::strengthSlope);
    }
  }

  static final class GravityPlaceholder extends FromMaterial {
    GravityPlaceholder() {
      super(Material::gravityStrength);
    }
  }

  static final class GravitySlopePlaceholder extends FromMaterial {
    GravitySlopePlaceholder() {
      super(Material::gravitySlope);
    }
  }

  static final class Notice extends StageNotice {
    Notice() {
      super(NodeProcess.FRAGMENTATION);
    }
  }

  static final class Check extends LiveCheck {
    Check() {
      super(FragmentParameters::new);
    }
  }
}
