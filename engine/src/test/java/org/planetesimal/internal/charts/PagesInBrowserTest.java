package org.planetesimal.internal.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.Runs;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.charts.Pages;
import org.planetesimal.internal.Numbers;

/** The growth page and the port page, on real runs. */
class PagesInBrowserTest extends BrowserTestBase {
  private static final Settings MODEL =
      Settings.defaults()
          .with(Setting.RADIUS_KM, 8)
          .with(Setting.UNTIL_TIME_YR, "60 Myr")
          .with(Setting.SNAPSHOT_TIMES_YR, "5 Myr, 20 Myr");
  private static final Ensemble GROWN = run(MODEL);
  private static final int SIZES = 0;
  private static final int VELOCITIES = 3;
  private static final int LARGEST_RADIUS = 1;

  private static Ensemble run(Settings model) {
    return Ensemble.start(model).evolve(model);
  }

  private static List<String> timesShown(int figure) {
    return browser.labels(figure).stream().filter(label -> label.endsWith("yr")).toList();
  }

  private static String text() {
    return browser.find("body").getText();
  }

  @Test
  void growthShowsChosenTimesWithUnitsAndSummary() throws IOException {
    browser.open(Pages.growth(Analysis.of(GROWN)));

    assertThat(timesShown(SIZES)).containsExactly("5.00 Myr", "20.0 Myr", "60.0 Myr");
    assertThat(timesShown(VELOCITIES)).isEqualTo(timesShown(SIZES));
    assertThat(browser.labels(VELOCITIES)).contains("Radius (km)", "Velocity (m/s)");
    assertThat(browser.labels(LARGEST_RADIUS)).contains("Time (Myr)", "Largest body");
    assertThat(text())
        .contains(
            Numbers.rounded(GROWN.largestRadiusKm(), 4) + " km",
            "reached the stop time",
            "mass_error")
        .contains("time_to_1000km_yr –");
    assertThat(browser.findAll(".warnings")).isEmpty();

    assertThat(browser.labels(LARGEST_RADIUS)).as("linear").contains("0", "20", "40", "60");
    browser.press(LARGEST_RADIUS, "log / linear");
    assertThat(String.join(" ", browser.labels(LARGEST_RADIUS)))
        .contains("Not shown: before 1 Myr.", "1 10 ")
        .doesNotContain("0.1");
  }

  @Test
  void sliderMovesAndKeepsTimes() throws IOException {
    browser.open(Pages.growth(Analysis.of(GROWN)));
    WebElement slider = browser.find("#timeline .slider input");

    browser.find("#timeline .clear").click();
    assertThat(timesShown(SIZES)).containsExactly("60.0 Myr");
    browser.find("#timeline .keep").click();
    slider.sendKeys(Keys.HOME);

    assertThat(browser.find("#timeline output").getText()).isEqualTo("0 yr");
    assertThat(timesShown(SIZES)).containsExactly("0 yr", "60.0 Myr");
    assertThat(timesShown(VELOCITIES)).containsExactly("0 yr", "60.0 Myr");
  }

  @Test
  void bothPagesShowEveryWarning() throws IOException {
    Ensemble hot = run(MODEL.with(Setting.ECCENTRICITY, 0.5));
    assertThat(hot.warnings()).isNotEmpty();

    for (String page : List.of(Pages.growth(Analysis.of(hot)), Pages.ensemble(hot))) {
      browser.open(page);
      assertThat(browser.find(".warnings").getText().replace('\n', ' ')).contains(hot.warnings());
    }
  }

  @Test
  void kernelHasItsExactSolution() throws IOException {
    Settings kernel =
        Settings.defaults()
            .with(Setting.COLLISION_RATE, "sum")
            .with(Setting.CONSTANT_VELOCITY, true)
            .with(Setting.UNTIL_TIME_YR, 2e6);
    browser.open(Pages.growth(Analysis.of(run(kernel))));

    assertThat(browser.labels(SIZES)).contains("Dots: this run. Lines: the exact solution.");
  }

  @Test
  void portShowsStageProcessesLedgerAndDistribution() throws IOException {
    browser.open(Pages.ensemble(GROWN));

    assertThat(text())
        .contains("Stage 1", "1000 km", "At the start", "In bodies now", "Lost: ")
        .contains(GROWN.plan().processes());
    assertThat(timesShown(SIZES)).containsExactly("60 Myr");
    assertThat(browser.find("#timeline").isDisplayed()).isFalse();
  }

  @Test
  void ensembleThatHasNotRunHasBothPages() throws IOException {
    Ensemble initial = Ensemble.start(Settings.defaults());

    browser.open(Pages.ensemble(initial));
    assertThat(text()).contains("no process has run yet", "0.8 km", "like mass (1)");
    assertThat(timesShown(SIZES)).containsExactly("0 yr");

    browser.open(Pages.growth(Analysis.of(initial)));
    assertThat(text()).contains("has not run");
    assertThat(timesShown(SIZES)).containsExactly("0 yr");
  }

  @Test
  void aLowPanelShowsItsFirstRowOfChartsWhole() throws IOException {
    Ensemble warned = run(MODEL.with(Setting.ECCENTRICITY, 0.5));
    for (String page :
        List.of(
            Pages.growth(Analysis.of(GROWN)),
            Pages.growth(Analysis.of(warned)),
            Pages.growth(
                Analysis.of(
                    run(
                        MODEL
                            .with(Setting.COLLISION_RATE, "inaba")
                            .with(Setting.STAR_MASS_MSUN, 2)))),
            Pages.ensemble(GROWN))) {
      browser.openInFrame(page, 1440, 300);

      for (WebElement part :
          browser.findAll(".facts, .advice, .warnings, #timeline:not([hidden])")) {
        Rectangle box = part.getRect();
        boolean beside = box.getX() > 720 + 80 || box.getX() + box.getWidth() < 720 - 80;
        assertThat(beside || box.getY() >= 34).as("leaves room for KNIME's button").isTrue();
      }

      for (int figure = 0; figure < 3; figure++) {
        Rectangle box = browser.figure(figure).getRect();
        assertThat(box.getY() + box.getHeight()).isLessThanOrEqualTo(300);
        assertThat(box.getHeight()).isGreaterThan(190);
      }
    }
  }

  @Test
  void aLowChartDropsALongExplanation() throws IOException {
    String page =
        Pages.growth(
            Analysis.of(
                Runs.run("fragmentation=true mass_ratio=2 min_radius_km=0.05 until_time_yr=1e5")));
    browser.open(page);
    assertThat(String.join(" ", browser.labels(0))).contains("Extrapolated down");
    browser.openInFrame(page, 1000, 260);
    assertThat(String.join(" ", browser.labels(0)))
        .contains("Brightness of the dust")
        .doesNotContain("Extrapolated down");
  }

  @Test
  void growthNamesItsSchemeAndAdvisesOnlyOnMoving() throws IOException {
    browser.open(Pages.growth(Analysis.of(GROWN)));
    assertThat(browser.find(".facts").getText()).contains("moving");
    assertThat(browser.find(".advice").getText()).contains("smooth removes the delay");

    browser.open(Pages.growth(Analysis.of(run(MODEL.with(Setting.MASS_SCHEME, "smooth")))));
    assertThat(browser.find(".facts").getText()).contains("smooth");
    assertThat(browser.findAll(".advice")).isEmpty();
  }

  @Test
  void growthCurveHasEveryRecordedPoint() throws IOException {
    Analysis analysis = Analysis.of(run(Settings.defaults()));
    browser.open(Pages.growth(analysis));

    Object points =
        browser.driver.executeScript(
            "return readData(arguments[0]).series[0].x.length", browser.figure(LARGEST_RADIUS));
    assertThat((Long) points)
        .isEqualTo(analysis.growth().rows().size())
        .isGreaterThan(Series.MOST_POINTS);
  }

  @Test
  void smallFrameNeedsNoSidewaysScrolling() throws IOException {
    for (String page : List.of(Pages.growth(Analysis.of(GROWN)), Pages.ensemble(GROWN))) {
      browser.openInFrame(page, 360, 300);

      assertThat(timesShown(SIZES)).anyMatch(time -> time.matches("60(\\.0)? Myr"));
      WebElement root = browser.find("html");
      assertThat(root.getDomProperty("scrollWidth")).isEqualTo(root.getDomProperty("clientWidth"));
    }
  }
}
