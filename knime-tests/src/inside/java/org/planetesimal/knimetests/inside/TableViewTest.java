package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.Node.DISTRIBUTION;
import static org.planetesimal.knimetests.inside.Node.HISTORY;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DoubleCell;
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

  /** KNIME refuses a saved table that names a class which it lacks. */
  @Test
  void aSavedTableNamesNoClassOfOurs() throws Exception {
    Node analysis = runnable(ANALYSE_GROWTH).execute();
    NodeSettings saved = new NodeSettings("spec");
    analysis.spec(DISTRIBUTION).save(saved);
    SettingsFile.write(saved, folder.resolve("spec.xml"));

    assertThat(folder.resolve("spec.xml"))
        .content()
        .contains("mass_kg")
        .doesNotContain("org.planetesimal");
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
