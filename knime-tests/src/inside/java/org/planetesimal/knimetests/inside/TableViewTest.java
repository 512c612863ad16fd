package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.Node.DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Node.HISTORY;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.renderer.DataValueRendererFactory;
import org.knime.core.node.NodeSettings;
import org.knime.core.webui.node.view.table.data.render.DataValueTextRenderer;
import org.knime.core.webui.node.view.table.data.render.SwingBasedRendererFactory;

/** Our tables as KNIME's table view and plots get them. */
class TableViewTest extends WithFlow {
  private static String shown(DataColumnSpec column, double number) {
    Object renderer = new SwingBasedRendererFactory().createDataValueRenderer(column, null);
    return ((DataValueTextRenderer) renderer).renderText(new DoubleCell(number));
  }

  @Test
  void everyNumberIsShortAndRightToSixDigits() throws Exception {
    Node analysis = runnable(COAGULATE).then(VELOCITY_EVOLVE).then(ANALYSE_GROWTH);
    for (Node node : List.of(analysis, runnable(Kind.PARAMETER_SWEEP))) {
      for (int port = 1; port <= 3; port++) {
        Rows rows = node.table(port);
        for (DataColumnSpec column : node.spec(port)) {
          for (Object cell : rows.column(column.getName())) {
            if (cell instanceof Double number) {
              String text = shown(column, number);
              assertThat(text).as(column.getName()).hasSizeLessThanOrEqualTo(12);
              assertThat(Double.valueOf(text)).isCloseTo(number, withinPercentage(5e-4));
            }
          }
        }
      }
    }
  }

  @Test
  void aFilteredAndReopenedTableStaysReadableAndOtherTablesAreUnchanged() throws Exception {
    StockNodes.rowsWhere(runnable(ANALYSE_GROWTH), DISTRIBUTION, "time_yr", "GT", 0).execute();
    StockNodes.table(flow, "mass_kg:double", "1").execute();
    reopenAfter(flow.only(COAGULATE), unchanged -> {});

    DataColumnSpec ours = flow.only(Kind.ROW_FILTER).spec(1).getColumnSpec("mass_kg");
    DataColumnSpec other = flow.only(Kind.TABLE_CREATOR).spec(1).getColumnSpec("mass_kg");
    assertThat(shown(ours, 5.9721678677e25)).isEqualTo("5.97217e25");
    assertThat(shown(ours, 6e-5)).isEqualTo("6e-5");
    assertThat(shown(other, 1234.56789)).isEqualTo("1,234.568");
  }

  @ParameterizedTest
  @EnumSource(names = {"ANALYSE_GROWTH", "COMPARE", "PARAMETER_SWEEP"})
  void onlyPlainTablesNameNoClassOfOurs(Kind kind) throws Exception {
    Node node = runnable(kind);
    node = kind == Kind.COMPARE ? node : node.withPort("Annuli").set("milestone_radii_km", 9);
    node =
        kind == Kind.PARAMETER_SWEEP
            ? node.from(StockNodes.table(flow, "annuli:int", "2"), 1, 1)
            : node;

    assertThat(savedSpecs(node)).allMatch(spec -> spec.contains("org.planetesimal"));
    List<Rows> formatted = node.tables();
    assertThat(savedSpecs(node)).allMatch(spec -> spec.contains("org.planetesimal"));

    node.set("plain_tables", true);
    assertThat(savedSpecs(node)).noneMatch(spec -> spec.contains("org.planetesimal"));
    assertThat(node.tables()).isEqualTo(formatted);
    assertThat(savedSpecs(node)).noneMatch(spec -> spec.contains("org.planetesimal"));
  }

  private List<String> savedSpecs(Node node) throws Exception {
    List<String> specs = new ArrayList<>();
    for (int port = 1; port < node.container().getNrOutPorts(); port++) {
      NodeSettings saved = new NodeSettings("spec");
      node.spec(port).save(saved);
      SettingsFile.write(saved, folder.resolve("spec.xml"));
      specs.add(Files.readString(folder.resolve("spec.xml")));
    }
    return specs;
  }

  /** The dialog of Renderer to Image needs a screen. It saves the first renderer of this list. */
  @Test
  void stockNodesAreOfferedKnimesOwnRendererFirst() throws Exception {
    runnable(ANALYSE_GROWTH).execute();

    assertThat(DoubleCell.TYPE.getRendererFactories())
        .map(DataValueRendererFactory::getDescription)
        .startsWith("Standard Double");
  }

  @Test
  void aStockNodeThatSavedTheNameOfOurRendererStillRuns() throws Exception {
    Node images =
        StockNodes.table(flow, "mass_kg:double", "1")
            .then(Kind.RENDERER_TO_IMAGE)
            .editModel(
                model -> {
                  model.addString("columnName", "mass_kg");
                  model.addString(
                      "rendererDescription", "Standard, or scientific for Planetesimal");
                  model.addInt("pngWidth", 100);
                  model.addInt("pngHeight", 100);
                });

    assertThat(images.table(1).cells()).hasSize(1);
  }

  @Test
  void manySnapshotsCanStillColourAPlot() throws Exception {
    Node analysis =
        largeBodies()
            .then(COAGULATE)
            .set(
                "snapshot_times_yr",
                IntStream.rangeClosed(1, 75)
                    .mapToObj(myr -> myr + " Myr")
                    .collect(Collectors.joining(", ")))
            .then(ANALYSE_GROWTH);
    List<Object> labels = analysis.table(HISTORY).column("snapshot_label");
    StockNodes.rowsWhere(analysis, DISTRIBUTION, "number", "GT", 0).execute();
    reopenAfter(analysis, unchanged -> {});

    assertThat(labels).hasSizeGreaterThan(75);
    analysis = flow.only(ANALYSE_GROWTH);
    for (DataTableSpec table :
        List.of(
            analysis.spec(HISTORY),
            analysis.spec(DISTRIBUTION),
            flow.only(Kind.ROW_FILTER).spec(1))) {
      assertThat(table.getColumnSpec("snapshot_label").getDomain().getValues())
          .<Object>map(Object::toString)
          .containsExactlyElementsOf(labels.stream().distinct().toList());
    }
  }
}
