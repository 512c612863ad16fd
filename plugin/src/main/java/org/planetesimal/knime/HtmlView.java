package org.planetesimal.knime;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.UIExtension;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.DataServiceProvider;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.port.PortViewManager.PortViewDescriptor;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.page.Page;
import org.knime.node.DefaultNode;

/**
 * Shows a self-contained page as the view of a node or port. KNIME marks these types as internal,
 * so they are used only here, behind {@link InternalApi}.
 */
abstract class HtmlView implements UIExtension, DataServiceProvider {
  private final Supplier<String> html;

  private HtmlView(Supplier<String> html) {
    this.html = html;
  }

  /** Names a view in the node's description. Making its page shows whether KNIME still can. */
  static void addTo(DefaultNode node, String description) {
    Page empty = new OfNode(() -> "").getPage();
    node.addView(view -> view.withoutParameters().description(description).page(unused -> empty));
  }

  static NodeView ofNode(Supplier<String> html) {
    return new OfNode(() -> withReportScript(html.get()));
  }

  private static String withReportScript(String html) {
    int end = html.contains("</body>") ? html.lastIndexOf("</body>") : html.length();
    return html.substring(0, end)
        + ("<script id=\"report\">\n" + Nodes.read("report.js") + "</script>\n")
        + html.substring(end);
  }

  static void registerPortView() {
    PortViewFactory<EnsemblePortObject> factory = port -> new OfPort(port::page);
    PortViewManager.registerPortViews(
        EnsemblePortObject.class,
        List.of(new PortViewDescriptor("Ensemble", factory)),
        List.of(),
        List.of(0));
  }

  @Override
  public Page getPage() {
    return Page.create().fromString(html::get).relativePath("index.html");
  }

  @Override
  public <D> Optional<InitialDataService<D>> createInitialDataService() {
    return Optional.empty();
  }

  @Override
  public Optional<RpcDataService> createRpcDataService() {
    return Optional.empty();
  }

  @Override
  public <D> Optional<ApplyDataService<D>> createApplyDataService() {
    return Optional.empty();
  }

  private static final class OfNode extends HtmlView implements NodeView {
    OfNode(Supplier<String> html) {
      super(html);
    }

    @Override
    public void validateSettings(NodeSettingsRO none) {}

    @Override
    public void loadValidatedSettingsFrom(NodeSettingsRO none) {}

    @Override
    public boolean canBeUsedInReport() {
      return true;
    }
  }

  private static final class OfPort extends HtmlView implements PortView {
    OfPort(Supplier<String> html) {
      super(html);
    }
  }
}
