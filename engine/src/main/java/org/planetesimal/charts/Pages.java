package org.planetesimal.charts;

import org.planetesimal.Analysis;
import org.planetesimal.Ensemble;
import org.planetesimal.internal.charts.pages.EnsemblePage;
import org.planetesimal.internal.charts.pages.GrowthPage;

/**
 * Whole HTML pages that work offline; store them as UTF-8. Their size is bounded: a page shows at
 * most 100 snapshots and 300 batches of each, while the tables of {@link Analysis} hold them all.
 */
public final class Pages {
  private Pages() {}

  /**
   * Returns sizes and speeds under a time slider, growth against time, and the summary.
   * Fragmentation adds the dust, and a disc its maps and a choice of annulus.
   */
  public static String growth(Analysis analysis) {
    return GrowthPage.of(analysis, page -> {}).html();
  }

  /** Returns an ensemble's latest stage, processes, mass ledger and present distribution. */
  public static String ensemble(Ensemble ensemble) {
    return EnsemblePage.of(ensemble).html();
  }
}
