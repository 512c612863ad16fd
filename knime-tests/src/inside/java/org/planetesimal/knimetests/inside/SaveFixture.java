package org.planetesimal.knimetests.inside;

import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.INITIAL_DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Kind.PARAMETER_SWEEP;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;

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
  @Test
  void save() throws Exception {
    Path fixture = Folders.empty(CompatibilityTest.fixtures().resolve(Build.version()));
    Files.writeString(
        fixture.resolve(CompatibilityTest.PROMISES),
        String.join("\n", Promises.current(folder.resolve("promises"))) + "\n");

    StockNodes.table(flow, "radius_km:int,number:double", "8,1e10", "16,1e8")
        .then(INITIAL_DISTRIBUTION)
        .set("mass_ratio", 2)
        .then(COAGULATE)
        .set("until_radius_km", 40)
        .set("snapshots_per_decade", 4)
        .then(VELOCITY_EVOLVE)
        .then(ANALYSE_GROWTH)
        .execute();
    runnable(PARAMETER_SWEEP).execute();
    flow.save();
    flow.close();
    try (FileSystem zip =
        FileSystems.newFileSystem(
            fixture.resolve(CompatibilityTest.WORKFLOW), Map.of("create", "true"))) {
      Folders.copy(flow.folder(), zip.getPath("/workflow"));
    }
    flow = Flow.open(flow.folder());
  }
}
