package org.planetesimal.internal.state;

import java.util.List;

/** What all stages of an ensemble share: where it is, its grid, and how it began. */
public record Origin(List<Annulus> annuli, MassGrid grid, State state) {
  public Origin {
    annuli = List.copyOf(annuli);
  }

  /** Returns the one annulus, for code that cannot handle more. */
  public Annulus annulus() {
    return State.only(annuli);
  }
}
