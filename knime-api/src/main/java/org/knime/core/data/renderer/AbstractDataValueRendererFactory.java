package org.knime.core.data.renderer;

public abstract class AbstractDataValueRendererFactory implements DataValueRendererFactory {
  public final native String getId();

  @Override
  public native boolean equals(Object other);

  @Override
  public native int hashCode();
}
