package org.knime.core.node;

public final class NodeLogger {
  private NodeLogger() {}

  public static native NodeLogger getLogger(Class<?> source);

  public native void debug(Object message, Throwable cause);

  public native void warn(Object message, Throwable cause);
}
