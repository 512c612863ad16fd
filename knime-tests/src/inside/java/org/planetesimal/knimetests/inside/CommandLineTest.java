package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.COMPARE;
import static org.planetesimal.knimetests.inside.Kind.FRAGMENT;
import static org.planetesimal.knimetests.inside.Kind.INITIAL_DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.Node.DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Node.HISTORY;
import static org.planetesimal.knimetests.inside.Node.SUMMARY;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.planetesimal.knimetests.Build;

/** The nodes and the command line give the same tables, to the last bit. */
class CommandLineTest extends WithFlow {
  @Test
  void fourNodesGrowPlutoAsTheDefaultRunDoes() throws Exception {
    Node analysis =
        flow.add(INITIAL_DISTRIBUTION).then(COAGULATE).then(VELOCITY_EVOLVE).then(ANALYSE_GROWTH);

    assertSameTables(analysis, "");
    assertThat(analysis.table(SUMMARY).cell("stop_reason")).isEqualTo("radius");
    assertThat(analysis.table(SUMMARY).number("r_max_km")).isGreaterThanOrEqualTo(1000);
  }

  @Test
  void coagulateAloneIsTheConstantVelocityRun() throws Exception {
    Node analysis = largeBodies().set("seed", 7).then(COAGULATE).then(ANALYSE_GROWTH);

    assertSameTables(analysis, "--radius 8km --seed 7 --constant-velocity");
  }

  @Test
  void modernRatesAtOneAuAreTheSameRun() throws Exception {
    Node analysis =
        flow.add(INITIAL_DISTRIBUTION)
            .set("preset", "one_au")
            .then(COAGULATE)
            .set("collision_rate", "inaba")
            .set("until_radius_km", 200)
            .then(VELOCITY_EVOLVE)
            .set("velocity_rates", "ohtsuki")
            .then(ANALYSE_GROWTH);

    assertSameTables(analysis, "--preset one_au --physics modern --until-radius 200km");
  }

  @Test
  void fiveNodesGrindARingAsTheCommandLineDoes() throws Exception {
    Node analysis =
        flow.add(INITIAL_DISTRIBUTION)
            .then(COAGULATE)
            .set("until_radius_km", "1e5")
            .set("until_time_yr", "20 Myr")
            .then(VELOCITY_EVOLVE)
            .set("gas_drag", false)
            .then(FRAGMENT)
            .then(ANALYSE_GROWTH);

    assertSameTables(
        analysis, "--fragmentation --no-gas-drag --until-radius 1e5 --until-time 20Myr");
    assertThat(analysis.table(SUMMARY).number("time_yr")).isEqualTo(2e7);
    assertThat(analysis.table(SUMMARY).number("dust_kg")).isPositive();
  }

  /** Gravity plays no part at such speeds, so Inaba's rate must be near the geometric one. */
  @Test
  void aGrindingRingIsAsBrightWithInabasRateAsWithTheGeometricOne() throws Exception {
    Node modern = grindingRing("inaba");
    assertThat(modern.table(HISTORY).last("fractional_luminosity"))
        .isCloseTo(
            grindingRing("geometric").table(HISTORY).last("fractional_luminosity"),
            withinPercentage(20));
    assertSameTables(
        modern,
        "--size-distribution power_law --radius 0.000994 --max-radius 4 --size-slope 2.5 --eccentricity 0.1 --constant-velocity --collision-rate inaba --no-isolation --fragmentation --min-radius 0.00094 --strength 1e6 --strength-slope 0 --gravity-strength 0 --until-time 1Myr");
  }

  private Node grindingRing(String collisionRate) throws Exception {
    return flow.add(INITIAL_DISTRIBUTION)
        .set("size_distribution", "power_law")
        .set("radius_km", 0.000994)
        .set("max_radius_km", 4)
        .set("size_slope", 2.5)
        .set("eccentricity", 0.1)
        .then(COAGULATE)
        .set("collision_rate", collisionRate)
        .set("isolation", false)
        .set("until_time_yr", "1 Myr")
        .then(FRAGMENT)
        .set("min_radius_km", 0.00094)
        .set("strength_erg_g", 1e6)
        .set("strength_slope", 0)
        .set("gravity_strength", 0)
        .then(ANALYSE_GROWTH);
  }

  @Test
  void aTurbulentDiscHasTheSameTablesAndComparison() throws Exception {
    Node disc =
        smallDisc()
            .set("size_distribution", "tapered")
            .then(COAGULATE)
            .set("until_time_yr", "1e5")
            .then(VELOCITY_EVOLVE)
            .set("turbulence_gamma", "1e-3");
    Node analysis = disc.then(ANALYSE_GROWTH).withPort("Annuli");
    Node comparison = disc.then(COMPARE).set("compare_to_au", 50);

    Path out =
        run(
            "--preset outer_disc --annuli 3 --radius 8km --mass-ratio 2 --size-distribution tapered --until-time 1e5 --turbulence-gamma 1e-3 --compare-with cold --compare-to 50");

    analysis.table(HISTORY).assertSameAs(out.resolve("history.csv"));
    analysis.table(DISTRIBUTION).assertSameAs(out.resolve("distribution.csv"));
    analysis.table(Node.ANNULI).assertSameAs(out.resolve("annuli.csv"));
    comparison.table(Node.BINS).assertSameAs(out.resolve("comparison.csv"));
    analysis
        .table(SUMMARY)
        .beside(comparison.table(Node.FIT))
        .assertSameAs(out.resolve("summary.csv"));
  }

  private void assertSameTables(Node analysis, String flags) throws Exception {
    analysis.start();
    Path out = run(flags);

    analysis.table(SUMMARY).assertSameAs(out.resolve("summary.csv"));
    analysis.table(HISTORY).assertSameAs(out.resolve("history.csv"));
    analysis.table(DISTRIBUTION).assertSameAs(out.resolve("distribution.csv"));
  }

  /** Returns the folder of the results. */
  private Path run(String flags) throws Exception {
    Path out = folder.resolve("results");
    Path log = folder.resolve("log.txt");
    List<String> command = new ArrayList<>();
    // A short life is cheaper without the optimising compiler.
    command.addAll(List.of(Build.java().toString(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-jar", Build.commandLine().toString()));
    command.addAll(List.of(("run " + flags).split(" ")));
    command.addAll(List.of("--out", out.toString()));
    Process run =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    assertThat(run.waitFor()).as(Files.readString(log)).isZero();
    return out;
  }
}
