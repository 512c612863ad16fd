package org.knime.core.data.renderer;

import org.knime.core.data.DataColumnSpec;

public interface DataValueRendererFactory {
  String getDescription();

  DataValueRenderer createRenderer(DataColumnSpec column);
}
