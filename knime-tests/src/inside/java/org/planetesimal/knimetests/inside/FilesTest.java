package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.CSV_WRITER;
import static org.planetesimal.knimetests.inside.Kind.MODEL_READER;
import static org.planetesimal.knimetests.inside.Kind.MODEL_WRITER;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.Node.HISTORY;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** KNIME's own writers and readers on our outputs. */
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

  @Test
  void theCsvWriterTakesATable() throws Exception {
    Path file = folder.resolve("history.csv");
    Node analysis = runnable(ANALYSE_GROWTH);

    StockNodes.withFile(flow.add(CSV_WRITER).from(analysis, HISTORY, 1), file).execute();

    analysis.table(HISTORY).assertSameAs(file);
  }
}
