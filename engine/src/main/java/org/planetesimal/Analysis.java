package org.planetesimal;

import java.util.List;
import org.planetesimal.internal.analysis.AnnuliTable;
import org.planetesimal.internal.analysis.DistributionTable;
import org.planetesimal.internal.analysis.GrowthTable;
import org.planetesimal.internal.analysis.HistoryTable;
import org.planetesimal.internal.analysis.Region;
import org.planetesimal.internal.analysis.Run;
import org.planetesimal.internal.analysis.SummaryTable;
import org.planetesimal.internal.physics.ProcessGroup;
import org.planetesimal.internal.state.DiscLayout;

/** An ensemble's history as plain tables. Each is worked out when it is asked for. */
public final class Analysis {
  private final Region region;
  private final Settings settings;
  private final Extras extras;

  /**
   * The groups of columns that the history and the distribution have only where they apply.
   *
   * @param dust those of fragmentation
   * @param annuli those of a disc, which has rows for each annulus
   */
  public record Extras(boolean dust, boolean annuli) {
    public static final Extras NONE = new Extras(false, false);
    public static final Extras ALL = new Extras(true, true);

    /** Returns those of an ensemble with this plan. Fragmentation in any stage counts. */
    public static Extras of(Plan plan) {
      return new Extras(
          plan.stages().stream().anyMatch(ProcessGroup.FRAGMENTATION::isIn),
          DiscLayout.isDisc(plan.initial()));
    }
  }

  private Analysis(Region region, Settings settings, Extras extras) {
    this.region = region;
    this.settings = settings;
    this.extras = extras;
  }

  public static Analysis of(Ensemble ensemble) {
    return of(ensemble, Settings.defaults());
  }

  /**
   * Analyses with the settings of group ANALYSIS. Others matter only to {@link
   * Ensemble#warnings(Settings)}.
   */
  public static Analysis of(Ensemble ensemble, Settings settings) {
    check(settings);
    Plan plan = ensemble.plan();
    Run run =
        new Run(
            ensemble.origin(),
            plan.initial(),
            plan.stageSettings(),
            ensemble.stages(),
            ensemble.stopReason(),
            ensemble.warnings(settings),
            new Remarks(ensemble, settings).notes());
    return new Analysis(run.whole(), settings, Extras.of(plan));
  }

  /** Refuses settings of group ANALYSIS that do not fit together, so that no run is wasted. */
  public static void check(Settings settings) {
    if (settings.number(Setting.SLOPE_FROM_KM) >= settings.number(Setting.SLOPE_TO_KM)) {
      throw new InvalidInputException(
          ("slope_from_km is '" + settings.text(Setting.SLOPE_FROM_KM))
              + ("'; it must be below slope_to_km = " + settings.text(Setting.SLOPE_TO_KM) + "."));
    }
  }

  /** Returns the groups of columns that this analysis has. */
  public Extras extras() {
    return extras;
  }

  /** Returns the tables of one annulus, counted from 0, with the columns of a run that has one. */
  public Analysis annulus(int number) {
    List<Region> annuli = region.run().whole().annuli();
    if (number < 0 || number >= annuli.size()) {
      throw new InvalidInputException(
          "annulus is " + number + "; it must be from 0 to " + (annuli.size() - 1) + ".");
    }
    return new Analysis(annuli.get(number), settings, new Extras(extras.dust, false));
  }

  /** Returns such tables for the bodies of all annuli together. */
  public Analysis wholeDisc() {
    return new Analysis(region.run().whole(), settings, new Extras(extras.dust, false));
  }

  /** Returns one row: milestones, the final population, the mass ledger and the inputs. */
  public Table summary() {
    return new SummaryTable(settings).of(region);
  }

  /** Returns a row for each annulus, with its own milestones, final population and ledger. */
  public Table annuli() {
    return new AnnuliTable(settings).of(region);
  }

  /** Returns a row for each snapshot; for a disc, for each snapshot and annulus. */
  public Table history() {
    return history(extras);
  }

  /** Returns the history with columns that suit other runs too. Without annuli, they are summed. */
  public Table history(Extras columns) {
    return new HistoryTable(columns.dust, columns.annuli).of(regions(columns));
  }

  /**
   * Returns only these columns of the history, among which may be those of dust. That is far
   * quicker without isolated_count and dust_production_kg_yr, which need the rates of all pairs.
   */
  public Table history(List<String> columns) {
    return new HistoryTable(true, extras.annuli).of(regions(extras), columns);
  }

  /**
   * Returns a row for each batch of each row of the history. Rows are quickest to read in order.
   */
  public Table distribution() {
    return new DistributionTable(extras.dust, extras.annuli).of(regions(extras));
  }

  /**
   * Returns time_yr, r_max_km and max_to_mean_mass for each 2% that the largest mass has changed.
   * In a disc they are those of the annulus that has the largest body.
   */
  public Table growth() {
    return GrowthTable.of(region);
  }

  public static List<Column> summaryColumns(Settings settings) {
    check(settings);
    return new SummaryTable(settings).columns();
  }

  public static List<Column> annuliColumns(Settings settings) {
    check(settings);
    return new AnnuliTable(settings).columns();
  }

  /** Returns the columns for one annulus without fragmentation. */
  public static List<Column> historyColumns() {
    return historyColumns(Extras.NONE);
  }

  public static List<Column> historyColumns(Extras extras) {
    return new HistoryTable(extras.dust, extras.annuli).columns();
  }

  /** Returns the columns for one annulus without fragmentation. */
  public static List<Column> distributionColumns() {
    return distributionColumns(Extras.NONE);
  }

  public static List<Column> distributionColumns(Extras extras) {
    return new DistributionTable(extras.dust, extras.annuli).columns();
  }

  private List<Region> regions(Extras columns) {
    return columns.annuli ? region.annuli() : List.of(region);
  }
}
