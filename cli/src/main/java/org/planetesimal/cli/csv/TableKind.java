package org.planetesimal.cli.csv;

import org.planetesimal.input.BatchTable;
import org.planetesimal.input.ModelTable;

/** What a table is read for. */
public enum TableKind {
  BATCHES,
  MODELS;

  boolean knows(String column) {
    return this == BATCHES ? BatchTable.knows(column) : ModelTable.knows(column);
  }

  /** Tells whether labels reach the results, so that a wrong code page would spoil them. */
  boolean keepsText() {
    return this == MODELS;
  }
}
