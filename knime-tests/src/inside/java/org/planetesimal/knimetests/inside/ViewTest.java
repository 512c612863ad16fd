package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.knime.core.webui.node.port.PortViewManager;
import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.charts.Pages;
import org.planetesimal.knimetests.Build;

/** KNIME serves the engine's pages, which the engine's own tests draw in a browser. */
class ViewTest extends WithFlow {
  static Ensemble grownUntil(double timeYr) {
    Settings settings =
        Settings.defaults()
            .with(Setting.RADIUS_KM, 8)
            .with(Setting.CONSTANT_VELOCITY, true)
            .with(Setting.UNTIL_TIME_YR, timeYr);
    return Ensemble.start(settings).evolve(settings);
  }

  /** In KNIME, advice names the dialogs' labels in place of keys. */
  private static boolean areAlike(String view, String page) {
    String prose = "<p>[^<]*(“|_)[^<]*</p>";
    return view.replaceAll(prose, "").equals(page.replaceAll(prose, ""));
  }

  private static void assertShows(Node analysis, double timeYr) throws IOException {
    assertThat(areAlike(Views.of(analysis), Pages.growth(Analysis.of(grownUntil(timeYr)))))
        .as("the view of %s is the page of the run until %s yr", analysis, timeYr)
        .isTrue();
  }

  @Test
  void analyseGrowthShowsItsLatestRun() throws Exception {
    Node analysis = runnable(ANALYSE_GROWTH).execute();
    assertShows(analysis, 1e5);
    Files.writeString(Build.kept("view.html"), Views.of(analysis));

    flow.only(COAGULATE).set("until_time_yr", "2e5");
    assertShows(analysis.execute(), 2e5);
  }

  @Test
  void theViewHasTheNodesOwnMilestones() throws Exception {
    Node analysis = runnable(ANALYSE_GROWTH).set("milestone_radii_km", 77).execute();

    assertThat(Views.of(analysis).contains("time_to_77km_yr")).isTrue();
  }

  @Test
  void aCopyAndItsOriginalEachShowTheirOwnRun() throws Exception {
    Node original = runnable(ANALYSE_GROWTH).execute();
    Node other = runnable(COAGULATE).set("until_time_yr", "2e5");

    Node copy = original.copy().from(other, 1, 1).execute();

    assertShows(original, 1e5);
    assertShows(copy, 2e5);
  }

  @Test
  void theOriginalKeepsItsViewWhileTheCopyHasNotRun() throws Exception {
    Node original = runnable(ANALYSE_GROWTH).execute();

    original.copy();

    assertShows(original, 1e5);
  }

  @Test
  void growthFigureShowsItsImageAlsoAfterReopening() throws Exception {
    Node png = runnable(Kind.GROWTH_FIGURE).set("format", "png");
    String image = "data:image/png;base64," + Base64.getEncoder().encodeToString(png.image());
    Node svg = png.copy().set("format", "svg").execute();
    assertThat(Views.of(svg).contains("data:image/svg+xml;base64,")).isTrue();

    reopenAfter(png, unchanged -> {});

    assertThat(Views.of(flow.nodes(Kind.GROWTH_FIGURE).get(0)).contains(image)).isTrue();
  }

  @Test
  void thePortShowsItsEnsemble() throws Exception {
    Node node = runnable(COAGULATE);
    PortViewManager.PortViews views =
        PortViewManager.getPortViews(node.container().getOutPort(1).getPortType());
    assertThat(views.executedIndices()).containsExactly(0);

    String page = Views.ofPort(node.execute());
    Files.writeString(Build.kept("port.html"), page);
    assertThat(areAlike(page, Pages.ensemble(grownUntil(1e5)))).as("the ensemble's page").isTrue();
  }

  @Test
  void theViewHasTheNodesOwnRangeForTheSlope() throws Exception {
    Settings range =
        Settings.defaults().with(Setting.SLOPE_FROM_KM, 7).with(Setting.SLOPE_TO_KM, 9);
    Node analysis = runnable(ANALYSE_GROWTH).set("slope_from_km", 7).set("slope_to_km", 9);

    assertThat(
            areAlike(
                Views.of(analysis.execute()), Pages.growth(Analysis.of(grownUntil(1e5), range))))
        .isTrue();
  }

  @Test
  void aSweepAndItsCopyEachShowTheirOwnModelsAlsoAfterReopening() throws Exception {
    Node sweep =
        StockNodes.table(flow, "mass_mearth:double", "7.125", "9")
            .then(Kind.PARAMETER_SWEEP)
            .set("until_time_yr", 1000)
            .set("repeats", 2)
            .execute();
    Node copy =
        sweep
            .copy()
            .from(StockNodes.table(flow, "mass_mearth:double", "3.375", "9"), 1, 1)
            .execute();
    Files.writeString(Build.kept("sweep.html"), Views.of(sweep));
    assertThat(Views.of(sweep).contains("7.125") && !Views.of(sweep).contains("3.375")).isTrue();
    assertThat(Views.of(copy).contains("3.375") && !Views.of(copy).contains("7.125")).isTrue();

    List<String> pages = List.of(Views.of(sweep), Views.of(copy));
    reopenAfter(sweep, unchanged -> {});
    for (int index = 0; index < pages.size(); index++) {
      assertThat(Views.of(flow.nodes(Kind.PARAMETER_SWEEP).get(index)).equals(pages.get(index)))
          .isTrue();
    }
  }
}
