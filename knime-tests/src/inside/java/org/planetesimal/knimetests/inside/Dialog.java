package org.planetesimal.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** A node's dialog, as the data that KNIME sends to its front end and takes back. */
record Dialog(Node node, JsonNode data) {
  private static final ObjectMapper JSON = new ObjectMapper();

  static Dialog open(Node node) throws IOException {
    String answer =
        NodeDialogManager.getInstance()
            .getDataServiceManager()
            .callInitialDataService(NodeWrapper.of(node.container()));
    JsonNode result = JSON.readTree(answer).path("result");
    assertThat(result.isObject()).as("dialog of %s: %s", node, answer).isTrue();
    return new Dialog(node, result);
  }

  ObjectNode values() {
    return (ObjectNode) data.at("/data/model");
  }

  /** The widgets by field, in the order in which they are shown. */
  Map<String, JsonNode> controls() {
    Map<String, JsonNode> controls = new LinkedHashMap<>();
    collectControls(data.get("ui_schema"), controls);
    return controls;
  }

  private static void collectControls(JsonNode element, Map<String, JsonNode> controls) {
    if (element.path("type").asText().equals("Control") && element.has("scope")) {
      controls.put(fieldAt(element.get("scope")), element);
    }
    element.path("elements").forEach(child -> collectControls(child, controls));
  }

  private static String fieldAt(JsonNode scope) {
    return scope.asText().substring(scope.asText().lastIndexOf('/') + 1);
  }

  /** The field that is stored under a settings key. */
  String field(String key) {
    JsonNode stored = data.at("/persist/properties/model/properties");
    return controls().keySet().stream()
        .filter(field -> stored.path(field).path("configKey").asText(field).equals(key))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No widget for " + key + " in " + stored));
  }

  JsonNode schema(String key) {
    return data.at("/schema/properties/model/properties").path(field(key));
  }

  Dialog type(String key, String text) {
    values().put(field(key), text);
    return this;
  }

  /** The ids that a drop-down offers. */
  List<String> choices(String key) {
    List<String> ids = new ArrayList<>();
    String field = field(key);
    for (JsonNode update : data.path("initialUpdates")) {
      if (update.path("scope").asText().endsWith("/" + field)) {
        ids.addAll(update.path("values").findValuesAsText("id"));
      }
    }
    return ids;
  }

  /** The text of the notices and errors with which the dialog opens. */
  String messages() {
    return messagesIn(data.path("initialUpdates"));
  }

  /** The notices and errors that KNIME sends back when a field has been edited. */
  String messagesAfterEditing(String key) throws IOException {
    return messagesIn(updatesAfterEditing(key));
  }

  /** The error that KNIME's front end shows under a field that has been edited, or "". */
  String errorAt(String key) throws IOException {
    JsonNode rule = updatesAfterEditing(key).findParent("errorMessage");
    boolean passes = values().get(field(key)).asText().matches(rule.findPath("pattern").asText());
    return passes ? "" : rule.get("errorMessage").asText();
  }

  /** Whether the rules of the widget and its section show it for the dialog's present values. */
  boolean shows(String key) {
    return shows(data.get("ui_schema"), controls().get(field(key)));
  }

  private boolean shows(JsonNode element, JsonNode control) {
    JsonNode rule = element.path("rule");
    String effect = rule.path("effect").asText();
    if (effect.matches("SHOW|HIDE") && holds(rule.get("condition")) != effect.equals("SHOW")) {
      return false;
    }
    boolean found = element.equals(control);
    for (JsonNode child : element.path("elements")) {
      found |= shows(child, control);
    }
    return found;
  }

  /** The grey text with which a blank field opens. */
  String placeholder(String key) {
    for (JsonNode update : data.path("initialUpdates")) {
      if (update.path("scope").asText().endsWith("/" + field(key))
          && update.path("providedOptionName").asText().equals("placeholder")) {
        return update.at("/values/0/value").asText();
      }
    }
    return "";
  }

  private boolean holds(JsonNode condition) {
    if (condition.has("conditions")) {
      List<Boolean> parts = new ArrayList<>();
      condition.get("conditions").forEach(part -> parts.add(holds(part)));
      return condition.get("type").asText().equals("OR")
          ? parts.contains(true)
          : !parts.contains(false);
    }
    String field = fieldAt(condition.path("scope"));
    return fits(values().path(field), condition.get("schema"));
  }

  private static boolean fits(JsonNode value, JsonNode schema) {
    if (schema.has("not")) {
      return !fits(value, schema.get("not"));
    }
    return schema.has("pattern")
        ? value.asText().matches(schema.get("pattern").asText())
        : schema.isEmpty() || value.equals(schema.get("const"));
  }

  private JsonNode updatesAfterEditing(String key) throws IOException {
    ObjectNode request = JSON.createObjectNode().put("jsonrpc", "2.0").put("id", 1);
    request.put("method", "settings.update2");
    for (JsonNode update : data.path("globalUpdates")) {
      if (update.at("/trigger/scope").asText().endsWith("/" + field(key))) {
        ObjectNode current =
            request.putArray("params").addNull().add(update.get("trigger")).addObject();
        for (JsonNode scope : update.get("dependencies")) {
          ObjectNode entry = current.putArray(scope.asText()).addObject();
          entry.putArray("indices");
          entry.set("value", values().get(fieldAt(scope)));
        }
      }
    }
    JsonNode answer =
        JSON.readTree(
            NodeDialogManager.getInstance()
                .getDataServiceManager()
                .callRpcDataService(NodeWrapper.of(node.container()), request.toString()));
    assertThat(answer.at("/result/state").asText()).as(answer.toString()).isEqualTo("SUCCESS");
    return answer;
  }

  private static String messagesIn(JsonNode updates) {
    List<String> texts = new ArrayList<>(updates.findValuesAsText("title"));
    texts.addAll(updates.findValuesAsText("description"));
    return String.join("\n", texts);
  }

  /** Presses OK, and returns KNIME's answer. */
  JsonNode apply() throws IOException {
    ObjectNode request = JSON.createObjectNode();
    request.set("data", data.get("data"));
    request.set("flowVariableSettings", data.get("flowVariableSettings"));
    return JSON.readTree(
        NodeDialogManager.getInstance()
            .getDataServiceManager()
            .callApplyDataService(NodeWrapper.of(node.container()), request.toString()));
  }
}
