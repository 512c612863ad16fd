package org.planetesimal.internal.charts.run;

import org.planetesimal.Table;

/** Cuts snapshots out of a Distribution table by bisection, leaving its other rows unread. */
public record SnapshotRows(Table distribution) {
  /** Returns the batches of the snapshot that has this row in the History table. */
  public Table of(int snapshot) {
    return new Table(
        distribution.columns(),
        distribution.rows().subList(firstRow(snapshot), firstRow(snapshot + 1)));
  }

  private int firstRow(int snapshot) {
    int low = 0;
    int high = distribution.rows().size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (distribution.number(middle, "snapshot") < snapshot) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
