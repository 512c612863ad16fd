package org.knime.core.node;

import java.io.IOException;
import org.apache.xmlbeans.XmlException;
import org.xml.sax.SAXException;

public abstract class NodeFactory<T extends NodeModel> {
  public enum NodeType {
    Source,
    Manipulator,
    Visualizer
  }

  protected NodeFactory(boolean lazyInitialization) {}

  public native void init();

  protected native NodeDescription createNodeDescription()
      throws SAXException, IOException, XmlException;

  protected abstract int getNrNodeViews();

  public abstract NodeView<T> createNodeView(int index, T model);

  protected abstract boolean hasDialog();
}
