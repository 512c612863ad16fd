package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.COMPARE;
import static org.planetesimal.knimetests.inside.Kind.FRAGMENT;
import static org.planetesimal.knimetests.inside.Kind.GROWTH_FIGURE;
import static org.planetesimal.knimetests.inside.Kind.INITIAL_DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Kind.PARAMETER_SWEEP;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.Node.SUMMARY;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.planetesimal.knimetests.Build;
import org.planetesimal.knimetests.Folders;

/** Writes this version's fixture. It runs only when named; a released fixture is never redone. */
class SaveFixture extends WithFlow {
  private static final long MAX_BYTES = 2_000_000;

  @Test
  void save() throws Exception {
    Path fixture = Folders.empty(CompatibilityTest.fixtures().resolve(Build.version()));
    Files.writeString(
        fixture.resolve(CompatibilityTest.PROMISES),
        String.join("\n", Promises.current(folder.resolve("promises"))) + "\n");

    // The tests find the chains by their order.
    papersChain();
    runnable(PARAMETER_SWEEP).execute();
    fragmentingChain();
    coupledDisc();
    runnable(COMPARE).execute();
    assertThat(Kind.ours()).allMatch(kind -> !flow.nodes(kind).isEmpty());

    flow.save();
    flow.close();
    try (FileSystem zip =
        FileSystems.newFileSystem(
            fixture.resolve(CompatibilityTest.WORKFLOW), Map.of("create", "true"))) {
      Folders.copy(flow.folder(), zip.getPath("/workflow"));
    }
    flow = Flow.open(flow.folder());
    assertThat(Files.size(fixture.resolve(CompatibilityTest.WORKFLOW))).isLessThan(MAX_BYTES);
  }

  private void papersChain() throws Exception {
    Node grown =
        StockNodes.table(flow, "radius_km:int,number:double", "8,1e10", "16,1e8")
            .then(INITIAL_DISTRIBUTION)
            .set("mass_ratio", 2)
            .then(COAGULATE)
            .set("until_radius_km", 40)
            .set("snapshots_per_decade", 4)
            .then(VELOCITY_EVOLVE);
    grown.then(ANALYSE_GROWTH).execute();
    grown.then(GROWTH_FIGURE).execute();
  }

  private void fragmentingChain() throws Exception {
    Node analysis =
        hotRing()
            .then(COAGULATE)
            .set("collision_rate", "inaba")
            .set("until_time_yr", "1e6")
            .set("snapshots_per_decade", 2)
            .then(VELOCITY_EVOLVE)
            .set("velocity_rates", "ohtsuki")
            .then(FRAGMENT)
            .set("min_radius_km", 0.5)
            .then(ANALYSE_GROWTH);
    assertThat(analysis.table(SUMMARY).number("dust_kg")).isPositive();
  }

  private void coupledDisc() throws Exception {
    smallDisc()
        .set("coupling", "neighbours")
        .then(COAGULATE)
        .set("until_time_yr", "1e6")
        .set("snapshots_per_decade", 2)
        .then(VELOCITY_EVOLVE)
        .then(ANALYSE_GROWTH)
        .withPort("Annuli")
        .execute();
  }
}
