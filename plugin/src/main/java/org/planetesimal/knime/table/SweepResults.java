package org.planetesimal.knime.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Table;
import org.planetesimal.charts.ComparisonPages;
import org.planetesimal.charts.SweepReport;
import org.planetesimal.sweep.Ranking;
import org.planetesimal.sweep.Sweep;

/** Writes a sweep's rows as they finish, and counts the runs that need a second look. */
public final class SweepResults implements Sweep.Listener {
  private final long runCount;
  private final int errorColumn;
  private final int warningsColumn;
  private final OutputTable summaries;
  private final Consumer<List<@Nullable Object>> statistics;
  private final SweepReport report;
  private final Optional<Ranking> ranking;
  private final OutputTable histories;
  private final OutputTable annuli;
  private final NodeProgress progress;
  private long failed;
  private long warned;
  private String firstError = "";
  private String firstWarning = "";

  public SweepResults(
      Sweep sweep,
      OutputTable summaries,
      OutputTable statistics,
      OutputTable histories,
      OutputTable annuli,
      NodeProgress progress) {
    Table layout = new Table(sweep.summaryColumns(), List.of());
    this.runCount = sweep.runCount();
    this.errorColumn = layout.indexOf("error");
    this.warningsColumn = layout.indexOf("warnings");
    this.summaries = summaries;
    this.report = new SweepReport(sweep.statisticsColumns());
    this.ranking = sweep.isCompared() ? Optional.of(sweep.ranking()) : Optional.empty();
    this.statistics =
        sweep.statistics(
            row -> {
              statistics.add(row);
              report.add(row);
              ranking.ifPresent(best -> best.add(row));
            });
    this.histories = histories;
    this.annuli = annuli;
    this.progress = progress;
  }

  @Override
  public void finished(List<@Nullable Object> summary, List<List<@Nullable Object>> history) {
    summaries.add(summary);
    statistics.accept(summary);
    history.forEach(histories::add);
    if (summary.get(errorColumn) instanceof String error) {
      firstError = failed == 0 ? error : firstError;
      failed++;
    }
    if (summary.get(warningsColumn) instanceof String text && !text.isEmpty()) {
      firstWarning = warned == 0 ? text : firstWarning;
      warned++;
    }
  }

  @Override
  public void annuli(List<List<@Nullable Object>> rows) {
    rows.forEach(annuli::add);
  }

  @Override
  public void progress(long done, double underWay) {
    progress.show((done + underWay) / runCount, () -> done + " of " + runCount + " runs done");
  }

  /** Returns the page of the models that have finished. */
  public String page() {
    return ranking.map(best -> ComparisonPages.sweep(report, best)).orElseGet(report::html);
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (failed > 0) {
      warnings.add(
          failed
              + " of "
              + runCount
              + " runs failed; see the column error. The first: "
              + firstError);
    }
    if (warned > 0) {
      warnings.add(
          warned
              + " of "
              + runCount
              + " runs have warnings; see the column warnings. The first: "
              + firstWarning);
    }
    ranking.ifPresent(best -> warnings.addAll(best.warnings()));
    return warnings;
  }
}
