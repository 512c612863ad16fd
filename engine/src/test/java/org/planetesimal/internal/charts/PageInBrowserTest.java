package org.planetesimal.internal.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.planetesimal.internal.charts.Series.Point;
import org.planetesimal.internal.charts.html.Page;
import org.planetesimal.internal.charts.html.Page.Fact;
import org.planetesimal.internal.charts.html.Page.Row;
import org.w3c.dom.Element;

class PageInBrowserTest extends BrowserTestBase {
  private static final String MARKUP = "</script><!--<b id=x>\"&amp;\\ é";

  private static Chart chart(String title, String curve) {
    return new Chart(title, Axis.log("Radius (km)").withSwitch(), Axis.log("Number"))
        .add(
            Series.of(
                curve,
                List.of(
                    new Point(0, 5),
                    new Point(1, 1e12),
                    new Point(25, 3.5e6),
                    new Point(Double.NaN, 1),
                    new Point(1000, 1))));
  }

  private static void open(Chart chart) throws IOException {
    browser.open(new Page("Test").charts(List.of(chart)).html());
  }

  private static String hoverOverMiddlePoint() {
    WebElement plot = browser.find(".plot");
    List<?> offset =
        (List<?>)
            browser.driver.executeScript(
                """
                const plot = arguments[0];
                const at = [Math.log10(25), Math.log10(3.5e6)];
                const [x, y] = echarts.getInstanceByDom(plot).convertToPixel('grid', at);
                return [Math.round(x - plot.clientWidth / 2), Math.round(y - plot.clientHeight / 2)];
                """,
                plot);
    new Actions(browser.driver)
        .moveToElement(
            plot, ((Number) offset.get(0)).intValue(), ((Number) offset.get(1)).intValue())
        .perform();
    return browser.find(".tip").getText();
  }

  @Test
  void logAxesShowDecadesAndCanBeMadeLinear() throws IOException {
    open(chart("Sizes", "Bodies"));
    assertThat(browser.labels(0))
        .contains("Sizes", "Bodies", "Radius (km)", "Number", "10", "100", "10⁰", "10¹²")
        .doesNotContain("0");

    browser.press(0, "log / linear");
    assertThat(browser.labels(0)).contains("0", "200", "1000").doesNotContain("10");
  }

  @Test
  void hoverShowsValuesUntilTheLegendHidesTheCurve() throws IOException {
    open(chart("Sizes", "Bodies"));
    assertThat(hoverOverMiddlePoint()).isEqualTo("Bodies\nRadius (km): 25\nNumber: 3.5×10⁶");

    WebElement entry = browser.figure(0).findElement(By.xpath(".//*[text()='Bodies']"));
    new Actions(browser.driver).click(entry).perform();
    assertThat(hoverOverMiddlePoint()).isEmpty();
  }

  @Test
  void exportsWellFormedSvg() throws Exception {
    open(chart("As SVG", MARKUP));
    browser.press(0, "SVG");

    Element svg =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(browser.awaitDownload("as-svg.svg").toFile())
            .getDocumentElement();
    assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(svg.getTextContent()).contains("As SVG", "Radius (km)", "10¹²", MARKUP);
  }

  @Test
  void exportsPngAtFullSizeFromSmallFrame() throws IOException {
    browser.openInFrame(
        new Page("Test").charts(List.of(chart("As PNG", "Bodies"))).html(), 360, 500);
    browser.press(0, "PNG");

    BufferedImage image = ImageIO.read(browser.awaitDownload("as-png.png").toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(2160, 1440);
    int[] pixels = image.getRGB(0, 0, 2160, 1440, null, 0, 2160);
    assertThat(Arrays.stream(pixels).filter(rgb -> rgb == 0xff0072b2).count())
        .as("pixels in the curve's colour")
        .isGreaterThan(3000);
  }

  @Test
  void markupStaysText() throws IOException {
    browser.open(
        new Page(MARKUP)
            .charts(List.of(chart(MARKUP, MARKUP)))
            .heading(MARKUP)
            .paragraph(MARKUP)
            .warnings(List.of(MARKUP))
            .facts(List.of(new Fact(MARKUP, MARKUP)))
            .table(List.of(MARKUP), List.of(Row.of(MARKUP)))
            .html());

    assertThat(hoverOverMiddlePoint()).startsWith(MARKUP);
    assertThat(browser.findAll("#x")).isEmpty();
    assertThat(browser.driver.getTitle()).isEqualTo(MARKUP);
    assertThat(browser.findAll("h1, h2, p, li, dt, dd, th, td"))
        .hasSize(8)
        .allMatch(element -> element.getText().equals(MARKUP));
    assertThat(browser.labels(0)).filteredOn(MARKUP::equals).hasSize(2);
  }

  @Test
  void chartWithoutPointsSaysSo() throws IOException {
    open(new Chart("Empty", Axis.log("x"), Axis.linear("y")).add(Series.of("None", List.of())));
    assertThat(browser.labels(0)).contains("Nothing to show").doesNotContain("None");
  }
}
