package org.knime.core.data.renderer;

import org.knime.core.data.DataColumnSpec;

public final class DoubleValueRenderer {
  private DoubleValueRenderer() {}

  public static final class StandardRendererFactory extends AbstractDataValueRendererFactory {
    @Override
    public native String getDescription();

    @Override
    public native DataValueRenderer createRenderer(DataColumnSpec column);
  }
}
