package org.planetesimal.internal.state;

import java.util.List;

/** What all stages of an ensemble share: where it is, its grid, and how it began. */
public record Origin(List<Annulus> annuli, MassGrid grid, State state) {
  public Origin {
    annuli = List.copyOf(annuli);
  }

  /** Joins annuli that share a grid and a time into a disc, from the star outward. */
  public static Origin joined(List<Origin> singles) {
    Origin first = singles.get(0);
    return new Origin(
        singles.stream().map(Origin::annulus).toList(),
        first.grid,
        new State(first.state.timeYr(), singles.stream().map(one -> one.state.only()).toList()));
  }

  /** Returns one annulus of a disc as the origin of a run of its own. */
  public Origin single(int annulus) {
    return new Origin(List.of(annuli.get(annulus)), grid, state.single(annulus));
  }

  /** Returns the one annulus, for code that cannot handle more. */
  public Annulus annulus() {
    return State.only(annuli);
  }
}
