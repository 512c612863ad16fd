package org.planetesimal.cli.tables;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.planetesimal.InvalidInputException;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Astropy's ECSV (APE 6), whose comments declare the columns in YAML. */
final class Ecsv {
  private Ecsv() {}

  static Optional<Header> header(List<String> top) {
    int start = 0;
    while (start < top.size() && !top.get(start).matches("\\s*#\\s*%ECSV.*")) {
      start++;
    }
    StringBuilder yaml = new StringBuilder();
    for (int index = start + 1; index < top.size(); index++) {
      String text = top.get(index).strip();
      if (!text.startsWith("#") && !Lines.isDecoration(text)) {
        return Optional.of(header(yaml.toString(), text, index + 1));
      }
      if (text.startsWith("#") && !text.startsWith("##")) {
        yaml.append(text.replaceFirst("# ?", "")).append('\n');
      }
    }
    return Optional.empty();
  }

  /** The names show the delimiter, also where a spreadsheet has changed it. */
  private static Header header(String yaml, String namesText, int line) {
    List<String> names = new ArrayList<>();
    List<String> units = new ArrayList<>();
    for (Node column : columns(yaml)) {
      names.add(text(column, "name"));
      units.add(text(column, "unit"));
    }
    return Stream.of(Separator.values())
        .map(separator -> new Header(line, separator, separator.cells(namesText), units))
        .filter(header -> header.names().size() == names.size())
        .max(Comparator.comparing(header -> header.names().equals(names)))
        .map(header -> withUnitsByName(header, names))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "Line "
                        + line
                        + " must have the names that the ECSV header has: "
                        + names
                        + "."));
  }

  /** Columns that were moved by hand keep their units; renamed ones have those of their place. */
  private static Header withUnitsByName(Header header, List<String> declared) {
    List<String> units = new ArrayList<>();
    for (String name : header.names()) {
      units.add(
          header.units().get(declared.contains(name) ? declared.indexOf(name) : units.size()));
    }
    return new Header(header.line(), header.separator(), header.names(), units);
  }

  /** Composes nodes and builds no objects, so astropy's own tags do no harm. */
  private static List<Node> columns(String yaml) {
    String fault = "it has no list called datatype";
    try {
      if (value(new Yaml().compose(new StringReader(yaml)), "datatype").orElse(null)
          instanceof SequenceNode columns) {
        return columns.getValue();
      }
    } catch (YAMLException damaged) {
      fault = "it is not YAML";
    }
    throw new InvalidInputException(
        ("The ECSV header cannot be read, as "
                + fault
                + ". Mend it, or remove it and put the units")
            + " in the columns' names.");
  }

  private static String text(Node mapping, String key) {
    return value(mapping, key).orElse(null) instanceof ScalarNode scalar
            && !scalar.getValue().equals("null")
        ? scalar.getValue()
        : "";
  }

  private static Optional<Node> value(Node mapping, String key) {
    List<NodeTuple> entries = mapping instanceof MappingNode map ? map.getValue() : List.of();
    return entries.stream()
        .filter(
            entry -> entry.getKeyNode() instanceof ScalarNode name && name.getValue().equals(key))
        .map(NodeTuple::getValueNode)
        .findFirst();
  }
}
