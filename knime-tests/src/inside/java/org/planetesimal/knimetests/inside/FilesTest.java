package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.CSV_WRITER;
import static org.planetesimal.knimetests.inside.Kind.MODEL_READER;
import static org.planetesimal.knimetests.inside.Kind.MODEL_WRITER;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.Node.HISTORY;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;

/** Our outputs in the files that KNIME writes and reads. */
class FilesTest extends WithFlow {
  @Test
  void anEnsembleGoesThroughModelWriterAndModelReaderWhole() throws Exception {
    Path file = folder.resolve("ensemble.model");
    Node sender = runnable(COAGULATE);
    StockNodes.withFile(sender.then(MODEL_WRITER), file).execute();

    try (Flow colleague = Flow.create(folder.resolve("colleague"))) {
      Node reader = StockNodes.withFile(colleague.add(MODEL_READER), file);

      assertThat(reader.then(ANALYSE_GROWTH).tables())
          .isEqualTo(sender.then(ANALYSE_GROWTH).tables());
      assertThat(reader.then(VELOCITY_EVOLVE).then(ANALYSE_GROWTH).tables())
          .isEqualTo(sender.then(VELOCITY_EVOLVE).then(ANALYSE_GROWTH).tables());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"truncated", "altered"})
  void aDamagedEnsembleInASavedWorkflowIsNamedAsSuchAndCanBeRunAgain(String damage)
      throws Exception {
    Node node = runnable(COAGULATE).execute();
    List<Rows> before = node.then(ANALYSE_GROWTH).tables();
    flow.save();
    Path port = node.settingsFile().resolveSibling("port_1/object/portobject.zip");
    flow.close();
    try (FileSystem zip = FileSystems.newFileSystem(port)) {
      Path file = zip.getPath("state.ensemble");
      byte[] bytes = Files.readAllBytes(file);
      bytes[bytes.length / 2] ^= 1;
      Files.write(file, Arrays.copyOf(bytes, bytes.length / (damage.equals("truncated") ? 2 : 1)));
    }

    WorkflowLoadResult result = Flow.load(flow.folder());
    flow = new Flow(result.getWorkflowManager(), flow.folder());

    assertThat(result.getFilteredError("", LoadResultEntryType.Warning)).contains(damage);
    flow.manager().resetAndConfigureAll();
    assertThat(flow.only(ANALYSE_GROWTH).tables()).isEqualTo(before);
  }

  @Test
  void theCsvWriterTakesATable() throws Exception {
    Path file = folder.resolve("history.csv");
    Node analysis = runnable(ANALYSE_GROWTH);

    StockNodes.withFile(flow.add(CSV_WRITER).from(analysis, HISTORY, 1), file).execute();

    analysis.table(HISTORY).assertSameAs(file);
  }
}
