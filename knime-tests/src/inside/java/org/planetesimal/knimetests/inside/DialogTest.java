package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planetesimal.knimetests.inside.Kind.ANALYSE_GROWTH;
import static org.planetesimal.knimetests.inside.Kind.COAGULATE;
import static org.planetesimal.knimetests.inside.Kind.VELOCITY_EVOLVE;
import static org.planetesimal.knimetests.inside.Node.SUMMARY;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.planetesimal.Setting;
import org.planetesimal.knimetests.Build;
import org.w3c.dom.Element;

/** The dialogs and descriptions that KNIME generates from the nodes' parameters. */
class DialogTest extends WithFlow {
  @ParameterizedTest
  @MethodSource("org.planetesimal.knimetests.inside.Kind#ours")
  void everySettingHasATitledAndDescribedWidget(Kind kind) throws Exception {
    Node node = runnable(kind);
    Dialog dialog = Dialog.open(node);
    Files.writeString(Build.kept(kind + ".json"), dialog.data().toPrettyString());

    assertThat(node.keys()).isNotEmpty();
    for (String key : node.keys()) {
      assertThat(dialog.schema(key).path("title").asText()).as("title of " + key).isNotBlank();
      assertThat(dialog.schema(key).path("description").asText()).as(key).isNotBlank();
    }
  }

  @ParameterizedTest
  @MethodSource("org.planetesimal.knimetests.inside.Kind#ours")
  void okWithoutAChangeKeepsTheSettings(Kind kind) throws Exception {
    Node node = runnable(kind);
    NodeSettings before = node.modelSettings();

    assertThat(Dialog.open(node).apply().path("isApplied").asBoolean()).isTrue();

    assertThat(node.modelSettings()).isEqualTo(before);
  }

  @Test
  void aSmallNumberIsKeptAsTyped() throws Exception {
    Node node = largeBodies();

    Dialog.open(node).type("eccentricity", "1.25e-7").apply();

    Dialog reopened = Dialog.open(node);
    assertThat(reopened.values().get(reopened.field("eccentricity")).asText()).isEqualTo("1.25e-7");
    assertThat(node.then(ANALYSE_GROWTH).table(SUMMARY).number("eccentricity")).isEqualTo(1.25e-7);
  }

  @Test
  void aBadValueIsRefusedWithWhatIsAllowed() throws Exception {
    Node node = largeBodies();
    String[] explanation = {"eccentricity", "1.5", Setting.ECCENTRICITY.allowed()};

    Dialog.open(node).type("eccentricity", "1.5").apply();

    assertThat(node.state().isIdle()).isTrue();
    assertThat(node.message()).contains(explanation);
    assertThat(Dialog.open(node).messages()).contains(explanation);
  }

  @Test
  void anErrorComesAndGoesAsTheUserTypes() throws Exception {
    Dialog dialog = Dialog.open(largeBodies());

    assertThat(dialog.type("width_au", "100").messagesAfterEditing("width_au"))
        .contains("width_au", "100");
    assertThat(dialog.type("width_au", "10").messagesAfterEditing("width_au")).isEmpty();
  }

  @Test
  void aProcessDialogSaysWhoseStopRuleApplies() throws Exception {
    Node first = runnable(COAGULATE);

    assertThat(Dialog.open(first.then(VELOCITY_EVOLVE)).messages()).contains("upstream");
    assertThat(Dialog.open(first).messages()).doesNotContain("upstream");
  }

  @ParameterizedTest
  @CsvSource({
    "INITIAL_DISTRIBUTION, PRESET",
    "INITIAL_DISTRIBUTION, SIZE_DISTRIBUTION",
    "COAGULATE, COLLISION_RATE",
    "COAGULATE, STAGE",
    "VELOCITY_EVOLVE, VELOCITY_RATES",
    "VELOCITY_EVOLVE, STAGE",
    "PARAMETER_SWEEP, PRESET",
    "PARAMETER_SWEEP, PHYSICS"
  })
  void aDropDownOffersEveryChoiceOfTheEngine(Kind kind, Setting setting) throws Exception {
    // A table is chosen by connecting one.
    List<String> choices =
        setting.choices().stream().filter(word -> !word.equals("table")).toList();

    assertThat(Dialog.open(runnable(kind)).choices(setting.key()))
        .containsExactlyInAnyOrderElementsOf(choices);
  }

  @ParameterizedTest
  @CsvSource({
    "INITIAL_DISTRIBUTION, max_radius_km, size_distribution",
    "COAGULATE, kernel_time_yr, collision_rate",
    "VELOCITY_EVOLVE, gas_decay_time_yr, gas_drag",
    "VELOCITY_EVOLVE, damping_factor, damping"
  })
  void aSettingIsHiddenWhereItDoesNotApply(Kind kind, String key, String decider) throws Exception {
    Dialog dialog = Dialog.open(runnable(kind));

    JsonNode rule = dialog.controls().get(dialog.field(key)).path("rule");

    assertThat(rule.path("effect").asText()).isIn("SHOW", "HIDE");
    assertThat(rule.findValuesAsText("scope"))
        .anyMatch(scope -> scope.endsWith("/" + dialog.field(decider)));
  }

  @ParameterizedTest
  @MethodSource("org.planetesimal.knimetests.inside.Kind#ours")
  void everyNodeHasAnIconAndADescription(Kind kind) throws Exception {
    Node node = flow.add(kind);
    NodeFactory<?> factory = node.container().getNode().getFactory();

    try (InputStream icon = factory.getIcon().openStream()) {
      assertThat(ImageIO.read(icon).getWidth()).isEqualTo(16);
    }
    Element description = factory.getXMLDescription();
    assertThat(description.getElementsByTagName("intro").item(0).hasChildNodes()).isTrue();
    assertThat(description.getElementsByTagName("option").getLength())
        .isGreaterThanOrEqualTo(node.keys().size());
  }

  @Test
  void theNodesShareACategoryOfTheirOwn() {
    List<IConfigurationElement> categories = contributions("categories");
    assertThat(categories).hasSize(1);
    IConfigurationElement category = categories.get(0);
    String path =
        category.getAttribute("path").replaceAll("/$", "")
            + "/"
            + category.getAttribute("level-id");

    assertThat(contributions("nodes"))
        .hasSameSizeAs(Kind.ours())
        .allSatisfy(node -> assertThat(node.getAttribute("category-path")).isEqualTo(path));
  }

  private static List<IConfigurationElement> contributions(String point) {
    return Arrays.stream(
            Platform.getExtensionRegistry()
                .getConfigurationElementsFor("org.knime.workbench.repository." + point))
        .filter(element -> element.getContributor().getName().equals("org.planetesimal.knime"))
        .toList();
  }
}
