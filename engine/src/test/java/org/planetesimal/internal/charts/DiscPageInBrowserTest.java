package org.planetesimal.internal.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.FluentWait;
import org.openqa.selenium.support.ui.Select;
import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.Runs;
import org.planetesimal.Table;
import org.planetesimal.charts.DiscRun;
import org.planetesimal.charts.Pages;
import org.planetesimal.internal.Numbers;

class DiscPageInBrowserTest extends BrowserTestBase {
  private static final Analysis DISC = Analysis.of(DiscRun.ENSEMBLE);
  private static final String PAGE = Pages.growth(DISC);
  private static final int RADIUS_MAP = 0;
  private static final int SIZES = 3;
  private static final int GROWTH = 4;
  private static final int EROSION = 9;

  private static void awaitLabel(int figure, String label) {
    new FluentWait<>(browser)
        .withTimeout(Duration.ofSeconds(60))
        .pollingEvery(Duration.ofMillis(50))
        .ignoring(StaleElementReferenceException.class)
        .until(unused -> browser.labels(figure).contains(label));
  }

  private static double largestRadiusDrawnKm() {
    Object radius =
        browser.driver.executeScript(
            "return 10 ** echarts.getInstanceByDom(arguments[0]).getOption().series[0].data.at(-1)[1]",
            browser.findAll(".plot").get(GROWTH));
    return ((Number) radius).doubleValue();
  }

  private static List<String> titles() {
    return browser.findAll(".plot").stream()
        .map(plot -> plot.getDomAttribute("aria-label"))
        .toList();
  }

  @Test
  void mapsAndDustAppearOnlyWhereTheyApply() throws IOException {
    browser.open(PAGE);
    assertThat(titles())
        .startsWith("Map of largest radius", "Map of surface density", "Map of dust brightness")
        .endsWith(
            "Growth, erosion and shattering", "Where the mass went", "Brightness of the dust");
    assertThat(browser.find(".facts").getText()).contains("Ground to dust", "Annuli");

    browser.open(Pages.growth(Analysis.of(Ensemble.start(Runs.settings("annuli=2")))));
    assertThat(titles()).hasSize(5).noneMatch(title -> title.contains("dust"));
    assertThat(browser.find("#timeline select").isDisplayed()).isTrue();

    browser.open(Pages.growth(Analysis.of(Ensemble.start(Runs.settings("")))));
    assertThat(titles()).hasSize(3);
    assertThat(browser.findAll("select")).isEmpty();
  }

  @Test
  void theMenuChoosesTheAnnulusInKnimesLowFrame() throws IOException {
    browser.openInFrame(PAGE, 1440, 240);
    assertThatTheDustMapsBarFits();
    Select menu = new Select(browser.find("#timeline select"));
    List<String> whole = browser.labels(GROWTH);
    assertThat(largestRadiusDrawnKm()).isGreaterThan(100);

    menu.selectByVisibleText("annulus 3 at 85.4 AU");
    awaitLabel(SIZES, "Size distribution at 85.4 AU");
    assertThat(largestRadiusDrawnKm()).isLessThan(100);

    menu.selectByVisibleText("the whole disc");
    awaitLabel(SIZES, "Size distribution");
    assertThat(browser.labels(GROWTH)).isEqualTo(whole);
  }

  @Test
  void aMapGivesTheTablesValueAndChoosesByAClick() throws IOException {
    browser.open(PAGE);
    browser.find("#timeline .slider input").sendKeys(Keys.HOME);
    assertThat(String.join(" ", browser.labels(EROSION))).contains("After 0 yr");
    WebElement plot = browser.findAll(".plot").get(RADIUS_MAP);
    int right = plot.getRect().getWidth() / 2 - 86;
    int bottom = plot.getRect().getHeight() / 2 - 50;

    new Actions(browser.driver).moveToElement(plot, right, bottom).click().perform();

    Table history = DISC.annulus(0).history();
    String chosen = browser.find("#timeline output").getText();
    int row =
        TimeLabels.of(Arrays.stream(Runs.column(history, "time_yr")).boxed().toList())
            .indexOf(chosen);
    assertThat(history.number(row, "time_yr")).isGreaterThan(8e7);
    assertThat(browser.find(".tip").getText())
        .contains("Annulus 0", "(km): " + Numbers.rounded(history.number(row, "r_max_km"), 4));
    awaitLabel(SIZES, "Size distribution at 30.2 AU");
    assertThat(String.join(" ", browser.labels(EROSION))).contains("After " + chosen);
  }

  private static void assertThatTheDustMapsBarFits() {
    Rectangle frame = browser.findAll(".plot").get(2).getRect();
    List<Rectangle> title =
        browser.figure(2).findElements(By.cssSelector("svg text")).stream()
            .filter(text -> text.getDomProperty("textContent").matches("Luminosity.*|per annulus"))
            .map(WebElement::getRect)
            .toList();

    assertThat(title)
        .hasSize(2)
        .allMatch(line -> line.getY() > frame.getY() + 28, "below the buttons")
        .allMatch(line -> line.getX() + line.getWidth() <= frame.getX() + frame.getWidth());
  }

  @Test
  void aSavedMapHoldsItsColours() throws IOException {
    browser.open(PAGE);
    browser.press(RADIUS_MAP, "SVG");
    browser.press(RADIUS_MAP, "PNG");

    assertThat(Files.readString(browser.awaitDownload("map-of-largest-radius.svg")))
        .contains("data:image/png", "Distance (AU)");
    BufferedImage png = ImageIO.read(browser.awaitDownload("map-of-largest-radius.png").toFile());
    assertThat(new Color(png.getRGB(png.getWidth() / 4, png.getHeight() / 2)).getGreen())
        .isLessThan(50);
  }
}
