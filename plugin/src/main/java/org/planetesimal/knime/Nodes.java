package org.planetesimal.knime;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultModel.RequireModelParameters;
import org.knime.node.DefaultNode;
import org.knime.node.RequirePorts;
import org.planetesimal.InvalidInputException;

/** What all nodes share: where their icons and descriptions are, and how they report. */
final class Nodes {
  private Nodes() {}

  /** Begins a node whose icon and description are the resources named {@code resource}. */
  static RequirePorts describe(String name, String resource, String shortDescription) {
    return DefaultNode.create()
        .name(name)
        .icon("icons/" + resource + ".png")
        .shortDescription(shortDescription)
        .fullDescription(read("descriptions/" + resource + ".html"))
        .sinceVersion(5, 8, 0);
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
                    throw new InvalidSettingsException(refusal.getMessage(), refusal);
                  }
                })
            .execute(
                (in, out) -> {
                  try {
                    execute.accept(in, out);
                  } catch (InvalidInputException refusal) {
                    throw new KNIMEException(refusal.getMessage(), refusal);
                  } catch (CancellationException cancelled) {
                    throw new CanceledExecutionException();
                  }
                });
  }

  /** A node has one warning, so several share it. */
  static void warn(Consumer<String> node, List<String> warnings) {
    if (!warnings.isEmpty()) {
      node.accept(String.join("\n", warnings));
    }
  }

  private static String read(String resource) {
    try (InputStream in = Nodes.class.getResourceAsStream(resource)) {
      return new String(
          Objects.requireNonNull(in, resource).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
