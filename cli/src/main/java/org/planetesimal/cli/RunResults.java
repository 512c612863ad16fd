package org.planetesimal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Analysis;
import org.planetesimal.Comparison;
import org.planetesimal.Ensemble;
import org.planetesimal.EnsembleFormat;
import org.planetesimal.Plan;
import org.planetesimal.Table;
import org.planetesimal.charts.ComparisonPages;
import org.planetesimal.charts.Pages;
import org.planetesimal.cli.csv.CsvOutput;
import org.planetesimal.cli.files.Disk;
import org.planetesimal.cli.files.OptionalTable;
import org.planetesimal.internal.analysis.Focus;

/** What a run leaves behind. */
final class RunResults {
  private static final String SUMMARY = "summary.csv";
  private static final String HISTORY = "history.csv";
  private static final String DISTRIBUTION = "distribution.csv";
  private static final String ENSEMBLE = "final.ensemble";
  private static final String REPORT = "report.html";

  private final Ensemble end;
  private final Analysis analysis;
  private final @Nullable Comparison comparison;
  private final Table summary;

  RunResults(Ensemble end, Analysis analysis, @Nullable Comparison comparison) {
    this.end = end;
    this.analysis = analysis;
    this.comparison = comparison;
    summary =
        comparison == null ? analysis.summary() : joined(analysis.summary(), comparison.fit());
  }

  /** Names the files, which are known before the run. */
  static List<String> names(Plan plan, boolean compared) {
    List<String> names = new ArrayList<>(List.of(SUMMARY, HISTORY, DISTRIBUTION, ENSEMBLE, REPORT));
    if (Analysis.Extras.of(plan).annuli()) {
      names.add(OptionalTable.ANNULI.file());
    }
    if (compared) {
      names.add(OptionalTable.COMPARISON.file());
    }
    return names;
  }

  Table summary() {
    return summary;
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(SummaryText.of(end, summary, analysis));
    if (analysis.extras().annuli()) {
      lines.addAll(SummaryText.ofAnnuli(analysis.annuli(), new Focus(summary)));
    }
    if (comparison != null) {
      lines.addAll(SummaryText.ofFit(summary));
    }
    return lines;
  }

  Map<String, Disk.Content> files() {
    Map<String, Disk.Content> files = new LinkedHashMap<>();
    files.put(SUMMARY, out -> CsvOutput.write(summary, out));
    files.put(HISTORY, out -> CsvOutput.write(analysis.history(), out));
    files.put(DISTRIBUTION, out -> CsvOutput.write(analysis.distribution(), out));
    files.put(ENSEMBLE, out -> EnsembleFormat.write(end, out));
    files.put(REPORT, out -> out.write(report().getBytes(UTF_8)));
    if (analysis.extras().annuli()) {
      files.put(OptionalTable.ANNULI.file(), out -> CsvOutput.write(analysis.annuli(), out));
    }
    if (comparison != null) {
      Table bins = comparison.bins();
      files.put(OptionalTable.COMPARISON.file(), out -> CsvOutput.write(bins, out));
    }
    return files;
  }

  private String report() {
    return comparison == null
        ? Pages.growth(analysis)
        : ComparisonPages.growth(analysis, comparison);
  }

  private static Table joined(Table left, Table right) {
    List<@Nullable Object> row = new ArrayList<>(left.rows().get(0));
    row.addAll(right.rows().get(0));
    return new Table(
        Stream.concat(left.columns().stream(), right.columns().stream()).toList(), List.of(row));
  }
}
