package org.planetesimal.knime;

import org.knime.core.util.IEarlyStartup;

/** Registers the ensemble port's view. The editor reads the ports' views once, after this. */
public final class StartUp implements IEarlyStartup {
  @Override
  public void run() {
    InternalApi.attempt("the ensemble port's view", () -> HtmlView.registerPortView());
  }
}
