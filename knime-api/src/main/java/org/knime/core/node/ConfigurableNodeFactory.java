package org.knime.core.node;

import java.util.Optional;
import org.knime.core.node.context.NodeCreationConfiguration;

public abstract class ConfigurableNodeFactory<T extends NodeModel> extends NodeFactory<T> {
  protected ConfigurableNodeFactory(boolean lazyInitialization) {
    super(lazyInitialization);
  }

  protected abstract Optional<PortsConfigurationBuilder> createPortsConfigBuilder();

  protected abstract T createNodeModel(NodeCreationConfiguration configuration);

  protected abstract NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration);

  protected static final class PortsConfigurationBuilder {}
}
