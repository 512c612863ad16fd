package org.planetesimal.cli.tables;

import org.planetesimal.input.BatchTable;
import org.planetesimal.input.ModelTable;
import org.planetesimal.input.SurveyTable;

/** What a table is read for. */
public enum TableKind {
  BATCHES,
  MODELS,
  SURVEY;

  /** Tells whether the engine reads a column of this name in such a table. */
  public boolean knows(String column) {
    return switch (this) {
      case BATCHES -> BatchTable.knows(column);
      case MODELS -> ModelTable.knows(column);
      case SURVEY -> SurveyTable.knows(column);
    };
  }

  /** Says how a file without names gets them. */
  public String namesAdvice() {
    return switch (this) {
      case BATCHES ->
          "Add a line of names, or give them in order, as in --columns radius_km,number.";
      case MODELS ->
          "Add a line of names, each column named like a setting, or give them in order, as in"
              + " --columns mass_mearth,radius_km.";
      case SURVEY ->
          "Add a line of names, such as H_r,bias. In a run without --batches, --columns gives them"
              + " too.";
    };
  }

  /** Tells whether labels reach the results, so that a wrong code page would spoil them. */
  boolean keepsText() {
    return this == MODELS;
  }
}
