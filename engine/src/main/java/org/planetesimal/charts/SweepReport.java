package org.planetesimal.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planetesimal.Column;
import org.planetesimal.Table;
import org.planetesimal.internal.charts.html.Page;
import org.planetesimal.internal.charts.pages.SweepPage;

/**
 * Collects a sweep's statistics for a page on which the reader plots any result against the varied
 * settings. Of more than 5,000 models it keeps a random 5,000, and says so.
 *
 * <pre>{@code
 * SweepReport report = new SweepReport(sweep.statisticsColumns());
 * var statistics = sweep.statistics(report::add);
 * sweep.run(4, (summary, history) -> statistics.accept(summary));
 * String html = report.html();
 * }</pre>
 */
public final class SweepReport {
  private static final int MOST_MODELS = 5000;

  private final Table kept;
  private final int modelAt;
  private final List<Trouble> troubles;

  /** Every nth row of a grid could miss whole values of a setting; a random sample cannot. */
  private final Random sampler = new Random(1);

  private long models;

  private final Set<Object> schemes = new HashSet<>();

  /**
   * Counts the models that have a text in one column. Texts differ, so the first stands for all.
   */
  private static final class Trouble {
    private final String kind;
    private final int column;
    private long count;
    private String first = "";

    Trouble(String kind, int column) {
      this.kind = kind;
      this.column = column;
    }

    void add(List<@Nullable Object> row) {
      if (row.get(column) instanceof String text && count++ == 0) {
        first = text;
      }
    }

    String sentence() {
      return "Models with " + kind + ": " + count + ". The first: " + first;
    }
  }

  /** Takes the columns of the sweep's statistics. */
  public SweepReport(List<Column> columns) {
    kept = new Table(List.copyOf(columns), new ArrayList<>());
    modelAt = kept.indexOf("model");
    troubles =
        List.of(
            new Trouble("an error", kept.indexOf("error")),
            new Trouble("a warning", kept.indexOf("commonest_warnings")));
  }

  /** Takes the statistics of the next model. */
  public void add(List<@Nullable Object> row) {
    troubles.forEach(trouble -> trouble.add(row));
    if (row.get(kept.indexOf("mass_scheme")) instanceof String scheme
        && row.get(kept.indexOf("runs")) instanceof Long runs
        && runs > 0) {
      schemes.add(scheme);
    }
    if (++models <= MOST_MODELS) {
      kept.rows().add(new ArrayList<>(row));
      return;
    }
    long place = sampler.nextLong(models);
    if (place < MOST_MODELS) {
      kept.rows().set((int) place, new ArrayList<>(row));
    }
  }

  /** Returns a whole HTML page that works offline; store it as UTF-8. */
  public String html() {
    return page().html();
  }

  Page page() {
    Comparator<List<@Nullable Object>> byModel =
        Comparator.comparingLong(row -> row.get(modelAt) instanceof Number n ? n.longValue() : 0);
    Table inOrder = new Table(kept.columns(), kept.rows().stream().sorted(byModel).toList());
    List<String> warnings = new ArrayList<>();
    troubles.stream().filter(t -> t.count > 0).map(Trouble::sentence).forEach(warnings::add);
    if (schemes.size() > 1) {
      warnings.add(
          "The models differ in mass_scheme. That alone makes those with the smooth scheme grow sooner than those with the paper's.");
    }
    return SweepPage.of(inOrder, models, warnings);
  }
}
