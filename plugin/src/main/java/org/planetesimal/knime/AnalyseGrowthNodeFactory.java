package org.planetesimal.knime;

import java.io.IOException;
import org.apache.xmlbeans.XmlException;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.xml.sax.SAXException;

/**
 * Analyse Growth: an ensemble's tables and charts.
 *
 * <p>KNIME's default factory keeps the view's page and data in itself, and a copied node shares its
 * original's factory. So this one makes a page for each node, and leaves the rest to {@link
 * AnalyseGrowthNode}.
 */
public final class AnalyseGrowthNodeFactory extends NodeFactory<NodeModel>
    implements NodeDialogFactory, NodeViewFactory<NodeModel> {
  private final AnalyseGrowthNode node = new AnalyseGrowthNode();

  public AnalyseGrowthNodeFactory() {
    super(true);
    init();
  }

  @Override
  protected NodeDescription createNodeDescription() throws SAXException, IOException, XmlException {
    return node.newDescription();
  }

  @Override
  public NodeModel createNodeModel() {
    return node.newModel();
  }

  @Override
  public NodeDialog createNodeDialog() {
    return node.createNodeDialog();
  }

  @Override
  protected int getNrNodeViews() {
    return 1;
  }

  @Override
  public NodeView createNodeView(NodeModel model) {
    return HtmlView.ofNode(() -> AnalyseGrowthNode.page(model));
  }

  // Like KNIME's default factory, this has no Swing view and no Swing dialog.

  @Override
  public org.knime.core.node.@Nullable NodeView<NodeModel> createNodeView(
      int index, NodeModel model) {
    return null;
  }

  @Override
  protected boolean hasDialog() {
    return false;
  }

  @Override
  protected @Nullable NodeDialogPane createNodeDialogPane() {
    return null;
  }
}
