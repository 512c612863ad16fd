package org.planetesimal.knime.chain;

import org.planetesimal.Setting;

/** The factory of a process node. */
public interface AddsProcess {
  Setting.Group process();
}
