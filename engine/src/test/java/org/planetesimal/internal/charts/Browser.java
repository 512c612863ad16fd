package org.planetesimal.internal.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.FluentWait;

/** Headless Chromium from the PATH, showing pages that it is given as files. */
final class Browser implements AutoCloseable {
  /** Selenium warns of DevTools bindings that these tests do not use. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  final ChromeDriver driver;
  private final Path folder;

  /** Skips the test where there is no browser. Pages and downloads go into the folder. */
  Browser(Path folder) {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    assumeTrue(
        chromium.isPresent() && chromedriver.isPresent(),
        "The page tests need chromium and chromedriver on the PATH.");
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
    options.addArguments(
        "--headless",
        "--window-size=1300,1200",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--host-resolver-rules=MAP * ~NOTFOUND");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "WARNING"));
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            folder.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    this.folder = folder;
    this.driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build(),
            options);
  }

  void open(String html) throws IOException {
    driver.get(save(html).toUri().toString());
  }

  /** Shows the page as KNIME does, in a sandboxed frame. */
  void openInFrame(String html, int widthPx, int heightPx) throws IOException {
    open(
        "<iframe sandbox='allow-scripts allow-downloads' src='%s' width=%d height=%d></iframe>"
            .formatted(save(html).getFileName(), widthPx, heightPx));
    driver.switchTo().frame(0);
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<WebElement> findAll(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  WebElement figure(int index) {
    return findAll("figure").get(index);
  }

  /** Returns every label that a chart draws. */
  List<String> labels(int figure) {
    return figure(figure).findElements(By.cssSelector("svg text")).stream()
        .map(text -> text.getDomProperty("textContent"))
        .toList();
  }

  void press(int figure, String button) {
    figure(figure).findElement(By.xpath(".//button[.='" + button + "']")).click();
  }

  Path awaitDownload(String name) {
    Path file = folder.resolve(name);
    new FluentWait<>(file)
        .withTimeout(Duration.ofSeconds(60))
        .pollingEvery(Duration.ofMillis(50))
        .until(path -> path.toFile().length() > 0);
    return file;
  }

  /** A script's error and a blocked request both end up on the console. */
  void assertConsoleIsEmpty() {
    assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private Path save(String html) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "page", ".html"), html);
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(directory -> Stream.of(names).map(name -> new File(directory, name)))
        .filter(File::canExecute)
        .findFirst();
  }
}
