package org.planetesimal.knime;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultModel.RequireModelParameters;
import org.knime.node.DefaultNode;
import org.knime.node.RequirePorts;
import org.planetesimal.InvalidInputException;
import org.planetesimal.knime.dialog.Parameters;

/** What all nodes share: where their icons and descriptions are, and how they report. */
final class Nodes {
  private static final String PAPER = "https://ui.adsabs.harvard.edu/abs/1998AJ....115.2136K";
  private static final List<String> KEYWORDS =
      List.of(
          "planetesimal",
          "planet",
          "planet formation",
          "astronomy",
          "astrophysics",
          "Kenyon",
          "Luu");

  private Nodes() {}

  /**
   * Begins a node whose icon and description are the resources named {@code resource}.
   *
   * @param columns HTML to end the description with, which explains the node's tables
   */
  static RequirePorts describe(
      String name, String resource, String shortDescription, String columns) {
    return DefaultNode.create()
        .name(name)
        .icon("icons/" + resource + ".png")
        .shortDescription(shortDescription)
        .fullDescription(read("descriptions/" + resource + ".html") + columns)
        .sinceVersion(5, 8, 0);
  }

  static RequirePorts describe(String name, String resource, String shortDescription) {
    return describe(name, resource, shortDescription, "");
  }

  /** Ends a node with the link to the paper, and the words by which a search finds it. */
  static DefaultNode findable(DefaultNode node, String... keywords) {
    return node.addExternalResource(
            PAPER, "Kenyon and Luu 1998, Accretion in the Early Kuiper Belt. I")
        .keywords(Stream.concat(KEYWORDS.stream(), Stream.of(keywords)).toArray(String[]::new));
  }

  /** Makes a model whose refusals reach the user as plain messages. */
  static Function<RequireModelParameters, DefaultModel> model(
      Class<? extends Parameters> parameters,
      BiConsumer<ConfigureInput, ConfigureOutput> configure,
      BiConsumer<ExecuteInput, ExecuteOutput> execute) {
    return model ->
        model
            .parametersClass(parameters)
            .configure(
                (in, out) -> {
                  try {
                    configure.accept(in, out);
                  } catch (InvalidInputException refusal) {
                    throw new InvalidSettingsException(
                        explain(refusal, in.getParameters()), refusal);
                  }
                })
            .execute(
                (in, out) -> {
                  try {
                    KnimeThreads.within(() -> execute.accept(in, out));
                  } catch (InvalidInputException refusal) {
                    throw new KNIMEException(explain(refusal, in.getParameters()), refusal);
                  } catch (CancellationException cancelled) {
                    throw new CanceledExecutionException();
                  }
                });
  }

  /** Returns the specs of the inputs; that of an optional one may be null. */
  static PortObjectSpec[] specs(ExecuteInput in) {
    return Arrays.stream(in.getInPortObjects())
        .map(port -> port == null ? null : port.getSpec())
        .toArray(PortObjectSpec[]::new);
  }

  /** A node has one warning, so several share it. */
  static void warn(Consumer<String> node, Parameters parameters, List<String> warnings) {
    if (!warnings.isEmpty()) {
      node.accept(
          warnings.stream()
              .distinct()
              .map(parameters::withLabelsAndKeys)
              .map(warning -> DialogWords.inWarning(warning, parameters))
              .collect(Collectors.joining("\n")));
    }
  }

  private static String explain(InvalidInputException refusal, Parameters parameters) {
    return parameters.withLabelsAndKeys(Objects.toString(refusal.getMessage()));
  }

  static String read(String resource) {
    try (InputStream in = Nodes.class.getResourceAsStream(resource)) {
      return new String(
          Objects.requireNonNull(in, resource).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
