package org.planetesimal.internal.choices;

/** How a process is added to the stages before it. */
public enum StageMode {
  JOIN,
  AFTERWARDS,
  ALONE
}
