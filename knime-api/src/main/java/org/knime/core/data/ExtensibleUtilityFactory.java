package org.knime.core.data;

import org.knime.core.data.renderer.DataValueRendererFactory;

public abstract class ExtensibleUtilityFactory extends DataValue.UtilityFactory {
  public native DataValueRendererFactory getDefaultRenderer();

  public final native void setDefaultRenderer(String id);
}
