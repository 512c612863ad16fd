package org.planetesimal.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Analysis;
import org.planetesimal.Checkpoints;
import org.planetesimal.Column;
import org.planetesimal.Comparison;
import org.planetesimal.Ensemble;
import org.planetesimal.InvalidInputException;
import org.planetesimal.Observations;
import org.planetesimal.Plan;
import org.planetesimal.Progress;
import org.planetesimal.Setting;
import org.planetesimal.Settings;
import org.planetesimal.Table;
import org.planetesimal.input.ModelTable;
import org.planetesimal.input.ModelTable.Model;
import org.planetesimal.internal.Cells;
import org.planetesimal.internal.state.DiscLayout;

/** Turns one model and repeat into its rows of the summary and the history. */
final class Runs {
  static final Column MODEL =
      new Column("model", Column.Type.INTEGER, "The model's row in the table of models, from 1.");
  static final Column ERROR =
      new Column("error", Column.Type.TEXT, "Why the run gave no result; missing if it gave one.");
  private static final Column REPEAT =
      new Column("repeat", Column.Type.INTEGER, "Which of the model's runs this is, from 1.");
  private static final Column SEED =
      new Column(Setting.SEED.key(), Column.Type.INTEGER, "The seed of this run.");

  private final Settings base;
  private final @Nullable Observations observations;
  private final Analysis.Extras extras;
  private final List<Column> results;
  private final List<String> summaryNames;
  private final List<Column> passed = new ArrayList<>();

  record Rows(
      List<@Nullable Object> summary,
      List<List<@Nullable Object>> history,
      List<List<@Nullable Object>> annuli) {}

  /** Compares each run with the observations, unless they are null. */
  Runs(ModelTable models, Settings base, @Nullable Observations observations) {
    // From the columns alone, since KNIME must know the results' columns before it has the rows.
    extras =
        new Analysis.Extras(
            base.isOn(Setting.FRAGMENTATION) || models.gives(Setting.FRAGMENTATION),
            DiscLayout.isDisc(base) || models.gives(Setting.ANNULI));
    this.base = base;
    this.observations = observations;
    results = new ArrayList<>(Analysis.summaryColumns(base));
    // A setting that the sweep does not use leaves its name to the table's own column.
    for (Column own : models.otherColumns()) {
      if (Setting.byKey(own.name()).isPresent()) {
        results.removeIf(result -> result.name().equals(own.name()));
      }
    }
    summaryNames = results.stream().map(Column::name).toList();
    if (observations != null) {
      results.addAll(Comparison.fitColumns());
    }
    Set<String> taken = new HashSet<>();
    Stream.of(summaryColumns(), historyColumns(), annuliColumns(), Statistics.ownColumns(results))
        .flatMap(List::stream)
        .forEach(column -> taken.add(column.name()));
    for (Column column : models.otherColumns()) {
      String name = column.name();
      while (!taken.add(name)) {
        name = "input_" + name;
      }
      passed.add(new Column(name, column.type(), "Passed through from the table of models."));
    }
  }

  Settings base() {
    return base;
  }

  @Nullable Observations observations() {
    return observations;
  }

  List<Column> passedColumns() {
    return passed;
  }

  /** Returns the columns of a single run's summary, which end the sweep's. */
  List<Column> resultColumns() {
    return results;
  }

  List<Column> summaryColumns() {
    return columns(ERROR, results);
  }

  List<Column> historyColumns() {
    return columns(SEED, Analysis.historyColumns(extras));
  }

  List<Column> annuliColumns() {
    return extras.annuli() ? columns(SEED, Analysis.annuliColumns(base)) : List.of();
  }

  Rows run(Model model, int repeat, Progress progress, Checkpoints checkpoints) {
    if (model.error() != null) {
      return failed(model, repeat, model.error());
    }
    try {
      Settings settings = base.with(model.given());
      long seed = Long.parseLong(settings.text(Setting.SEED)) + repeat - 1;
      settings = settings.with(Setting.SEED, seed);
      Plan.check(settings);
      Ensemble start = Ensemble.start(settings);
      // What the comparison refuses, it should refuse before the run.
      fit(start, settings);
      Ensemble end = start.evolve(settings, progress, checkpoints);
      Analysis analysis = Analysis.of(end, settings);
      Table whole = analysis.summary();
      List<@Nullable Object> summary = new ArrayList<>();
      summaryNames.forEach(name -> summary.add(whole.cell(0, name)));
      summary.addAll(fit(end, settings));
      return new Rows(
          row(model, repeat, null, summary),
          rows(model, repeat, seed, analysis.history(extras)),
          extras.annuli() ? rows(model, repeat, seed, analysis.annuli()) : List.of());
    } catch (InvalidInputException refused) {
      return failed(model, repeat, "Row " + model.number() + ": " + refused.getMessage());
    } catch (RuntimeException fault) {
      return failed(model, repeat, "Row " + model.number() + ": the run failed with " + fault);
    }
  }

  private List<@Nullable Object> fit(Ensemble ensemble, Settings settings) {
    return observations == null
        ? List.of()
        : Comparison.of(ensemble, observations, settings).fit().rows().get(0);
  }

  /** Keeps the settings that the row gave, so that it can be told from its neighbours. */
  private Rows failed(Model model, int repeat, String error) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (Column column : results) {
      cells.add(
          Setting.byKey(column.name())
              .filter(model.given()::isGiven)
              .map(setting -> Cells.typed(model.given().text(setting), column.type()))
              .orElse(null));
    }
    return new Rows(row(model, repeat, error, cells), List.of(), List.of());
  }

  private List<Column> columns(Column own, List<Column> rest) {
    return Stream.of(List.of(MODEL, REPEAT), passed, List.of(own), rest)
        .flatMap(List::stream)
        .toList();
  }

  private static List<List<@Nullable Object>> rows(
      Model model, int repeat, long seed, Table table) {
    return table.rows().stream().map(cells -> row(model, repeat, seed, cells)).toList();
  }

  private static List<@Nullable Object> row(
      Model model, int repeat, @Nullable Object own, List<@Nullable Object> rest) {
    List<@Nullable Object> row = new ArrayList<>();
    row.add((long) model.number());
    row.add((long) repeat);
    row.addAll(model.otherCells());
    row.add(own);
    row.addAll(rest);
    return row;
  }
}
