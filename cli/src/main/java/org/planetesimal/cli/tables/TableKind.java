package org.planetesimal.cli.tables;

import org.planetesimal.input.BatchTable;
import org.planetesimal.input.ModelTable;

/** What a table is read for. */
public enum TableKind {
  BATCHES,
  MODELS;

  public boolean knows(String column) {
    return this == BATCHES ? BatchTable.knows(column) : ModelTable.knows(column);
  }

  /** Says how a file without names gets them. */
  public String namesAdvice() {
    return this == BATCHES
        ? "Add a line of names, or give them in order, as in --columns radius_km,number."
        : "Add a line of names, each column named like a setting, or give them in order, as in"
            + " --columns mass_mearth,radius_km.";
  }

  /** Tells whether labels reach the results, so that a wrong code page would spoil them. */
  boolean keepsText() {
    return this == MODELS;
  }
}
