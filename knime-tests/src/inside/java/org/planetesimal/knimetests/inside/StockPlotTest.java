package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.planetesimal.knimetests.inside.Node.DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Node.HISTORY;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.wizard.WizardNode;

/** Our tables in KNIME's JavaScript plots: the points that those hand to their pages. */
class StockPlotTest extends WithFlow {
  private Node analysis;

  @BeforeEach
  void growBodies() throws Exception {
    assumeTrue(
        Platform.getBundle("org.knime.js.views") != null,
        "This KNIME lacks the extension KNIME JavaScript Views.");
    analysis = largeBodies().then(Kind.COAGULATE).then(Kind.ANALYSE_GROWTH);
  }

  @Test
  void theScatterPlotHasEveryPointOfTheDistribution() throws Exception {
    Node plot =
        plot(Kind.JAVASCRIPT_SCATTER_PLOT, DISTRIBUTION, "log10_radius_km")
            .set("yCol", "log10_cumulative_number");

    assertPlots(plot, DISTRIBUTION, "log10_radius_km", "log10_cumulative_number");
  }

  @Test
  void theLinePlotHasEveryPointOfTheHistory() throws Exception {
    Node plot =
        plot(Kind.JAVASCRIPT_LINE_PLOT, HISTORY, "time_yr")
            .editModel(
                model -> {
                  NodeSettings lines = model.getNodeSettings("yCols");
                  lines.addStringArray("included_names", "r_max_km");
                  lines.addString("enforce_option", "EnforceInclusion");
                });

    assertPlots(plot, HISTORY, "time_yr", "r_max_km");
  }

  private Node plot(Kind kind, int port, String x) throws Exception {
    return flow.add(kind).from(analysis, port, 1).set("generateImage", false).set("xCol", x);
  }

  private void assertPlots(Node plot, int port, String... columns) throws Exception {
    WizardNode<?, ?> model = (WizardNode<?, ?>) plot.execute().container().getNodeModel();
    byte[] json =
        ((ByteArrayOutputStream) model.getViewRepresentation().saveToStream()).toByteArray();
    JsonNode data = new ObjectMapper().readTree(json).get("keyedDataset");
    List<String> names = new ArrayList<>();
    data.get("columnKeys").forEach(name -> names.add(name.asText()));

    assertThat(names).contains(columns);
    for (String column : columns) {
      List<Object> points = new ArrayList<>();
      data.get("rows")
          .forEach(row -> points.add(row.get("values").get(names.indexOf(column)).asDouble()));
      assertThat(points).hasSizeGreaterThan(10).isEqualTo(analysis.table(port).column(column));
    }
  }
}
