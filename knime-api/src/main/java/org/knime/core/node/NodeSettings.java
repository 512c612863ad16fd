package org.knime.core.node;

public final class NodeSettings {
  private NodeSettings() {}

  public native boolean containsKey(String key);

  public native boolean getBoolean(String key, boolean otherwise);

  public native String getString(String key, String otherwise);
}
