package org.planetesimal;

import java.util.List;
import java.util.stream.IntStream;
import org.planetesimal.internal.analysis.DistributionTable;
import org.planetesimal.internal.analysis.HistoryTable;
import org.planetesimal.internal.analysis.Run;
import org.planetesimal.internal.analysis.SummaryTable;

/** An ensemble's history as three plain tables. Each is worked out when it is asked for. */
public final class Analysis {
  private final Run run;
  private final Settings settings;

  private Analysis(Ensemble ensemble, Settings settings) {
    Plan plan = ensemble.plan();
    this.run =
        new Run(
            ensemble.origin(),
            plan.initial(),
            IntStream.range(0, plan.stageCount()).mapToObj(plan::settings).toList(),
            ensemble.stages(),
            ensemble.stopReason(),
            ensemble.warnings());
    this.settings = settings;
  }

  public static Analysis of(Ensemble ensemble) {
    return of(ensemble, Settings.defaults());
  }

  /** Analyses with the settings of group ANALYSIS. */
  public static Analysis of(Ensemble ensemble, Settings settings) {
    return new Analysis(ensemble, settings);
  }

  /** Returns one row: milestones, the final population, the mass ledger and the inputs. */
  public Table summary() {
    return summaryTable(settings).of(run);
  }

  /** Returns a row for each snapshot. */
  public Table history() {
    return HistoryTable.of(run);
  }

  /** Returns a row for each snapshot and batch. Rows are quickest to read in order. */
  public Table distribution() {
    return DistributionTable.of(run);
  }

  public static List<Column> summaryColumns(Settings settings) {
    return summaryTable(settings).columns();
  }

  public static List<Column> historyColumns() {
    return HistoryTable.columns();
  }

  public static List<Column> distributionColumns() {
    return DistributionTable.columns();
  }

  private static SummaryTable summaryTable(Settings settings) {
    return new SummaryTable(settings.numbers(Setting.MILESTONE_RADII_KM));
  }
}
