package org.planetesimal.charts;

import org.planetesimal.Analysis;
import org.planetesimal.Comparison;
import org.planetesimal.Table;
import org.planetesimal.internal.charts.html.Page;
import org.planetesimal.internal.charts.pages.ComparisonSection;
import org.planetesimal.internal.charts.pages.GrowthPage;
import org.planetesimal.internal.charts.pages.RankingSection;
import org.planetesimal.sweep.Ranking;

/** Whole HTML pages, like those of {@link Pages}, with the observed points over a model. */
public final class ComparisonPages {
  private ComparisonPages() {}

  /** Returns the fit, and charts against radius, against magnitude and by bin. */
  public static String of(Comparison comparison) {
    return ComparisonSection.addTo(new Page("Planetesimal against observations"), comparison)
        .html();
  }

  /** Returns {@link Pages#growth} with a section for the comparison. */
  public static String growth(Analysis analysis, Comparison comparison) {
    return GrowthPage.of(
            analysis,
            page -> ComparisonSection.addTo(page.heading("Against observations"), comparison))
        .html();
  }

  /** Returns a sweep's page with a section for its best models. */
  public static String sweep(SweepReport report, Ranking ranking) {
    Table best = ranking.table();
    return best.rows().isEmpty()
        ? report.html()
        : RankingSection.addTo(report.page(), best, ranking.observed(), ranking.warnings()).html();
  }
}
