package org.planetesimal.knime;

import org.knime.core.node.NodeLogger;

/** Guards each way into {@link HtmlView}, so that a change in KNIME costs a view and no more. */
final class InternalApi {
  private InternalApi() {}

  /** Tells whether it worked. Give a lambda: a method reference is linked before it gets here. */
  static boolean attempt(String view, Runnable use) {
    try {
      use.run();
      return true;
    } catch (LinkageError changed) {
      NodeLogger.getLogger(InternalApi.class)
          .warn("This version of KNIME cannot show " + view + ". Update Planetesimal.", changed);
      return false;
    }
  }
}
