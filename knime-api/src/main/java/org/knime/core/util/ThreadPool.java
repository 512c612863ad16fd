package org.knime.core.util;

import java.util.concurrent.Future;

public class ThreadPool {
  ThreadPool() {}

  public static native ThreadPool currentPool();

  public native Future<?> trySubmit(Runnable task);
}
