package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.wizard.page.WizardPageUtil;
import org.knime.core.webui.node.view.NodeViewManager;

/** Our views in a component's page, from which KNIME makes a report. */
class ReportTest extends WithFlow {
  /** Tells the page that it is in a report, and puts what it hands over in its place. */
  private static final String ASK_FOR_STILL =
      """
      <script>
      addEventListener('message', ({data: {type, requestId, payload}}) => {
        if (type === 'UIExtensionRequest' && payload.method === 'getConfig') {
          const renderingConfig = {type: 'REPORT', imageFormat: 'SVG', canBeUsedInReport: true};
          postMessage({type: 'UIExtensionResponse', requestId, payload: {renderingConfig}}, '*');
        } else if (type === 'UIExtensionRequest' && payload.method === 'setReportingContent') {
          document.documentElement.innerHTML = payload.params[0];
        }
      });
      </script>
      """;

  @ParameterizedTest
  @EnumSource(names = {"ANALYSE_GROWTH", "COMPARE", "GROWTH_FIGURE", "PARAMETER_SWEEP"})
  void aViewIsInAComponentsPageAndMayGoIntoAReport(Kind kind) throws Exception {
    Flow inside = flow.intoComponent(runnable(kind));
    assertThat(flow.manager().executeAllAndWaitUntilDone()).isTrue();
    Node node = inside.only(kind);

    assertThat(WizardPageUtil.getWizardPageNodes(inside.manager()))
        .containsExactly(node.container());
    assertThat(NodeViewManager.getInstance().canBeUsedInReport(node.container())).isTrue();
    assertThat(Views.whole(node).contains("setReportingContent")).isTrue();
  }

  @Test
  void inAReportThePageHandsOverItsTextAndAPictureOfEachChart() throws Exception {
    String page = Views.whole(runnable(Kind.ANALYSE_GROWTH).execute());

    String still = afterScripts(page.replaceFirst("</head>", ASK_FOR_STILL + "</head>"));

    assertThat(List.of("<script", "<button", "<figure")).noneMatch(still::contains);
    assertThat(still.contains("Largest radius")).isTrue();
    assertThat(still.split("src=\"data:image/svg").length)
        .isGreaterThan(3)
        .isEqualTo(page.split("<figure>").length);
  }

  private String afterScripts(String page) throws Exception {
    Path file = Files.writeString(folder.resolve("page.html"), page);
    Path result = folder.resolve("result.html");
    Process browser;
    try {
      browser =
          new ProcessBuilder(
                  "chromium",
                  "--headless",
                  "--no-sandbox",
                  "--disable-gpu",
                  "--disable-dev-shm-usage",
                  "--disable-background-networking",
                  "--disable-component-update",
                  "--host-resolver-rules=MAP * ~NOTFOUND",
                  "--user-data-dir=" + folder.resolve("profile"),
                  "--virtual-time-budget=5000",
                  "--dump-dom",
                  file.toUri().toString())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .redirectOutput(result.toFile())
              .start();
    } catch (IOException noSuchProgram) {
      return abort("This test needs chromium on the PATH.");
    }
    try {
      assertThat(browser.waitFor(2, TimeUnit.MINUTES)).as("the browser ends").isTrue();
    } finally {
      browser.destroyForcibly();
    }
    return Files.readString(result);
  }
}
