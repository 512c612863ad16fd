package org.planetesimal.internal.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.support.ui.Select;
import org.planetesimal.Column;
import org.planetesimal.Runs;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.charts.SweepReport;
import org.planetesimal.input.Tables;
import org.planetesimal.internal.charts.html.Json;
import org.planetesimal.sweep.Sweep;

class SweepPageInBrowserTest extends BrowserTestBase {
  private static final String MARKUP = "</script><b id=x>";
  private static final Table STATISTICS = sweep();

  /** Two masses, two radii and two eccentricities, and then a row with an error. */
  private static Table sweep() {
    List<List<Object>> models = new ArrayList<>();
    for (int k = 0; k < 8; k++) {
      models.add(
          List.of(
              k % 2 == 0 ? "1" : "30",
              k % 4 < 2 ? "4" : "8",
              k < 4 ? "0.001" : "0.002",
              MARKUP + k));
    }
    models.add(List.of("heavy", "4", "0.001", ""));
    List<Column> columns =
        Stream.of("mass_mearth", "radius_km", "eccentricity", "label")
            .map(name -> new Column(name, Column.Type.TEXT, ""))
            .toList();
    return statistics(
        Sweep.of(new Table(columns, models), Runs.settings("until_time_yr=1e8 accuracy=0.1"), 3));
  }

  /** Opens the page of very short runs. The names, and the cells of a row, have commas between. */
  private static void openSweep(String names, String... rows) throws IOException {
    Table models =
        new Table(
            Stream.of(names.split(","))
                .map(
                    n ->
                        new Column(
                            n, n.equals("label") ? Column.Type.TEXT : Column.Type.NUMBER, ""))
                .toList(),
            Stream.of(rows)
                .map(
                    row ->
                        Stream.of(row.split(","))
                            .<Object>map(
                                cell -> cell.matches("[a-z]") ? cell : Double.valueOf(cell))
                            .toList())
                .toList());
    Table statistics = statistics(Sweep.of(models, Runs.settings("until_time_yr=1e3"), 1));
    SweepReport report = new SweepReport(statistics.columns());
    statistics.rows().forEach(report::add);
    browser.open(report.html());
  }

  @Test
  void debrisRingsOpenOnTheirDustWithItsDoubts() throws IOException {
    Settings ring =
        Runs.settings(
            "semi_major_axis_au=2.7 width_au=1 mass_mearth=1e-3 radius_km=10 min_radius_km=1 eccentricity=0.1 fragmentation=true constant_velocity=true mass_ratio=2");
    Table statistics = statistics(Sweep.of(Tables.of("until_time_yr", 1e5, 1e6), ring, 1));
    SweepReport report = new SweepReport(statistics.columns());
    statistics.rows().forEach(report::add);
    browser.open(report.html());
    assertThat(String.join(" ", browser.labels(0)))
        .contains("Dust at the end", "Runs end at 100 kyr to 1 Myr.", "Dust not valid: 2 of 2.");
    assertThat(browser.find("#sweep").getText()).doesNotContain("Pluto?");
  }

  /** Returns the values of x that each line of the first chart joins. */
  private static String lines() {
    return (String)
        browser.driver.executeScript(
            "return echarts.getInstanceByDom(arguments[0]).getOption().series"
                + ".filter((series) => series.type === 'line')"
                + ".map((series) => series.data.map((point) => point[0]).join(' ')).join('; ')",
            browser.find(".plot"));
  }

  private static Table statistics(Sweep sweep) {
    Table statistics = new Table(sweep.statisticsColumns(), new ArrayList<>());
    var gather = sweep.statistics(statistics.rows()::add);
    sweep.run(1, (summary, history) -> gather.accept(summary));
    return statistics;
  }

  private static void open(List<List<Object>> rows) throws IOException {
    SweepReport report = new SweepReport(STATISTICS.columns());
    rows.forEach(report::add);
    browser.open(report.html());
  }

  private static void choose(int menu, String entry) {
    new Select(browser.findAll(".menus select").get(menu)).selectByVisibleText(entry);
  }

  /** Returns x and y of the points of a series of the first chart, in turn. */
  private static List<Double> drawn(int series) {
    Object numbers =
        browser.driver.executeScript(
            "return echarts.getInstanceByDom(arguments[0]).getOption().series[arguments[1]].data"
                + ".flatMap((point) => point.value ?? point).filter((value) => value !== null)",
            browser.find(".plot"),
            series);
    return ((List<?>) numbers).stream().map(number -> ((Number) number).doubleValue()).toList();
  }

  private static double cell(int row, String column) {
    return Double.parseDouble(Json.number(STATISTICS.number(row, column)).text());
  }

  @Test
  void aChosenResultHasItsMediansAndTheRangeOfItsSeeds() throws IOException {
    open(STATISTICS.rows().subList(0, 2));
    choose(0, "Steps");

    assertThat(browser.labels(0)).contains("Total mass (Earths)", "Steps");
    assertThat(drawn(0))
        .containsExactly(1.0, cell(0, "median_steps"), 30.0, cell(1, "median_steps"));
    assertThat(drawn(1)).containsSequence(30.0, cell(1, "min_steps"), 30.0, cell(1, "max_steps"));
  }

  @Test
  void aLineJoinsOnlyModelsThatDifferInNothingElse() throws IOException {
    openSweep("mass_mearth,eccentricity,label", "3,1e-3,a", "10,1e-2,b", "30,1e-3,c");
    assertThat(lines()).isEqualTo("3 30");
    assertThat(browser.labels(0)).contains("Colours: Eccentricity.");

    choose(2, "none");
    assertThat(lines()).isEqualTo("3 30");
    assertThat(browser.labels(0)).contains("The models also differ in: Eccentricity.");

    String gap = "joinModels([0, 1, 2, 3], [], (row) => row, (row) => row !== 1)";
    assertThat(browser.driver.executeScript("return JSON.stringify(" + gap + ")"))
        .as("a line does not pass over a model without a result")
        .isEqualTo("{\"lines\":[[2,3]],\"alone\":[0]}");
  }

  @Test
  void settingsThatFollowFromAnotherBreakNoLine() throws IOException {
    openSweep(
        "surface_density_g_cm2,outer_edge_au,seed,nebulae",
        "1,40,1,5",
        "2,40,2,10",
        "1,50,3,5",
        "2,50,4,10");
    assertThat(lines()).isEqualTo("1 2; 1 2");

    choose(1, "nebulae");
    assertThat(lines()).isEqualTo("5 10; 5 10");

    choose(1, "Outer edge (AU)");
    choose(2, "none");
    assertThat(lines()).isEqualTo("40 50; 40 50");
  }

  @Test
  void aSchemeThatAutoSwitchesBreaksTheLineAndIsNamed() throws IOException {
    openSweep("turbulence_gamma", "0", "0.01", "0.02");
    assertThat(lines()).isEqualTo("0.01 0.02");
    assertThat(browser.labels(0)).contains("The models also differ in: Mass scheme used.");

    choose(2, "Turbulence gamma");
    assertThat(browser.labels(0)).contains("0 (moving scheme)", "0.01 (smooth scheme)");
  }

  @Test
  void figure13IsOneClick() throws IOException {
    open(STATISTICS.rows());
    browser.find(".menus button").click();

    assertThat(browser.findAll("figure")).hasSize(2);
    assertThat(browser.labels(0))
        .contains("Eccentricity: 0.001", "Total mass (Earths)", "Starting radius (km)")
        .contains("success", "failure");
    assertThat(drawn(0))
        .as("the second mass, with each radius")
        .containsExactly(1.0, 0.0, 1.0, 1.0);
    assertThat(browser.find(".warnings").getText()).contains("an error: 1", "heavy");
  }

  @Test
  void aUsersColumnIsAnAxisAndStaysText() throws IOException {
    open(STATISTICS.rows());
    choose(1, "label");

    assertThat(browser.labels(0)).anyMatch(label -> label.startsWith(MARKUP));
    assertThat(browser.findAll("#x")).isEmpty();
  }

  @Test
  void oneModelAndNoResultBothHaveAPage() throws IOException {
    open(STATISTICS.rows().subList(1, 2));
    assertThat(browser.labels(0)).contains("Model", "Time to 1000 km (Myr)");

    open(STATISTICS.rows().subList(8, 9));
    assertThat(browser.find("body").getText()).contains("No model gave a result.");
  }

  @Test
  void aHugeSweepGivesABoundedPageThatSaysSo() {
    SweepReport report = new SweepReport(STATISTICS.columns());
    for (int model = 0; model < 90_000; model++) {
      report.add(STATISTICS.rows().get(model % 9));
    }
    String html = report.html();

    assertThat(html.length()).isLessThan(4_000_000);
    assertThat(html.substring(0, html.indexOf("<section")))
        .contains("90000", "a random 5000", "an error: 10000");
  }
}
