package org.planetesimal.knime;

import java.io.IOException;
import java.util.Optional;
import org.apache.xmlbeans.XmlException;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeModel;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.planetesimal.knime.table.HeldTexts;
import org.xml.sax.SAXException;

/**
 * Offers a node whose view is a page made from the data that it holds.
 *
 * <p>The view of KNIME's default factory cannot go into a report, and a copied node shows its
 * original's. So this one makes the view, and leaves the rest to a default one. KNIME finds a
 * dialog and a view only by these two interfaces, which the default factory has too. No other
 * internal type is needed to load or run the node.
 */
abstract class ViewNodeFactory extends ConfigurableNodeFactory<NodeModel>
    implements NodeDialogFactory, NodeViewFactory<NodeModel> {
  private final Delegate delegate;
  private final boolean hasView;

  ViewNodeFactory(DefaultNode node, String viewDescription) {
    super(true);
    hasView = InternalApi.attempt("a node's view", () -> HtmlView.addTo(node, viewDescription));
    delegate = new Delegate(node);
    init();
  }

  /** Returns the page for what the node set as its internal data, by default the page itself. */
  String page(PortObject[] held) {
    return HeldTexts.readPage((BufferedDataTable) held[0]);
  }

  @Override
  public final boolean hasNodeView() {
    return hasView;
  }

  @Override
  public final NodeView createNodeView(NodeModel model) {
    return HtmlView.ofNode(
        () -> {
          PortObject[] held = ((PortObjectHolder) model).getInternalPortObjects();
          // A sweep executed by release 0.1.0 holds nothing, nor does a figure of 0.2.0.
          return held == null || held.length == 0
              ? "<!DOCTYPE html><p>Execute the node anew to see its charts.</p>"
              : page(held);
        });
  }

  @Override
  protected final NodeDescription createNodeDescription()
      throws SAXException, IOException, XmlException {
    return delegate.description();
  }

  @Override
  protected final Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
    return delegate.ports();
  }

  @Override
  protected final NodeModel createNodeModel(NodeCreationConfiguration configuration) {
    return delegate.model(configuration);
  }

  @Override
  public final NodeDialog createNodeDialog() {
    return delegate.createNodeDialog();
  }

  @Override
  protected final int getNrNodeViews() {
    return hasView ? 1 : 0;
  }

  // Like KNIME's default factory, this has no Swing view and no Swing dialog.

  @Override
  public final org.knime.core.node.@Nullable NodeView<NodeModel> createNodeView(
      int index, NodeModel model) {
    return null;
  }

  @Override
  protected final boolean hasDialog() {
    return false;
  }

  @Override
  protected final @Nullable NodeDialogPane createNodeDialogPane(
      NodeCreationConfiguration configuration) {
    return null;
  }

  /** Opens up what the default factory protects. */
  private static final class Delegate extends DefaultNodeFactory {
    Delegate(DefaultNode node) {
      super(node);
    }

    NodeDescription description() throws SAXException, IOException, XmlException {
      return createNodeDescription();
    }

    Optional<PortsConfigurationBuilder> ports() {
      return createPortsConfigBuilder();
    }

    NodeModel model(NodeCreationConfiguration configuration) {
      return createNodeModel(configuration);
    }
  }
}
