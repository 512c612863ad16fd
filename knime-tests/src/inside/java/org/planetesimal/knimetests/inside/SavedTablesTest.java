package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.TABLE_READER;
import static org.planetesimal.knimetests.inside.Kind.TABLE_WRITER;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planetesimal.knimetests.Build;
import org.planetesimal.knimetests.Folders;

/** Leaves tables for {@link WithoutExtensionTest}, which runs in a later start of KNIME. */
class SavedTablesTest extends WithFlow {
  static Path kept(boolean plain) {
    return Build.kept(plain ? "plain" : "formatted");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFilteredTableGoesThroughTableWriterAndReader(boolean plain) throws Exception {
    Path kept = Folders.empty(kept(plain));
    Path file = kept.resolve("filtered.table");
    Node sweep = runnable(Kind.PARAMETER_SWEEP).set("plain_tables", plain);
    Node filter = StockNodes.rowsWhere(sweep, 1, "time_yr", "GT", 0);
    StockNodes.withFile(filter.then(TABLE_WRITER), file).execute();
    flow.save();
    Folders.copy(flow.folder(), kept.resolve("workflow"));

    Node reader = StockNodes.withFile(flow.add(TABLE_READER), file);
    assertThat(reader.table(1)).isEqualTo(filter.table(1));
  }
}
