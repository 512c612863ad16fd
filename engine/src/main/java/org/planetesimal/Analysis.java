package org.planetesimal;

import java.util.List;
import java.util.stream.IntStream;
import org.planetesimal.internal.analysis.DistributionTable;
import org.planetesimal.internal.analysis.GrowthTable;
import org.planetesimal.internal.analysis.HistoryTable;
import org.planetesimal.internal.analysis.Run;
import org.planetesimal.internal.analysis.SummaryTable;

/** An ensemble's history as plain tables. Each is worked out when it is asked for. */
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
    check(settings);
    return new Analysis(ensemble, settings);
  }

  /** Refuses settings of group ANALYSIS that do not fit together, so that no run is wasted. */
  public static void check(Settings settings) {
    if (settings.number(Setting.SLOPE_FROM_KM) >= settings.number(Setting.SLOPE_TO_KM)) {
      throw new InvalidInputException(
          ("slope_from_km is '" + settings.text(Setting.SLOPE_FROM_KM))
              + ("'; it must be below slope_to_km = " + settings.text(Setting.SLOPE_TO_KM) + "."));
    }
  }

  /** Returns one row: milestones, the final population, the mass ledger and the inputs. */
  public Table summary() {
    return new SummaryTable(settings).of(run);
  }

  /** Returns a row for each snapshot. */
  public Table history() {
    return HistoryTable.of(run);
  }

  /** Returns a row for each snapshot and batch. Rows are quickest to read in order. */
  public Table distribution() {
    return DistributionTable.of(run);
  }

  /** Returns time_yr, r_max_km and max_to_mean_mass for each 2% that the largest mass has grown. */
  public Table growth() {
    return GrowthTable.of(run);
  }

  public static List<Column> summaryColumns(Settings settings) {
    check(settings);
    return new SummaryTable(settings).columns();
  }

  public static List<Column> historyColumns() {
    return HistoryTable.columns();
  }

  public static List<Column> distributionColumns() {
    return DistributionTable.columns();
  }
}
