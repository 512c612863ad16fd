package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.COMPARE;
import static org.planetesimal.knimetests.inside.Kind.LOOP_END;
import static org.planetesimal.knimetests.inside.Kind.LOOP_START;
import static org.planetesimal.knimetests.inside.Kind.PARAMETER_SWEEP;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.VariableType;

/** Settings that come from flow variables, which no dialog has checked. */
class FlowVariableTest extends WithFlow {
  /** A value other than the default, of the type in which a workflow would have it. */
  private static final Map<String, Object> OTHER_VALUES =
      Map.ofEntries(
          Map.entry("preset", "one_au"),
          Map.entry("physics", "modern"),
          Map.entry("until_mass_mearth", 3e-12),
          Map.entry("star_mass_msun", 2),
          Map.entry("semi_major_axis_au", 40.5),
          Map.entry("width_au", 3),
          Map.entry("mass_mearth", 20L),
          Map.entry("surface_density_g_cm2", 0.3),
          Map.entry("density_g_cm3", 2.5),
          Map.entry("size_distribution", "exponential"),
          Map.entry("radius_km", "4000 m"),
          Map.entry("max_radius_km", 30),
          Map.entry("size_slope", 2.5),
          Map.entry("eccentricity", 2e-4),
          Map.entry("inclination_rad", 1e-4),
          Map.entry("mass_ratio", 2),
          Map.entry("seed", 5),
          Map.entry("start_time_yr", 2e6),
          Map.entry("collision_rate", "geometric"),
          Map.entry("kernel_time_yr", 5e5),
          Map.entry("isolation", false),
          Map.entry("low_speed_cross_sections", false),
          Map.entry("velocity_rates", "ohtsuki"),
          Map.entry("slow_encounters", "none"),
          Map.entry("stirring", false),
          Map.entry("friction", false),
          Map.entry("damping", false),
          Map.entry("damping_factor", 1),
          Map.entry("gas_drag", false),
          Map.entry("gas_density_g_cm3", 1e-12),
          Map.entry("gas_decay_time_yr", 1e6),
          Map.entry("headwind_m_s", 10),
          Map.entry("drag_coefficient", 2.0),
          Map.entry("star_luminosity_lsun", 2),
          Map.entry("taper_slope", 0.5),
          Map.entry("taper_sharpness", 1),
          Map.entry("taper_radius_km", 60),
          Map.entry("embryos", 3),
          Map.entry("embryo_radius_km", 50),
          Map.entry("annuli", 2),
          Map.entry("inner_edge_au", 33),
          Map.entry("outer_edge_au", 39.5),
          Map.entry("surface_density_slope", 1),
          Map.entry("coupling", "none"),
          Map.entry("edges", "open"),
          Map.entry("drag_law", "all_regimes"),
          Map.entry("gas_drift", false),
          Map.entry("turbulence_gamma", 1e-3),
          Map.entry("material", "weak_ice"),
          Map.entry("strength_erg_g", 1e6),
          Map.entry("strength_slope", -0.2),
          Map.entry("gravity_strength", 0.1),
          Map.entry("gravity_slope", 1),
          Map.entry("min_radius_km", "500 m"),
          Map.entry("ejecta_law", "kenyon_bromley"),
          Map.entry("until_annuli", "all"),
          Map.entry("stage", "alone"),
          Map.entry("until_radius_km", 500),
          Map.entry("until_time_yr", 2e4),
          Map.entry("accuracy", 0.123),
          Map.entry("mass_scheme", "smooth"),
          Map.entry("snapshots_per_decade", 2),
          Map.entry("snapshot_times_yr", "2000, 5 kyr"),
          Map.entry("milestone_radii_km", "9, 20"),
          Map.entry("slope_from_km", 8),
          Map.entry("slope_to_km", 100),
          Map.entry("population", "hot"),
          Map.entry("albedo", 0.1),
          Map.entry("colour_offset", 0.5),
          Map.entry("compare_time_yr", "1 kyr"),
          Map.entry("compare_from_au", 34),
          Map.entry("compare_to_au", 36.5),
          Map.entry("compare", true),
          Map.entry("annulus", 1.0),
          Map.entry("time_yr", "10 kyr"),
          Map.entry("chart", "sizes"),
          Map.entry("title", "A title"),
          Map.entry("labels", "one; two"),
          Map.entry("linear_time", true),
          Map.entry("log_time", true),
          Map.entry("x_min", "10 kyr"),
          Map.entry("x_max", 5e4),
          Map.entry("y_min", "800 m"),
          Map.entry("y_max", 500),
          Map.entry("x_label", "Age"),
          Map.entry("y_label", "Size"),
          Map.entry("format", "png"),
          Map.entry("width_px", 500),
          Map.entry("height_px", 400),
          Map.entry("plain_tables", true),
          Map.entry("repeats", 2),
          Map.entry("warn_passed_through", false));

  static List<Arguments> everySetting(@TempDir Path folder) throws Exception {
    List<Arguments> settings = new ArrayList<>();
    try (Flow empty = Flow.create(folder)) {
      for (Kind kind : Kind.ours()) {
        empty.add(kind).keys().stream()
            // Threads change no result; SweepTest counts them.
            .filter(key -> !key.equals("threads"))
            // Nor do these, which write a file; FigureTest reads it.
            .filter(key -> !key.contains("pdf"))
            .forEach(key -> settings.add(Arguments.of(kind, key)));
      }
    }
    return settings;
  }

  @ParameterizedTest
  @MethodSource("everySetting")
  void aVariableDoesWhatTypingItsValueDoes(Kind kind, String key) throws Exception {
    assertThat(OTHER_VALUES).containsKey(key);
    // With fragmentation, the smooth scheme is what the default stands for.
    Object value =
        kind == Kind.FRAGMENT && key.equals("mass_scheme") ? "moving" : OTHER_VALUES.get(key);

    Node node = whereItCounts(kind, key);
    List<Object> unchanged = results(kind, node);

    List<Object> bound = results(kind, node.bind(key, variable(value)));

    assertThat(bound).isEqualTo(results(kind, whereItCounts(kind, key).set(key, value)));
    assertThat(bound).isNotEqualTo(unchanged);
  }

  /** The node, set up so that the setting has an effect. */
  private Node whereItCounts(Kind kind, String key) throws Exception {
    if (kind == COAGULATE || kind == VELOCITY_EVOLVE) {
      Node other =
          runnable(kind == COAGULATE ? VELOCITY_EVOLVE : COAGULATE).set("until_time_yr", 1000);
      Node node = other.then(kind).set("stage", "afterwards").set("until_time_yr", "1e4");
      return key.equals("kernel_time_yr") ? node.set("collision_rate", "constant") : node;
    } else if (kind == Kind.FRAGMENT) {
      return runnable(kind)
          .set("stage", "afterwards")
          .set("until_time_yr", "1.1e5")
          .set("min_radius_km", 2);
    }
    Node node = runnable(kind);
    return switch (key) {
      case "taper_slope", "taper_sharpness", "taper_radius_km" ->
          node.set("size_distribution", "tapered");
      case "embryo_radius_km" -> node.set("embryos", 3);
      case "surface_density_slope", "coupling", "edges" -> smallDisc();
      case "max_radius_km", "size_slope" ->
          node.set("max_radius_km", 20).set("size_distribution", "power_law");
      case "population",
          "albedo",
          "colour_offset",
          "compare_time_yr",
          "compare_from_au",
          "compare_to_au" ->
          kind == Kind.GROWTH_FIGURE
              ? comparisonFigure(key)
              : kind == COMPARE ? node : node.set("compare", true);
      case "linear_time" -> node.alsoFrom(runnable(COAGULATE).set("until_time_yr", 1000));
      case "log_time" -> node.set("x_min", "30 kyr");
      case "labels" -> node.alsoFrom(runnable(COAGULATE));
      case "annulus" -> smallDisc().then(kind).set("chart", "sizes");
      case "time_yr" -> node.set("chart", "sizes");
      case "warn_passed_through" ->
          node.from(StockNodes.table(flow, "radius_km:int,label:string", "8,a"), 1, 1);
      default -> node;
    };
  }

  /** Only magnitudes in V have a colour to take off. */
  private Node comparisonFigure(String key) throws Exception {
    Node node = taperedStart().then(Kind.GROWTH_FIGURE).set("chart", "comparison");
    return key.equals("colour_offset")
        ? node.withPort("Survey")
            .from(StockNodes.table(flow, "H_V:double,bias:double", "5.6,0.01", "7.3,0.001"), 1, 2)
        : node;
  }

  private static List<Object> results(Kind kind, Node node) throws Exception {
    if (kind == Kind.GROWTH_FIGURE) {
      return List.of(Arrays.hashCode(node.image()));
    }
    Node last =
        List.of(ANALYSE_GROWTH, COMPARE, PARAMETER_SWEEP).contains(kind)
            ? node
            : node.then(ANALYSE_GROWTH);
    return List.of(
        last.tables(),
        node.message(),
        last.spec(1).stream().map(DataColumnSpec::getValueFormatHandler).toList());
  }

  private static FlowVariable variable(Object value) {
    String name = "chosen";
    if (value instanceof Boolean on) {
      return new FlowVariable(name, VariableType.BooleanType.INSTANCE, on);
    } else if (value instanceof Integer whole) {
      return new FlowVariable(name, whole.intValue());
    } else if (value instanceof Long whole) {
      return new FlowVariable(name, VariableType.LongType.INSTANCE, whole);
    } else if (value instanceof Double number) {
      return new FlowVariable(name, number.doubleValue());
    }
    return new FlowVariable(name, value.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "INITIAL_DISTRIBUTION, mass_mearth, 0",
    "INITIAL_DISTRIBUTION, radius_km, -1",
    "INITIAL_DISTRIBUTION, density_g_cm3, NaN",
    "INITIAL_DISTRIBUTION, eccentricity, 1",
    "INITIAL_DISTRIBUTION, width_au, 100",
    "INITIAL_DISTRIBUTION, mass_mearth, 1e-25",
    "INITIAL_DISTRIBUTION, mass_ratio, 1",
    "INITIAL_DISTRIBUTION, seed, 1.5",
    "INITIAL_DISTRIBUTION, annuli, 2.5",
    "INITIAL_DISTRIBUTION, inner_edge_au, 50",
    "FRAGMENT, min_radius_km, 20",
    "FRAGMENT, strength_slope, 1",
    "COAGULATE, until_time_yr, -Infinity",
    "COAGULATE, collision_rate, 3",
    "COAGULATE, accuracy, 0",
    "VELOCITY_EVOLVE, damping_factor, -4",
    "VELOCITY_EVOLVE, gas_density_g_cm3, NaN",
    "ANALYSE_GROWTH, milestone_radii_km, -50",
    "ANALYSE_GROWTH, slope_from_km, 600",
    "COMPARE, albedo, 0",
    "PARAMETER_SWEEP, until_radius_km, 0"
  })
  void aBadValueStopsTheNodeBeforeItRuns(Kind kind, String key, double value) throws Exception {
    Node node = runnable(kind).bind(key, variable(value)).attempt();

    assertThat(node.state().isIdle()).as(node.toString()).isTrue();
    assertThat(node.message()).contains(key).doesNotContain("Exception", "\tat ");
  }

  @Test
  void aStockLoopGivesARowForEachValue() throws Exception {
    Node loop = StockNodes.table(flow, "mass_mearth:int", "5", "20").then(LOOP_START);
    Node start = largeBodies().from(loop, 1, 0).bind("mass_mearth", "mass_mearth");
    Node growth = start.then(COAGULATE).set("until_radius_km", 20);

    Rows rows = growth.then(ANALYSE_GROWTH).then(LOOP_END).table(1);

    assertThat(rows.column("mass_mearth")).containsExactly(5.0, 20.0);
    assertThat(rows.first("time_yr")).isGreaterThan(2 * rows.last("time_yr"));
  }
}
