package org.knime.core.node;

import java.util.function.Supplier;

public class ExecutionMonitor {
  ExecutionMonitor() {}

  public native void checkCanceled() throws CanceledExecutionException;

  public native void setProgress(double fraction, Supplier<String> message);
}
