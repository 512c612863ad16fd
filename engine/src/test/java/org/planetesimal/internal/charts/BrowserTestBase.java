package org.planetesimal.internal.charts;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** One browser for the tests of a class, each of which must leave its console empty. */
abstract class BrowserTestBase {
  @TempDir static Path folder;
  static Browser browser;

  /** Started here, not once for all, so that each skipped test is reported with its reason. */
  @BeforeEach
  void startBrowser() {
    if (browser == null) {
      browser = new Browser(folder);
    }
  }

  @AfterEach
  void checkConsole() {
    if (browser != null) {
      browser.assertConsoleIsEmpty();
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }
}
